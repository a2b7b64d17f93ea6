C     A logarithm at 0 and a jump at 1. The integral to 2 is -1 + 3.
      EXTERNAL F
      CALL AQN9(0.0, 2.0, F, 0.0, 1E-5, 21, 2000, S, ERR, N, ICON)
      WRITE (6, *) S, ' +-', ERR, ' from', N, ' calls, ICON', ICON
      IF (ICON .NE. 10110 .OR. ABS(S - 2) .GT. 2E-5) STOP 1
      END

      FUNCTION F(X)
      F = 3
      IF (X .GT. 0 .AND. X .LT. 1) F = LOG(X)
      END
