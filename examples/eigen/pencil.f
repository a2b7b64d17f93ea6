C     A x = lambda B x with B = 4 I has the eigenvalues 1/4, 1/4 and 1.
C     The largest by the driver, and then all of them step by step.
      REAL A(6), B(6), C(6), F(6), E(3), EV(3,3), VW(21), D(3), SD(3)
      DATA A /2., 1., 2., 1., 1., 2./, B /4., 0., 4., 0., 0., 4./
      DATA C /2., 1., 2., 1., 1., 2./, F /4., 0., 4., 0., 0., 4./
      CALL GSEG2(A, B, 3, 1, 0.0, 0.0, E, EV, 3, VW, ICON)
      WRITE (6, *) E(1), ':', (EV(I,1), I = 1, 3)
      IF (ICON .NE. 0 .OR. ABS(E(1) - 1) .GT. 1E-5) STOP 1

      CALL GSCHL(C, F, 3, 0.0, ICON)
      CALL TRID1(C, 3, D, SD, ICON)
      CALL TEIG1(D, SD, 3, E, EV, 3, M, ICON)
      CALL TRBK(EV, 3, 3, M, C, ICON)
      CALL GSBK(EV, 3, 3, M, F, ICON)
      WRITE (6, '(F8.4, A, 3F8.4)') (E(J), ':', (EV(I,J), I=1,3), J=1,3)
      IF (ABS(E(1) + E(2) + E(3) - 1.5) .GT. 1E-5) STOP 1
      END
