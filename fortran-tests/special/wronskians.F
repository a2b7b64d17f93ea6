      PROGRAM WRONSK
      REAL J(2), Y(2), I(2), K(2)
      COMPLEX Z, CJ(2), CY(2), CI(2), CK(2), AI, BI, AIP, BIP
      PI = 4 * ATAN(1.)
      DO 40 M = -4, 6
        X = 2.**M
        TOL = (32 + 8 * X) * AMACH(0.)
        CALL BJ0(X, J(1), ICON)
        CALL BJ1(X, J(2), ICON)
        CALL BY0(X, Y(1), ICON)
        CALL BY1(X, Y(2), ICON)
        CALL BI0(X, I(1), ICON)
        CALL BI1(X, I(2), ICON)
        CALL BK0(X, K(1), ICON)
        CALL BK1(X, K(2), ICON)
        CALL BOTH(X, J, Y, I, K, TOL)
        DO 10 L = 1, 2
          CALL BJN(X, 4 + L, J(L), ICON)
          CALL BYN(X, 4 + L, Y(L), ICON)
          CALL BIN(X, 4 + L, I(L), ICON)
          CALL BKN(X, 4 + L, K(L), ICON)
   10   CONTINUE
        CALL BOTH(X, J, Y, I, K, TOL)
        DO 20 L = 1, 2
          CALL BJR(X, L + 0.25, J(L), ICON)
          CALL BYR(X, L + 0.25, Y(L), ICON)
          CALL BIR(X, L + 0.25, I(L), ICON)
          CALL BKR(X, L + 0.25, K(L), ICON)
   20   CONTINUE
        CALL BOTH(X, J, Y, I, K, TOL)
        CALL BJYM(X, 1.25, BM, ICON)
        CALL CHECK(ABS(X * (J(1)**2 + Y(1)**2) / BM - 1) .LT. TOL, 'M')

        Z = CMPLX(X, 0.5)
        DO 30 L = 1, 2
          CALL CBJN(Z, L, CJ(L), ICON)
          CALL CBYN(Z, L, CY(L), ICON)
          CALL CBIN(Z, L, CI(L), ICON)
          CALL CBKN(Z, L, CK(L), ICON)
   30   CONTINUE
        CALL CHECK(ABS((CJ(2)*CY(1) - CJ(1)*CY(2)) * Z * PI/2 - 1)
     &             .LT. TOL, 'complex J and Y')
        CALL CHECK(ABS((CI(2)*CK(1) + CI(1)*CK(2)) * Z - 1) .LT. TOL,
     &             'complex I and K')
        CALL CBJR(Z, 0.5, CJ(1), ICON)
        CALL CHECK(ABS(CJ(1) * SQRT(Z * PI/2) - SIN(Z)) .LT. TOL, 'sin')
        CALL CAIBI(CMPLX(-X, 0.0625), AI, BI, AIP, BIP, ICON)
        CALL CHECK(ABS((AI*BIP - AIP*BI) * PI - 1) .LT. TOL, 'Airy')
   40 CONTINUE
      END

      SUBROUTINE BOTH(X, J, Y, I, K, TOL)
      REAL J(2), Y(2), I(2), K(2)
      CALL CHECK(ABS((J(2)*Y(1) - J(1)*Y(2)) * X * 2 * ATAN(1.) - 1)
     &           .LT. TOL, 'J and Y')
      CALL CHECK(ABS((I(2)*K(1) + I(1)*K(2)) * X - 1) .LT. TOL, 'I, K')
      END
