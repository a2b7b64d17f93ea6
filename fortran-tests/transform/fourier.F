      PROGRAM FOUR
      PARAMETER (N = 512)
      REAL X(N+1), A(N+1), B(N), Z(2,N), TAB(N)
      INTEGER SHAPE(2)
      DATA SHAPE /20, 21/
      TOL = 50 * AMACH(0.)
      X = [(SIN(REAL(J * J)), J = 0, N)]

C     N is a scalar, and then the parts interleave.
      A = X
      B = 0
      CALL CFT(A, B, N, 1, 1, ICON)
      CALL CHECK(ICON .EQ. 0 .AND.
     &           ABS(A(1) - SUM(X(:N))) .LT. N * TOL, 'sum')
      Z(1,:) = A(:N)
      Z(2,:) = B
      CALL CFT(Z(1,1), Z(2,1), N, 1, -2, ICON)
      CALL CHECK(ALL(ABS(Z(1,:) / N - X(:N)) .LT. TOL), 'interleaved')
      CALL PNR(A, B, N, N, 1, 1, ICON)
      CALL CFTR(A, B, N, N, 1, -1, ICON)
      CALL CHECK(ALL(ABS(A(:N) / N - X(:N)) .LT. TOL), 'CFTR')
      CALL CFTN(A, B, N, N, 1, 1, ICON)
      CALL CHECK(ABS(A(2) / N - SUM(X(1:N:2) - X(2:N:2))) .LT. N * TOL,
     &           'CFTN')

      A = X
      B = 0
      CALL CFTM(A, B, SHAPE, 2, 1, ICON)
      CALL CFTM(A, B, SHAPE, 2, -1, ICON)
      CALL CHECK(ALL(ABS(A(:420) / 420 - X(:420)) .LT. TOL), 'CFTM')
      CALL CFTM(A, B, 58, 1, 1, ICON)
      CALL CHECK(ICON .EQ. 29200, 'a large prime')

      A = X
      CALL RFT(A, N, 1, ICON)
      CALL RFT(A, N, -1, ICON)
      CALL CHECK(ALL(ABS(A(:N) / (2 * N) - X(:N)) .LT. TOL), 'RFT')
      A = X
      DO 10 ISN = 1, -1, -2
        CALL FCOST(A, N, TAB, ICON)
        A = A / 16
   10 CONTINUE
      CALL CHECK(ALL(ABS(A - X) .LT. TOL), 'FCOST')
      CALL FSINT(A, N, TAB, ICON)
      CALL FCOSM(A, N, 1, TAB, ICON)
      CALL FSINM(A, N, 1, TAB, ICON)
      CALL FSINM(A, N, -1, TAB, ICON)
      CALL FCOSM(A, N, -1, TAB, ICON)
      CALL FSINT(A, N, TAB, ICON)
      CALL CHECK(ALL(ABS(A(:N) / 256**3 - X(:N)) .LT. TOL), 'nested')
      END
