C     An ill-conditioned system with the solution (1, 1).
      REAL A(2,2), FA(2,2), B(2), X(2), VW(2)
      INTEGER IP(2)
      DATA A /99., 98., 98., 97./, FA /99., 98., 98., 97./
      DATA B /197., 195./, X /197., 195./
      CALL LAX(FA, 2, 2, X, 0., 1, IS, VW, IP, ICON)
      CALL LAXR(X, A, 2, 2, FA, B, IP, VW, ICON)
      WRITE (6, *) X
      IF (ICON .NE. 0 .OR. ABS(X(1) - 1) .GT. 1E-6) STOP 1
      END
