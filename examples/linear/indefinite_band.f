C     [0 1 0; 1 0 1; 0 1 2] takes (1, 2, 3) to (2, 4, 8).
      REAL A(5), F(6), B(3), X(3)
      INTEGER IP(3), IVW(6)
      DATA A /0., 1., 0., 1., 2./, B /2., 4., 8./, X /2., 4., 8./
      NH = 1
      CALL LSBIX(A, 3, NH, 2, X, 0., 1, F, IVW, ICON)
      IF (ICON .NE. 0 .OR. ABS(X(3) - 3) .GT. 1E-5) STOP 1
C     The same in two steps, from a copy that is padded to width 2.
      CALL CSBSM(A, 3, 1, F, ICON)
      NH = 1
      CALL SBMDM(F, 3, NH, 2, 0., IP, IVW, ICON)
      CALL BMDMX(B, F, 3, NH, 2, IP, IVW, ICON)
      WRITE (6, *) B, NH, IP
      IF (ICON .NE. 0 .OR. ABS(B(3) - 3) .GT. 1E-5) STOP 1
      END
