C     The square of a second difference matrix. Its least eigenvalue is
C     (2 - 2 cos(pi/5))**2: by the driver, and then step by step.
      REAL A(9), E(4), EV(4), D(4), SD(4), VW(24)
      DATA A /5., -4., 6., 1., -4., 6., 1., -4., 5./
      EXACT = (2 - 2 * COS(ACOS(-1.0) / 5))**2
      CALL BSEG(A, 4, 2, -1, 1, -1.0, E, EV, 4, VW, ICON)
      WRITE (6, *) E(1), ':', EV
      IF (ICON .NE. 0 .OR. ABS(E(1) - EXACT) .GT. 1E-5) STOP 1

      CALL BTRID(A, 4, 2, D, SD, ICON)
      CALL BSCT1(D, SD, 4, -1, -1.0, E, VW, ICON)
      CALL BSVEC(A, 4, 2, 1, E, EV, 4, VW, ICON)
      WRITE (6, *) E(1), ':', EV
      IF (ICON .NE. 0 .OR. ABS(EV(1) - EV(4)) .GT. 1E-5) STOP 1
      CALL TRQL(D, SD, 4, E, M, ICON)
      WRITE (6, *) 'all:', E
      END
