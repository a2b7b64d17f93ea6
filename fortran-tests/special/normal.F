      PROGRAM NORMAL
      U = AMACH(0.)
      DO 10 I = 1, 15
        P = I / 16.
        CALL INDFC(P, Z, ICON)
        CALL NDFC(Z, F, JCON)
        CALL CHECK(ICON + JCON .EQ. 0, 'codes')
        CALL CHECK(ABS(F - P) .LT. 4 * U, 'upper tail')
        CALL INDF(P - 0.5, Z, ICON)
        CALL NDF(Z, F, ICON)
        CALL CHECK(ABS(F + 0.5 - P) .LT. 4 * U, 'central')
        CALL IERF(P, Z, ICON)
        CALL CHECK(ABS(ERF(Z) - P) .LT. 4 * U, 'erf')
        CALL IERFC(2 * P, Z, ICON)
        CALL CHECK(ABS(ERFC(Z) - 2 * P) .LT. 8 * U, 'erfc')
   10 CONTINUE
      CALL IERF(1., Z, ICON)
      CALL CHECK(ICON .EQ. 30000 .AND. Z .EQ. 0, 'domain')
      END
