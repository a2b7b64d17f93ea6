C     A cyclic shift has the roots of unity as its eigenvalues. With its
C     transpose added it is symmetric, with repeated ones.
      PROGRAM EIGEN
      PARAMETER (K = 110)
      REAL A(K,K), EV(K,K), ER(K), EI(K), VW(K)
      COMPLEX Z
      DO 50 N = 3, K, 35
        TOL = 20 * N * AMACH(0.)
        CALL SHIFT(A, K, N, 0.)
        CALL EIG1(A, K, N, 0, ER, EI, EV, VW, ICON)
        CALL CHECK(ICON .EQ. 0, 'general')
        DO 10 J = 1, N
          Z = CMPLX(ER(J), EI(J))
          CALL CHECK(ABS(Z**N - 1) .LT. N * TOL, 'root of unity')
          IF (EI(J) .LE. 0) GO TO 10
          CALL CHECK(Z .EQ. CMPLX(ER(J+1), -EI(J+1)), 'conjugate')
          CALL CHECK(ABS(CMPLX(EV(2,J), EV(2,J+1))
     &      - Z * CMPLX(EV(1,J), EV(1,J+1))) .LT. TOL, 'vector')
   10   CONTINUE

        CALL SHIFT(A, K, N, 1.)
        CALL EIG1(A, K, N, 1, ER, EI, EV, VW, ICON)
        DO 40 J = 1, N
          CALL CHECK(ICON .EQ. 0 .AND. EI(J) .EQ. 0, 'real')
          DO 30 I = 1, J
            CALL ASUM(EV(1,I), EV(1,J), N, 1, 1, S)
            CALL CHECK(ABS(S - I / J) .LT. TOL, 'orthonormal')
   30     CONTINUE
   40   CONTINUE
   50 CONTINUE

      A(1,1) = 5
      CALL EIG1(A, 1, 1, 0, ER, EI, EV, VW, ICON)
      CALL CHECK(ICON .EQ. 10000 .AND. ER(1) .EQ. 5, 'order 1')
      END

      SUBROUTINE SHIFT(A, K, N, BACK)
      REAL A(K,N)
      DO 20 J = 1, N
        DO 10 I = 1, N
          A(I,J) = 0
          IF (J .EQ. MOD(I, N) + 1) A(I,J) = 1
          IF (I .EQ. MOD(J, N) + 1) A(I,J) = BACK
   10   CONTINUE
   20 CONTINUE
      END
