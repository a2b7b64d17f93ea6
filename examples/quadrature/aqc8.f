C     The integral of x sin(20 x) from 0 to pi is -pi / 20.
      EXTERNAL F
      PI = ACOS(-1.0)
      CALL AQC8(0.0, PI, F, 1E-4, 0.0, 15, 511, S, ERR, N, ICON)
      WRITE (6, *) S, ' +-', ERR, ' from', N, ' calls'
      IF (ICON .NE. 0 .OR. ABS(S + PI / 20) .GT. 1E-4) STOP 1
      END

      FUNCTION F(X)
      F = X * SIN(20 * X)
      END
