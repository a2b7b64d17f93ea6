      PROGRAM QUAD
      EXTERNAL SCALAR, ARCSIN, OUTER
      TOL = 100 * AMACH(0.)
      CALL AQE(0., 1., SCALAR, 0., TOL, 20, 641, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S + 4) .LT. 4 * TOL, 'scalar')
      CALL AQE(3., 1., ARCSIN, TOL, 0., 20, 641, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S + ACOS(-1.)) .LT. TOL, 'array')
C     The integral of x y over the triangle 0 < y < x < 1.
      CALL AQE(0., 1., OUTER, TOL, 0., 20, 641, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S - 0.125) .LT. TOL, 'nested')
      CALL AQE(0., 1., SCALAR, 0., TOL, 20, 19, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 30000, 'limits')
      END

      FUNCTION SCALAR(X)
      SCALAR = LOG(X) / SQRT(X)
      END

      FUNCTION ARCSIN(X)
      REAL X(2)
      ARCSIN = 1 / SQRT(ABS(X(2)) * (2 - ABS(X(2))))
      END

      FUNCTION OUTER(X)
      EXTERNAL SAME
      CALL AQE(0., X, SAME, 10 * AMACH(0.), 0., 20, 641, S, E, N, ICON)
      OUTER = X * S
      END

      FUNCTION SAME(Y)
      SAME = Y
      END
