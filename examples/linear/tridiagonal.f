C     [2 1 0; 1 2 1; 0 1 2] takes (1, 2, 3) to (4, 8, 8).
      REAL D(3), SD(2), E(3), SBD(2), SPD(2), B(3), C(3), VW(3)
      INTEGER IP(3)
      DATA D, E /6*2./, SD, SBD, SPD /6*1./
      DATA B /4., 8., 8./, C /4., 8., 8./
      CALL LSTX(D, SD, 3, B, 0., 1, ICON)
      CALL LTX(SBD, E, SPD, 3, C, 0., 1, IS, IP, VW, ICON)
      WRITE (6, *) B, C
      IF (ABS(B(3) - 3) + ABS(C(3) - 3) .GT. 1E-5) STOP 1
      END
