C     Column J is J times a sine wave. The waves are orthogonal, so the
C     singular values are J sqrt((M + 1) / 2).
      PROGRAM FIT
      PARAMETER (M = 70, N = 30)
      REAL A(M,N), F(M,N), V(N,N), B(M), X(M), SIG(N), FD(2*N), VW(M)
      INTEGER IP(N)
      TOL = 1000 * AMACH(0.)
      DO 10 J = 1, N
        DO 10 I = 1, M
   10 A(I,J) = J * SIN(MOD(I * J, 2*M + 2) * ACOS(-1.) / (M + 1))
      B = A(:,N)
      F = A
      X = B
      CALL LAXL(F, M, M, N, X, 1, FD, IP, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(X(N) - 1) .LT. TOL, 'LAXL')
      CALL LAXLR(X, A, M, M, -N, F, FD, B, IP, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. VW(1) .LT. N * TOL, 'LAXLR')

C     Scalars stand for the factors that are not wanted.
      CALL ASVD1(A, M, M, N, 0, SIG, NOU, M, NOV, N, VW, ICON)
      CALL CHECK(ABS(SIG(N)**2 * 2 / (M + 1) - 1) .LT. TOL, 'ASVD1')
      F = A
      X = B
      CALL LAXLM(F, M, M, N, X, 0, 0., SIG, F, M, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(X(N) - 1) .LT. TOL, 'LAXLM')
      CALL GINV(A, M, M, N, SIG, V, N, 0., VW, ICON)
      CALL CHECK(ABS(SUM(A(:,N) * B) - 1) .LT. TOL, 'GINV')
      END
