C     The point of the unit disc that is nearest to (3, 4).
      REAL X(2), VW(7,17)
      INTEGER M(2), IVW(14)
      EXTERNAL FUN, GRAD, FUNC, JAC
      DATA X, M, MAX /2 * 0.0, 0, 1, 1600/
      CALL NLPG1(X, 2, FUN, GRAD, FUNC, JAC, M, 0.0, MAX, F, VW, 7, IVW,
     &           ICON)
      WRITE (6, *) X, F
      IF (ICON .NE. 0 .OR. ABS(X(1) - 0.6) .GT. 1E-3) STOP 1
      END

      FUNCTION FUN(X)
      REAL X(2)
      FUN = (X(1) - 3)**2 + (X(2) - 4)**2
      END

      SUBROUTINE GRAD(X, G)
      REAL X(2), G(2)
      G(1) = 2 * (X(1) - 3)
      G(2) = 2 * (X(2) - 4)
      END

      SUBROUTINE FUNC(X, C)
      REAL X(2), C(1)
      C(1) = 1 - X(1)**2 - X(2)**2
      END

      SUBROUTINE JAC(X, CJ, K)
      REAL X(2), CJ(K,2)
      CJ(1,:) = -2 * X
      END
