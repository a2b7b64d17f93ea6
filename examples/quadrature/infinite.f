C     Two ways to sqrt(pi).
      EXTERNAL HALF, WHOLE
      CALL AQEH(HALF, 0.0, 1E-5, 20, 689, S, ERR, N, ICON)
      WRITE (6, *) S, ' +-', ERR, ' from', N, ' calls'
      IF (ICON .NE. 0 .OR. ABS(S - 1.7724539) .GT. 2E-5) STOP 1
      CALL AQEI(WHOLE, 0.0, 1E-5, 20, 645, S, ERR, N, ICON)
      WRITE (6, *) S, ' +-', ERR, ' from', N, ' calls'
      IF (ICON .NE. 0 .OR. ABS(S - 1.7724539) .GT. 2E-5) STOP 1
      END

      FUNCTION HALF(X)
      HALF = EXP(-X) / SQRT(X)
      END

      FUNCTION WHOLE(X)
      WHOLE = 0
      IF (ABS(X) .LT. 9) WHOLE = EXP(-X * X)
      END
