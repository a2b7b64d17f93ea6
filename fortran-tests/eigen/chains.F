C     The components for general matrices, chained with and without
C     balancing, and the complex driver.
      PROGRAM CHAINS
      PARAMETER (K = 11, N = 9)
      REAL A(K,N), H(K,N), AW(K,N+4), EV(K,N), ER(N), EI(N), DV(N)
      REAL PV(N)
      COMPLEX Z(K,N), ZA(K,N), ZH(K,N), ZAW(K,N+1), ZE(N), ZEV(K,N)
      INTEGER IND(N), IP(N)
      DO 30 MODE = 1, 2
        CALL FILL(Z, K, N, 0.)
        A = REAL(Z)
        IF (MODE .EQ. 2) CALL BLNC(A, K, N, DV, ICON)
        CALL HES1(A, K, N, PV, ICON)
        H = A
        CALL HSQR(H, K, N, ER, EI, M, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. M .EQ. N, 'real values')
        IND = 1
        CALL HVEC(A, K, N, ER, EI, IND, M, EV, N, AW, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. MINVAL(IND) .EQ. -1, 'pairs')
        IF (MODE .EQ. 1) CALL HBK1(EV, K, N, IND, N, A, PV, 0., ICON)
        IF (MODE .EQ. 2) CALL HBK1(EV, K, N, IND, N, A, PV, DV, ICON)
        CALL NRML(EV, K, N, IND, N, MODE, ICON)
        DO 10 J = 1, N
          IF (IND(J) .EQ. 0) GO TO 10
          ZEV(1:N,1) = EV(1:N,J)
          IF (IND(J) .LT. 0) ZEV(1:N,1) = CMPLX(EV(1:N,J), EV(1:N,J+1))
          CALL PAIR(Z, K, N, CMPLX(ER(J), EI(J)), ZEV, MODE)
   10   CONTINUE

        CALL FILL(Z, K, N, 1.)
        ZA = Z
        IF (MODE .EQ. 2) CALL CBLNC(ZA, K, N, DV, ICON)
        CALL CHES2(ZA, K, N, IP, ICON)
        ZH = ZA
        CALL CHSQR(ZH, K, N, ZE, M, ICON)
        IND = 1
        CALL CHVEC(ZA, K, N, ZE, IND, M, ZEV, ZAW, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. M .EQ. N, 'complex vectors')
        IF (MODE .EQ. 1) CALL CHBK2(ZEV, K, N, IND, N, ZA, IP, 0., ICON)
        IF (MODE .EQ. 2) CALL CHBK2(ZEV, K, N, IND, N, ZA, IP, DV, ICON)
        CALL CNRML(ZEV, K, N, IND, N, MODE, ICON)
        ZA = Z
        CALL CEIG2(ZA, K, N, MODE, ZAW, ZH, PV, IP, ICON)
        DO 20 J = 1, N
          CALL PAIR(Z, K, N, ZE(J), ZEV(1,J), MODE)
          CALL PAIR(Z, K, N, ZAW(J,1), ZH(1,J), 2)
   20   CONTINUE
   30 CONTINUE
      END

      SUBROUTINE FILL(Z, K, N, PART)
      COMPLEX Z(K,N)
      DO 20 J = 1, N
        DO 10 I = 1, K
          T = I * I + 3 * I * J + 7 * J
          Z(I,J) = CMPLX(SIN(T * T), PART * COS(T)) * 1.3**(I - J)
   10   CONTINUE
   20 CONTINUE
      END

C     An eigenpair, normalised as MODE says.
      SUBROUTINE PAIR(Z, K, N, VALUE, X, MODE)
      COMPLEX Z(K,N), VALUE, X(N)
      TOL = 2000 * AMACH(0.)
      R = MAXVAL(ABS(MATMUL(Z(1:N,:), X) - VALUE * X))
      SIZE = MAXVAL(ABS(X))
      IF (MODE .EQ. 2) SIZE = SUM(ABS(X)**2)
      CALL CHECK(R .LT. TOL .AND. ABS(SIZE - 1) .LT. TOL, 'eigenpair')
      END
