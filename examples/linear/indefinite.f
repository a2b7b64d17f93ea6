C     [0 1 2; 1 0 1; 2 1 0] takes (1, 2, 3) to (8, 4, 4).
      REAL A(6), F(6), B(3), X(3), VW(6)
      INTEGER IP(3), IVW(3)
      DATA A /0., 1., 0., 2., 1., 0./, B /8., 4., 4./
      F = A
      X = B
      CALL LSIX(F, 3, X, 0., 1, VW, IP, IVW, ICON)
      CALL LSIXR(X, A, 3, F, B, IP, VW, ICON)
      IF (ICON .NE. 0 .OR. ABS(X(3) - 3) .GT. 1E-5) STOP 1
C     The same in two steps.
      CALL SMDM(A, 3, 0., IP, VW, IVW, ICON)
      CALL MDMX(B, A, 3, IP, ICON)
      WRITE (6, *) X, B
      IF (ICON .NE. 0 .OR. ABS(B(3) - 3) .GT. 1E-5) STOP 1
      END
