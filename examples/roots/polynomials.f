C     The roots of x**2 - 2 x + 5 are 1 + 2i and 1 - 2i, five times.
      REAL A(3), VW(18)
      COMPLEX ZA(3), Z(2,5)
      INTEGER ICON(5)
      DATA A /1., -2., 5./, N /2/
      ZA = A
      CALL RQDR(A(1), A(2), A(3), Z(1,1), ICON(1))
      CALL CQDR(ZA(1), ZA(2), ZA(3), Z(1,2), ICON(2))
      CALL LOWP(A, N, Z(1,3), ICON(3))
      CALL RJETR(A, N, Z(1,4), VW, ICON(4))
      CALL CJART(ZA, N, Z(1,5), ICON(5))
      WRITE (6, '(4F8.4)') Z
      IF (ANY(ICON .NE. 0) .OR. ANY(ABS((Z - 1)**2 + 4) .GT. 1E-5))
     &  STOP 1
      END
