C     x + 4 / x is least at 2.
      EXTERNAL F, SLOPE
      DATA A1, A2, MAX1, MAX2 /0.5, 0.5, 400, 400/
      CALL LMINF(A1, 9.0, F, 0.0, MAX1, F1, ICON1)
      CALL LMING(A2, 9.0, F, SLOPE, 0.0, MAX2, F2, ICON2)
      WRITE (6, *) A1, F1, A2, F2
      IF (ICON1 + ICON2 .NE. 0) STOP 1
      IF (MAX(ABS(A1 - 2), ABS(A2 - 2)) .GT. 2E-3) STOP 1
      END

      FUNCTION F(X)
      F = X + 4 / X
      END

      FUNCTION SLOPE(X)
      SLOPE = 1 - 4 / X**2
      END
