C     The second difference matrix, rows reversed. Its determinant is
C     N + 1 up to sign, and it takes (1, ..., 1) to (1, 0, ..., 0, 1).
      PROGRAM LU
      PARAMETER (K = 401, M = 45)
      REAL A(K,M), B(M), VW(M), S(2,2)
      INTEGER IP(M)
      DATA S /1., 2., 2., 4./
      TOL = 2000 * AMACH(0.)
      DO 30 N = 2, M
        CALL FILL(A, K, N, B)
        CALL LAX(A, K, N, B, 0., 1, IS, VW, IP, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. ABS(B(N/2) - 1) .LT. TOL, 'solve')
        DET = IS * (-1)**(N/2)
        DO 10 I = 1, N
          DET = DET * A(I,I)
          B(I) = 2
   10   CONTINUE
        CALL CHECK(ABS(DET / (N + 1) - 1) .LT. TOL, 'determinant')
        CALL LAX(A, K, N, B, 0., 2, IS, VW, IP, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. ABS(B(1) / N - 1) .LT. TOL, 'ISW')

C       One variable as K and N, and the two triangles in turn.
        CALL FILL(A, N, N, B)
        CALL ALU(A, N, N, 1E-6, IP, IS, VW, ICON)
        CALL CHECK(ICON .EQ. 0, 'factor')
        DO 20 ISW = 2, 3
          CALL LUX(B, A, N, N, ISW, IP, ICON)
   20   CONTINUE
        CALL CHECK(ICON .EQ. 0 .AND. ABS(B(N) - 1) .LT. TOL, 'halves')
   30 CONTINUE

      B(1) = 7
      CALL LAX(S, 1, 2, B, 0., 1, IS, VW, IP, ICON)
      CALL CHECK(ICON .EQ. 30000 .AND. S(2,2) .EQ. 4, 'K < N')
      CALL LAX(S, 2, 2, B, 0., 1, IS, VW, IP, ICON)
      CALL CHECK(ICON .EQ. 20000 .AND. B(1) .EQ. 7, 'singular')
      END

      SUBROUTINE FILL(A, K, N, B)
      REAL A(K,N), B(N)
      DO 20 I = 1, N
        DO 10 J = 1, N
          A(N+1-I,J) = 0
          IF (ABS(I - J) .EQ. 1) A(N+1-I,J) = -1
          IF (I .EQ. J) A(N+1-I,J) = 2
   10   CONTINUE
        B(I) = 0
   20 CONTINUE
      B(1) = 1
      B(N) = 1
      END
