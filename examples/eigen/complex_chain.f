C     The vector of the first eigenvalue of a badly scaled cyclic
C     matrix. Its moduli are (1, 0.01, 0.0001).
      COMPLEX ZA(3,3), ZH(3,3), ZAW(3,4), ZE(3), ZEV(3)
      REAL DV(3)
      INTEGER IP(3), IND(1)
      DATA ZA /9*(0., 0.)/, IND /1/
      ZA(1,2) = 100
      ZA(2,3) = (0., 100.)
      ZA(3,1) = 1E-4
      CALL CBLNC(ZA, 3, 3, DV, ICON)
      CALL CHES2(ZA, 3, 3, IP, ICON)
      ZH = ZA
      CALL CHSQR(ZH, 3, 3, ZE, M, ICON)
      CALL CHVEC(ZA, 3, 3, ZE, IND, 1, ZEV, ZAW, ICON)
      IF (ICON .NE. 0) STOP 1
      CALL CHBK2(ZEV, 3, 3, IND, 1, ZA, IP, DV, ICON)
      CALL CNRML(ZEV, 3, 3, IND, 1, 1, ICON)
      WRITE (6, *) ZE(1), ':', ZEV
      IF (ABS(ABS(ZEV(3)) - 1E-4) .GT. 1E-9) STOP 1
      END
