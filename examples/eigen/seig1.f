C     2 on the diagonal and 1 elsewhere: the eigenvalues are 1, 1 and 4.
      REAL A(6), B(6), E(3), EV(3,3), VW(21)
      DATA A /2., 1., 2., 1., 1., 2./, B /2., 1., 2., 1., 1., 2./
      CALL SEIG1(A, 3, E, EV, 3, M, VW, ICON)
      WRITE (6, *) 'all:', E
      IF (ICON .NE. 0 .OR. ABS(E(1) * E(2) * E(3) - 4) .GT. 1E-5) STOP 1
      CALL SEIG2(B, 3, 1, E, EV, 3, VW, ICON)
      WRITE (6, *) 'largest:', E(1), ':', (EV(I,1), I = 1, 3)
      IF (ICON .NE. 0 .OR. ABS(E(1) - 4) .GT. 1E-5) STOP 1
      END
