C     An inverse, column by column. Its rows are (-2, 1), (1.5, -0.5).
      REAL A(2,2), X(2,2), VW(2)
      INTEGER IP(2)
      DATA A /1.0, 3.0, 2.0, 4.0/, X /1.0, 0.0, 0.0, 1.0/
      CALL ALU(A, 2, 2, 0.0, IP, IS, VW, ICON)
      IF (ICON .NE. 0) STOP 1
      DO 10 J = 1, 2
        CALL LUX(X(1,J), A, 2, 2, 1, IP, ICON)
   10 CONTINUE
      WRITE (6, '(2F8.4)') (X(I,1), X(I,2), I = 1, 2)
      IF (ABS(X(1,1) + 2) + ABS(X(2,2) + 0.5) .GT. 1E-5) STOP 1
      END
