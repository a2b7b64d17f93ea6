C     The integral of 1 / sqrt((x - 2) (5 - x)) from 2 to 5 is pi.
      EXTERNAL F
      CALL AQE(2.0, 5.0, F, 0.0, 1E-5, 20, 641, S, ERR, N, ICON)
      WRITE (6, *) S, ' +-', ERR, ' from', N, ' calls'
      IF (ICON .NE. 0 .OR. ABS(S - 3.1415927) .GT. 4E-5) STOP 1
      END

C     One factor is the distance to the nearer end, known exactly.
      FUNCTION F(X)
      REAL X(2)
      D = ABS(X(2))
      F = 1 / SQRT(D * (3 - D))
      END
