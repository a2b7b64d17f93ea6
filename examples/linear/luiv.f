C     The inverse of [1 2; 3 4] is [-2 1; 1.5 -0.5].
      REAL A(2,2), VW(2)
      INTEGER IP(2)
      DATA A /1., 3., 2., 4./
      CALL ALU(A, 2, 2, 0., IP, IS, VW, ICON)
      CALL LUIV(A, 2, 2, IP, ICON)
      WRITE (6, *) A
      IF (ICON .NE. 0 .OR. ABS(A(2,1) - 1.5) .GT. 1E-5) STOP 1
      END
