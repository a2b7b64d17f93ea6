      PROGRAM GRIDS
      PARAMETER (N = 5, K = 8)
      REAL X(N), Z(K,N+2), C(K,N+2), XT(6), YT(4), S(N), RNOR(3,5)
      REAL EDGED(N+2), VW(99)
      INTEGER IVW(30)
      DATA X /0, .5, 1, 3, 4/, S /N*1/, ISW /0/, NXT, NYT /2, 2/
      TOL = 1000 * AMACH(0.)

C     x y, with the derivative 1 of each factor at its ends.
      EDGED = [1., X, 1.]
      Z(:N+2,:) = SPREAD(EDGED, 2, N + 2) * SPREAD(EDGED, 1, N + 2)
      CALL BICD1(X, N, X, N, Z, K, 3, C, VW, ICON)
      CALL BIFD1(X, N, X, N, 3, C, K, -1, 2., 3, 0, 3.5, 4, F, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(F - 7) .LT. TOL, 'BIFD1')
      CALL BICD3(X, N, X, N, Z(2,2), K, 3, C, XT, VW, ICON)
      CALL BIFD3(X, N, X, N, 3, C, K, XT, 0, 2., 3, 1, 3.5, 4, F, VW,
     &           ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(F - 2) .LT. TOL, 'BIFD3')
      CALL AKMID(X, N, X, N, Z(2,2), K, ISW, 2., 3, 3.5, 4, F, VW, ICON)
      CALL CHECK(ISW .GT. 0 .AND. ABS(F - 7) .LT. TOL, 'AKMID')
      XT(:2) = [4, 0]
      YT(:2) = [0, 4]
      CALL BSCD2(X, N, X, N, Z(2,2), K, S, S, 2, XT, NXT, YT, NYT, 4, 4,
     &           TOL, C, K, RNOR, VW, IVW, ICON)
      CALL BSFD1(2, XT, NXT, YT, NYT, C, K, 0, 2., 1, 0, 3.5, 1, F, VW,
     &           ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(F - 7) .LT. TOL, 'BSFD1')
      END
