C     The line through (0, 1), (1, 2) and (2, 6) is 0.5 + 2.5 t.
      REAL A(3,2), F(3,2), B(3), X(3), FD(4), VW(3)
      INTEGER IP(2)
      DATA A /1., 1., 1., 0., 1., 2./, B /1., 2., 6./
      F = A
      X = B
      CALL LAXL(F, 3, 3, 2, X, 1, FD, IP, ICON)
      CALL LAXLR(X, A, 3, 3, -2, F, FD, B, IP, VW, ICON)
      WRITE (6, *) X(1), X(2), ' with residual ', VW(1)
      IF (ABS(X(2) - 2.5) + ABS(VW(1)**2 - 1.5) .GT. 1E-5) STOP 1
      END
