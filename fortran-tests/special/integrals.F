      PROGRAM INTEGR
      U = AMACH(0.)
      PI = 4 * ATAN(1.)
C     Legendre's relation at m = 1/2.
      CALL CELI1(0.5, EK, ICON)
      CALL CELI2(0.5, EE, JCON)
      CALL CHECK(ICON + JCON .EQ. 0, 'elliptic codes')
      CALL CHECK(ABS((2*EE - EK) * EK - PI/2) .LT. 16 * U, 'Legendre')
      CALL CELI1(1., EK, ICON)
      CALL CHECK(ICON .EQ. 30000 .AND. EK .EQ. 0, 'm = 1')

C     The generalised integrals reduce to the usual ones.
      DO 10 I = -4, 6
        X = 2.**I
        CALL SINI(X, SI, ICON)
        CALL GSINI(0., X, F, ICON)
        CALL CHECK(ABS(SI + F - PI/2) .LT. 16 * U, 'sine')
        CALL COSI(-X, CI, ICON)
        CALL GCOSI(0., X, F, ICON)
        CALL CHECK(ABS(CI + F) .LT. 16 * U, 'cosine')
        CALL SFRI(X, SF, ICON)
        CALL GSINI(0.5, X, F, ICON)
        CALL CHECK(ABS(SF + F / SQRT(2*PI) - 0.5) .LT. 16 * U, 'S')
        CALL CFRI(X, CF, ICON)
        CALL GCOSI(0.5, X, F, ICON)
        CALL CHECK(ABS(CF + F / SQRT(2*PI) - 0.5) .LT. 16 * U, 'C')
        CALL EXPI(-X, EI, ICON)
        CALL KUMU(1., 1., X, F, ICON)
        CALL CHECK(ABS(EI * EXP(X) / F + 1) .LT. 32 * U, 'E1')
        CALL IGAM1(3., X, G1, ICON)
        CALL IGAM2(3., X, G2, ICON)
        CALL CHECK(ABS(G1 + G2 - 2) .LT. 32 * U, 'gamma')
   10 CONTINUE
      CALL EXPI(1000., EI, ICON)
      CALL CHECK(ICON .EQ. 20000 .AND. EI .EQ. AFMAX(0.), 'overflow')
      END
