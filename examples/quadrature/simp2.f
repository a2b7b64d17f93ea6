C     The integral of sqrt(x) from 0 to 9 is 18.
      EXTERNAL F
      EPS = 1E-4
      CALL SIMP2(0.0, 9.0, F, EPS, S, ICON)
      WRITE (6, *) S, ' +-', EPS
      IF (ICON .NE. 0 .OR. ABS(S - 18) .GT. EPS) STOP 1
      END

      FUNCTION F(X)
      F = SQRT(X)
      END
