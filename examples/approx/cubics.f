C     Beside a step, the spline dips below 0 and Akima's curve does not.
      REAL X(6), Y(6), C(6), D(6), E(6), DV(1,3), VW(12)
      DATA X /1, 2, 3, 4, 5, 6/, Y /0, 0, 0, 1, 1, 1/
      CALL INSPL(X, Y, [0.0, 0.0], 6, C, D, E, ICON)
      SPLINE = Y(2) + C(2) / 2 + D(2) / 4 + E(2) / 8
      CALL SPLV(X, Y, 6, [1, 1], [0.0, 0.0], [2.5], 1, DV, 1, VW, ICON)
      CALL AKMIN(X, Y, 6, C, D, E, ICON)
      AKIMA = Y(2) + C(2) / 2 + D(2) / 4 + E(2) / 8
      WRITE (6, *) SPLINE, DV(1,1), AKIMA
      IF (ABS(SPLINE - DV(1,1)) .GT. 1E-6 .OR. AKIMA .NE. 0) STOP 1
      END
