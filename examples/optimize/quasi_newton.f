C     A curved valley whose floor is lowest at (2, 4).
      REAL X(2), Y(2), G(2), H(3), VW(7)
      EXTERNAL FUN, GRAD
      DATA X, Y, MAX1, MAX2 /4 * 0.0, 800, 800/
      CALL MINF1(X, 2, FUN, 0.0, MAX1, F, G, H, VW, ICON1)
      CALL MING1(Y, 2, FUN, GRAD, 0.0, MAX2, F, G, H, VW, ICON2)
      WRITE (6, *) X, MAX1, Y, MAX2
      IF (ICON1 + ICON2 .NE. 0) STOP 1
      IF (MAX(ABS(X(2) - 4), ABS(Y(2) - 4)) .GT. 3E-3) STOP 1
      END

      FUNCTION FUN(X)
      REAL X(2)
      FUN = (X(1) - 2)**2 + (X(2) - X(1)**2)**2
      END

      SUBROUTINE GRAD(X, G)
      REAL X(2), G(2)
      G(2) = 2 * (X(2) - X(1)**2)
      G(1) = 2 * (X(1) - 2 - X(1) * G(2))
      END
