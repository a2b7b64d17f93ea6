C     Two systems with one matrix. The solutions are (1, 2) and (3, -1).
      REAL A(2,2), B(2), C(2), VW(2)
      INTEGER IP(2)
      DATA A /1.0, 3.0, 2.0, 4.0/, B /5.0, 11.0/, C /1.0, 5.0/
      CALL LAX(A, 2, 2, B, 0.0, 1, IS, VW, IP, ICON)
      IF (ICON .NE. 0) STOP 1
      CALL LAX(A, 2, 2, C, 0.0, 2, IS, VW, IP, ICON)
      WRITE (6, *) B, C
      IF (ABS(B(2) - 2) + ABS(C(1) - 3) .GT. 1E-5) STOP 1
      END
