      PROGRAM ROOTS
      REAL A(4), VW(24), Y(2)
      COMPLEX ZA(4), Z(3), ZF
      EXTERNAL F, ZF, PAIR
      DATA A /1., -1., 4., -4./
      TOL = 50 * AMACH(0.)
      CALL RQDR(1., -3., 2., Z, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ALL(Z(:2) .EQ. [2, 1]), 'RQDR')
      CALL CQDR((0., 1.), (0., -3.), (0., 2.), Z, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ALL(Z(:2) .EQ. [1, 2]), 'CQDR')

C     The roots are 1, 2i and -2i.
      ZA = A * (1., 1.)
      N = 3
      DO 10 I = 1, 3
        IF (I .EQ. 1) CALL LOWP(A, 3, Z, ICON)
        IF (I .EQ. 2) CALL RJETR(A, N, Z, VW, ICON)
        IF (I .EQ. 3) CALL CJART(ZA, N, Z, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. N .EQ. 3, 'polynomial')
        CALL CHECK(ABS(SUM(Z) - 1) + ABS(PRODUCT(Z) - 4) .LT. TOL, 'Z')
        CALL CHECK(I .EQ. 3 .OR. ANY(AIMAG(Z) .EQ. 0), 'real root')
   10 CONTINUE

      CALL TSD1(0., 3., F, 0., X, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(X - LOG(5.)) .LT. TOL, 'TSD1')
      X = 1
      M = 30
      CALL TSDM(X, F, 3, TOL, 0., M, ICON)
      CALL CHECK(ICON .LE. 2 .AND. ABS(X - LOG(5.)) .LT. TOL, 'TSDM')
      Z(1) = (0.5, 1.)
      M = 30
      CALL CTSDM(Z(1), ZF, 1, TOL, 0., M, ICON)
      CALL CHECK(ICON .EQ. 1, 'CTSDM')
      CALL CHECK(ABS(Z(1) - LOG((1., 2.))) .LT. TOL, 'complex value')
      Y = [5, 1]
      M = 20
      CALL NOLBR(Y, 2, PAIR, TOL, 0., 100., M, FNOR, VW, ICON)
      CALL CHECK(ICON .EQ. 1 .AND. ALL(ABS(Y - [4, 3]) .LT. TOL), 'Y')
      END

      FUNCTION F(X)
      F = EXP(X) - 5
      END

      COMPLEX FUNCTION ZF(Z)
      COMPLEX Z
      ZF = EXP(Z) - (1., 2.)
      END

      FUNCTION PAIR(X, K)
      REAL X(2)
      PAIR = X(1) * X(2) - 12
      IF (K .EQ. 1) PAIR = X(1)**2 + X(2)**2 - 25
      END
