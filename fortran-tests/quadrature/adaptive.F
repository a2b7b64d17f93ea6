      PROGRAM ADAPT
      REAL X(6), Y(6)
      INTEGER KINDS(3)
      EXTERNAL CUBIC, BLEND, POLE, TAIL, LIMITS, CONE, OUTER
      DATA KINDS /2, 1, 1/
      TOL = SQRT(AMACH(0.)) / 10
      PI = ACOS(-1.)
      DO 10 I = 1, 6
        X(I) = I - 1
        Y(I) = CUBIC(X(I))
   10 CONTINUE
      CALL SIMP1(Y, 6, 1., S, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. S .EQ. 156.25, 'SIMP1')
      CALL TRAP(X, Y, 6, S, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. S .EQ. 162.5, 'TRAP')
      EPS = 0
      CALL SIMP2(2., 0., CUBIC, EPS, S, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S + 4) .LE. EPS, 'SIMP2')

      CALL AQC8(0., 2., OUTER, 0., TOL, 15, 511, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S - 1.6) .LT. TOL, 'AQC8')
      CALL AQN9(0., 2., BLEND, TOL, 0., 21, 2000, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 11100 .AND. ABS(S - 1) .LT. TOL, 'AQN9')
      CALL AQN9(-1., 3., POLE, TOL, 0., 21, 2000, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 12000 .AND. ABS(S - LOG(3.)) .LT. TOL, 'PV')
      CALL AQEH(TAIL, TOL, 0., 20, 689, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S - PI / 2) .LT. TOL, 'AQEH')
      CALL AQEI(TAIL, TOL, 0., 20, 645, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S - PI) .LT. TOL, 'AQEI')

C     exp(-x) over 0 < z < y < x, for x < 1 and for all x.
      CALL AQMC8(3, LIMITS, CONE, TOL, 0., 7, 511, S, ERR, N, ICON)
      CALL CHECK(ICON .EQ. 0, 'AQMC8')
      CALL CHECK(ABS(S - 1 + 2.5 * EXP(-1.)) .LT. TOL, 'finite cone')
      CALL AQME(3, KINDS, LIMITS, CONE, TOL, 0., 20, 705, S, ERR, N,
     &          ISF, ICON)
      CALL CHECK(ICON + ISF .EQ. 0 .AND. ABS(S - 1) .LT. TOL, 'AQME')
      END

      FUNCTION CUBIC(X)
      CUBIC = X ** 3
      END

      FUNCTION OUTER(X)
      EXTERNAL CUBIC
      CALL AQC8(0., X, CUBIC, 1E-5, 0., 15, 511, OUTER, ERR, N, ICON)
      END

      FUNCTION BLEND(X)
      BLEND = 0
      IF (X .LT. 1) BLEND = LOG(1 - X)
      IF (X .GT. 1) BLEND = 1 / SQRT(X - 1)
      END

      FUNCTION POLE(X)
      POLE = 0
      IF (X .NE. 0) POLE = 1 / X
      END

      FUNCTION TAIL(X)
      TAIL = (1 / HYPOT(1., X)) ** 2
      END

      SUBROUTINE LIMITS(K, X, A, B)
      REAL X(2)
      A = 0
      B = 1
      IF (K .GT. 1) B = X(K - 1)
      END

      FUNCTION CONE(X)
      REAL X(3)
      CONE = EXP(-X(1))
      END
