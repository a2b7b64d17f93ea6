C     A 3 by 2 matrix of ones has rank 1 and the singular value sqrt 6.
      REAL A(3,2), C(3,2), U(3,2), V(2,2), SIG(2), B(3), VW(2)
      DATA A, C /12*1./, B /1., 2., 3./
      CALL ASVD1(A, 3, 3, 2, 11, SIG, U, 3, V, 2, VW, ICON)
      IF (ICON .NE. 0 .OR. ABS(SIG(1)**2 - 6) .GT. 1E-4) STOP 1
      CALL LAXLM(A, 3, 3, 2, B, 0, 0., SIG, V, 2, VW, ICON)
      CALL GINV(C, 3, 3, 2, SIG, V, 2, 0., VW, ICON)
      WRITE (6, *) SIG, B(1), B(2), C
      IF (ABS(B(1) - 1) + ABS(6 * C(3,2) - 1) .GT. 1E-5) STOP 1
      END
