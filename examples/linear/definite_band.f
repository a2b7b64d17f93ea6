C     [2 1 0; 1 2 1; 0 1 2] takes (1, 2, 3) to (4, 8, 8).
      REAL A(5), F(5), B(3), X(3), VW(3)
      DATA A /2., 1., 2., 1., 2./, B /4., 8., 8./
      F = A
      X = B
      CALL LSBX(F, 3, 1, X, 0., 1, ICON)
      CALL LSBXR(X, A, 3, 1, F, B, VW, ICON)
      IF (ICON .NE. 0 .OR. ABS(X(3) - 3) .GT. 1E-5) STOP 1
C     The same in two steps.
      CALL SBDL(A, 3, 1, 0., ICON)
      CALL BDLX(B, A, 3, 1, ICON)
      WRITE (6, *) X, B
      IF (ICON .NE. 0 .OR. ABS(B(3) - 3) .GT. 1E-5) STOP 1
      END
