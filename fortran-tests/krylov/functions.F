C     Every way of making the second difference matrix, on one of its
C     eigenvectors plus another.
      PROGRAM KRYLOV
      PARAMETER (N = 20)
      REAL A(3*N), B(3,N), D(N,N), V(N,2), W(N,2), T(1), Y(N), E(2)
      COMPLEX ZA(3*N), ZV(N), ZY(N)
      INTEGER JA(3*N), IA(N+1), IOP(6), INFO(10)
      EXTERNAL MV, ZMV, FUN
      PI = 4 * ATAN(1.)
      TOL = 100 * SQRT(AMACH(0.))
      D = 0
      NZ = 0
      DO 20 I = 1, N
        IA(I) = NZ + 1
        DO 10 J = MAX(I - 1, 1), MIN(I + 1, N)
          NZ = NZ + 1
          JA(NZ) = J
          A(NZ) = MERGE(2., -1., I .EQ. J)
          ZA(NZ) = A(NZ)
          D(I,J) = A(NZ)
   10     B(NZ - IA(I) + 1, I) = A(NZ)
        DO 20 K = 1, 2
          E(K) = 2 - 2 * COS(3 * K * PI / (N + 1))
   20     W(I,K) = SIN(3 * K * I * PI / (N + 1))
      IA(N+1) = NZ + 1
      V(:,1) = W(:,1) + W(:,2)
      V(:,2) = E(1) * W(:,1)
      ZV = V(:,1)
      T = 2
      CALL KCSR(A, JA, IA, N, NZ, IOP(1), ICON)
      CALL KDEN(D, N, N, IOP(2), ICON)
      CALL KBND(B, N, 1, 1, IOP(3), ICON)
      CALL KMFO(MV, MV, MV, N, 1, IOP(4), ICON)
      CALL CKCSR(ZA, JA, IA, N, NZ, IOP(5), ICON)
      CALL CKMFO(ZMV, MV, N, 1, IOP(6), ICON)
      CALL KLINK(IOP(4), 2, IOP(1), ICON)
      CALL CHECK(ICON .EQ. 0, 'KLINK')
      CALL KSET(IOP(2), 3, 2., ICON)
      CALL CHECK(ICON .EQ. 0, 'KSET')

      DO 40 I = 1, 4
        DO 30 M = 0, 6
          CALL KEXPV(IOP(I), N, V, T, 1, Y, N, 0., M, INFO, ICON)
          CALL CHECK(ICON .EQ. 0 .AND. INFO(10) .EQ. 1, 'KEXPV')
   30     CALL CHECK(NORM2(Y - MATMUL(W, EXP(-2*E))) .LT. TOL, 'exp')
        CALL KPHIV(IOP(I), N, V, 1, T, 1, Y, N, 0., 0, INFO, ICON)
        Y = Y - W(:,1) - EXP(-2 * E(2)) * W(:,2)
        CALL CHECK(ICON .EQ. 0 .AND. NORM2(Y) .LT. TOL, 'KPHIV')
        DO 40 IFUN = 0, 2, 2
          CALL KFUNV(IOP(I), N, IFUN, 0., FUN, V, Y, 0., 0, INFO, ICON)
          Y = Y - MATMUL(W, LOG(E))
   40     CALL CHECK(ICON .EQ. 0 .AND. NORM2(Y) .LT. TOL, 'KFUNV')
      DO 50 I = 1, 6
        CALL CKEXP(IOP(I), N, (0.,1.), ZV, T, 1, ZY, N, 0., 0, INFO,
     &             ICON)
        ZY = ZY - MATMUL(W, EXP((0.,-2.) * E))
        CALL CHECK(ICON .EQ. 0 .AND. NORM2(ABS(ZY)) .LT. TOL, 'CKEXP')
        CALL KFREE(IOP(I), ICON)
   50   CALL CHECK(ICON .EQ. 0 .AND. IOP(I) .EQ. 0, 'KFREE')
      END

      SUBROUTINE MV(IOP, N, X, Y, IER)
      REAL X(N), Y(N)
      Y = 2 * X - EOSHIFT(X, 1) - EOSHIFT(X, -1)
      END

      SUBROUTINE ZMV(IOP, N, X, Y, IER)
      COMPLEX X(N), Y(N)
      Y = 2 * X - EOSHIFT(X, 1) - EOSHIFT(X, -1)
      END

      SUBROUTINE FUN(Z, ZF, IER)
      COMPLEX Z, ZF
      ZF = LOG(Z)
      END
