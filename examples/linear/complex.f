C     [1 i; i 1] takes (1, i) to (0, 2i).
      COMPLEX A(2,2), F(2,2), B(2), X(2), Y(2), VW(2)
      INTEGER IP(2)
      DATA A /(1.,0.), 2*(0.,1.), (1.,0.)/, B /(0.,0.), (0.,2.)/
      F = A
      X = B
      CALL LCX(F, 2, 2, X, 0., 1, IS, VW, IP, ICON)
      CALL LCXR(X, A, 2, 2, F, B, IP, VW, ICON)
      IF (ICON .NE. 0 .OR. ABS(X(1) - 1) .GT. 1E-6) STOP 1
C     The same in two steps, and the inverse.
      Y = B
      CALL CLU(A, 2, 2, 0., IP, IS, VW, ICON)
      CALL CLUX(Y, A, 2, 2, 1, IP, ICON)
      CALL CLUIV(A, 2, 2, IP, ICON)
      WRITE (6, *) X, Y, A
      IF (ABS(Y(1) - 1) + ABS(A(1,1) - 0.5) .GT. 1E-6) STOP 1
      END
