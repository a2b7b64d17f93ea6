C     The integral of x**2 from 0 to 3 is 9. Simpson's rule is exact,
C     and the trapezoids are too large by 3 H**2 / 6.
      REAL X(7), Y(7)
      DO 10 I = 1, 7
        X(I) = 0.5 * (I - 1)
        Y(I) = X(I) ** 2
   10 CONTINUE
      CALL SIMP1(Y, 7, 0.5, S, ICON)
      CALL TRAP(X, Y, 7, T, JCON)
      WRITE (6, *) S, T
      IF (ICON .NE. 0 .OR. ABS(S - 9) .GT. 1E-5) STOP 1
      IF (JCON .NE. 0 .OR. ABS(T - 9.125) .GT. 1E-5) STOP 1
      END
