C     A determinant, which is -2.
      REAL A(2,2), VW(2)
      INTEGER IP(2)
      DATA A /1.0, 3.0, 2.0, 4.0/
      CALL ALU(A, 2, 2, 0.0, IP, IS, VW, ICON)
      DET = IS * A(1,1) * A(2,2)
      WRITE (6, *) 'determinant', DET, ' interchanges', IP
      IF (ICON .NE. 0 .OR. ABS(DET + 2) .GT. 1E-5) STOP 1
      END
