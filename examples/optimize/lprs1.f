C     Maximises 2 x + 3 y where x + y <= 4 and x + 3 y <= 6.
      REAL A(3,3), B(3,3), VW(9)
      INTEGER M(3), NBV(2), IVW(4)
      DATA A /1., 1., 2.,  1., 3., 3.,  4., 6., 0./
      DATA M, IMAX, ISW /2, 0, 0, 20, 1/
      CALL LPRS1(A, 3, M, 2, 0.0, IMAX, ISW, NBV, B, VW, IVW, ICON)
      WRITE (6, *) ('variable', NBV(I), B(I,3), I = 1, 2), B(3,3)
      IF (ICON .NE. 0 .OR. ABS(B(3,3) - 9) .GT. 1E-5) STOP 1
      END
