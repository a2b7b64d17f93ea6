C     [2 1 0; 1 2 1; 0 1 2] takes (1, 2, 3) to (4, 8, 8).
      REAL A(6), F(6), B(3), X(3), VW(3)
      DATA A /2., 1., 2., 0., 1., 2./, B /4., 8., 8./
      F = A
      X = B
      CALL LSX(F, 3, X, 0., 1, ICON)
      CALL LSXR(X, A, 3, F, B, VW, ICON)
      IF (ICON .NE. 0 .OR. ABS(X(3) - 3) .GT. 1E-5) STOP 1
C     The same in two steps.
      CALL SLDL(A, 3, 0., ICON)
      CALL LDLX(B, A, 3, ICON)
      WRITE (6, *) X, B
      IF (ICON .NE. 0 .OR. ABS(B(3) - 3) .GT. 1E-5) STOP 1
      CALL LDIV(A, 3, ICON)
      IF (ABS(A(1) - 0.75) .GT. 1E-5) STOP 1
      END
