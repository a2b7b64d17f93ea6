C     [0 1 0; 2 1 1; 0 1 2] takes (1, 2, 3) to (2, 7, 8).
      REAL A(9), F(9), FL(2), B(3), X(3), VW(3)
      INTEGER IP(3)
      DATA A /0., 1., 0.,  2., 1., 1.,  1., 2., 0./, B /2., 7., 8./
      F = A
      X = B
      CALL LBX1(F, 3, 1, 1, X, 0., 1, IS, FL, VW, IP, ICON)
      CALL LBX1R(X, A, 3, 1, 1, FL, F, B, IP, VW, ICON)
      IF (ICON .NE. 0 .OR. ABS(X(3) - 3) .GT. 1E-5) STOP 1
C     The same in two steps.
      CALL BLU1(A, 3, 1, 1, 0., IS, FL, IP, VW, ICON)
      CALL BLUX1(B, A, 3, 1, 1, FL, IP, ICON)
      WRITE (6, *) X, B
      IF (ICON .NE. 0 .OR. ABS(B(3) - 3) .GT. 1E-5) STOP 1
      END
