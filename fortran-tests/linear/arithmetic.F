C     Conversions, sums and products of the second difference matrix T,
C     which takes (1, ..., 1) to (1, 0, ..., 0, 1).
      PROGRAM ARITH
      PARAMETER (K = 41, N = 37, NS = N*(N+1)/2)
      REAL T(K,N), C(K,N), D(K,N), S(NS), P(NS), SB(2*N), G(3*N)
      REAL X(N), Y(N), VW(N)
      COMPLEX Z(K,N), ZX(N), ZY(N)
      DO 10 I = 1, 2*N - 1
   10 SB(I) = 3 * MOD(I, 2) - 1
      CALL CSBGM(SB, N, 1, T, K, ICON)
      CALL CGSM(T, K, N, S, ICON)
      CALL CSBSM(SB, N, 1, P, ICON)
      CALL CHECK(ALL(S .EQ. P) .AND. T(N-1,N) .EQ. -1, 'packing')
      CALL CSGM(S, N, C, K, ICON)
      CALL CGSBM(C, K, N, C, 1, ICON)
      CALL CSSBM(P, N, P, 1, ICON)
      CALL CHECK(ALL(C(1:K,1) .EQ. P(1:K)), 'overlaid packing')

      CALL ASSM(S, S, P, N, ICON)
      CALL SSSM(P, S, P, N, ICON)
      CALL MSSM(S, P, C, K, N, VW, ICON)
      CALL MSGM(S, T, K, D, K, N, VW, ICON)
      CALL AGGM(C, K, D, K, C, K, N, N, ICON)
      CALL CHECK(C(9,9) .EQ. 12 .AND. C(9,11) .EQ. 2, 'squares')
      CALL MGSM(D, K, S, D, K, N, VW, ICON)
      CALL MGGM(C, K, T, K, C, K, N, N, N, VW, ICON)
      CALL SGGM(C, K, D, K, D, K, N, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. D(9,9) .EQ. 20, 'cubes')

      X = 1
      G = -1
      G(1) = 2
      G(5:3*N:3) = 2
      CALL MAV(T, K, N, N, X, Y, ICON)
      CALL MSV(S, -N, X, Y, ICON)
      CALL MSBV(SB, -N, 1, X, Y, ICON)
      CALL MBV(G, -N, 1, 1, X, Y, ICON)
      CALL CHECK(Y(N) .EQ. -2 .AND. SUM(ABS(Y)) .EQ. 4, 'residuals')
      Z(1:N,:) = T(1:N,:) * (0., 1.)
      ZX = (0., 1.)
      CALL MCV(Z, K, N, N, ZX, ZY, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ZY(N) .EQ. (-1., 0.), 'complex')
      END
