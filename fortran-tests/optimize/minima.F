      PROGRAM MINIMA
      REAL X(2), G(2), H(3), VW(7,17), A(3,3), B(3,3)
      INTEGER IVW(14), NBV(2)
      EXTERNAL CURVE, SLOPE, FUN, GRAD, RES, JAC, DISC, NORMAL
      DATA A /1., 1., 2.,  1., 3., 3.,  4., 6., 0./
      TOL = 4 * SQRT(AMACH(0.))
      DO 10 I = 1, 2
        T = 9
        MAX = 400
        IF (I .EQ. 1) CALL LMINF(T, .5, CURVE, 0., MAX, F, ICON)
        IF (I .EQ. 2) CALL LMING(T, .5, CURVE, SLOPE, 0., MAX, F, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. ABS(T - 2) .LT. TOL, 'interval')
   10 CONTINUE

      DO 30 I = 1, 5
        X = [-1.2, 1.]
        MAX = 5
   20   IF (I .EQ. 1) CALL MINF1(X, 2, FUN, 0., MAX, F, G, H, VW, ICON)
        IF (I .EQ. 2) CALL MING1(X, 2, FUN, GRAD, 0., MAX, F, G, H, VW,
     &                           ICON)
        IF (I .EQ. 3) CALL NOLF1(X, 2, RES, 2, 0., MAX, G, F, VW, 7,
     &                           ICON)
        IF (I .EQ. 4) CALL NOLG1(X, 2, RES, JAC, 2, 0., MAX, G, F, VW,
     &                           7, ICON)
        IF (I .EQ. 5) CALL NLPG1(X, 2, FUN, GRAD, DISC, NORMAL, [0, 1],
     &                           0., MAX, F, VW, 7, IVW, ICON)
        MAX = -5
        IF (ICON .EQ. 10000) GO TO 20
        CALL CHECK(ICON .EQ. 0 .AND. ALL(ABS(X - 1) .LT. TOL), 'banana')
   30 CONTINUE

      IMAX = 20
      ISW = 1
      CALL LPRS1(A, 3, [2, 0, 0], 2, 0., IMAX, ISW, NBV, B, VW, IVW,
     &           ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ISW .EQ. 11, 'LPRS1')
      CALL CHECK(ALL(ABS(B(3,:) - [1.5, .5, 9.]) .LT. TOL), 'prices')
      END

      FUNCTION CURVE(X)
      CURVE = (X - 2)**2 / X
      END

      FUNCTION SLOPE(X)
      SLOPE = 1 - 4 / X**2
      END

      SUBROUTINE RES(X, R)
      REAL X(2), R(2)
      R = [10 * (X(2) - X(1)**2), 1 - X(1)]
      END

      SUBROUTINE JAC(X, G, K)
      REAL X(2), G(K,2)
      G(1,:) = [-20 * X(1), 10.]
      G(2,:) = [-1, 0]
      END

      FUNCTION FUN(X)
      REAL X(2), R(2)
      CALL RES(X, R)
      FUN = SUM(R**2)
      END

      SUBROUTINE GRAD(X, G)
      REAL X(2), G(2), R(2), D(2,2)
      CALL RES(X, R)
      CALL JAC(X, D, 2)
      G = 2 * (R(1) * D(1,:) + R(2) * D(2,:))
      END

      SUBROUTINE DISC(X, C)
      REAL X(2), C(1)
      C(1) = 9 - SUM(X**2)
      END

      SUBROUTINE NORMAL(X, CJ, K)
      REAL X(2), CJ(K,2)
      CJ(1,:) = -2 * X
      END
