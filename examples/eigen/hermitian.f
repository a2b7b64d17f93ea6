C     The matrix with rows (2, -i) and (i, 2) has eigenvalues 1 and 3.
C     Its least pair, by the driver and then step by step.
      REAL A(2,2), B(2,2), E(1), EVR(2), EVI(2), VW(18), D(2), SD(2)
      REAL PV(4)
      DATA A /2., 0., 1., 2./, B /2., 0., 1., 2./
      CALL HEIG2(A, 2, 2, -1, E, EVR, EVI, VW, ICON)
      WRITE (6, *) E, ':', (CMPLX(EVR(I), EVI(I)), I = 1, 2)
      IF (ICON .NE. 0 .OR. ABS(E(1) - 1) .GT. 1E-5) STOP 1

      CALL TRIDH(B, 2, 2, D, SD, PV, ICON)
      CALL TEIG2(D, SD, 2, -1, E, EVR, 2, VW, ICON)
      CALL TRBKH(EVR, EVI, 2, 2, 1, B, PV, ICON)
      WRITE (6, *) E, ':', (CMPLX(EVR(I), EVI(I)), I = 1, 2)
      IF (ICON .NE. 0 .OR. ABS(EVR(1) + EVI(2)) .GT. 1E-5) STOP 1
      END
