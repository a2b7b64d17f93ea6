C     A circle meets a hyperbola at (4, 3).
      REAL X(2), VW(10)
      EXTERNAL F
      DATA X, M /5.0, 1.0, 20/
      CALL NOLBR(X, 2, F, 1E-5, 1E-6, 100.0, M, FNOR, VW, ICON)
      WRITE (6, *) X, ' after', M, ' sweeps'
      IF (ICON .GT. 2 .OR. ABS(X(1) - 4) .GT. 1E-5) STOP 1
      END

      FUNCTION F(X, K)
      REAL X(2)
      IF (K .EQ. 1) F = X(1)**2 + X(2)**2 - 25
      IF (K .EQ. 2) F = X(1) * X(2) - 12
      END
