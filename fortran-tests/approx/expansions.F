      PROGRAM EXPAND
      REAL C(66), TAB(63)
      EXTERNAL EVEN, ODD
      TOL = 200 * AMACH(0.)
      PI = ACOS(-1.)
      CALL FCOSF(PI, EVEN, 0., TOL, 9, 65, C, N, ERR, TAB, ICON)
      CALL CHECK(ICON .EQ. 0, 'FCOSF')
      CALL ECOSP(PI, C, N, 7., F, ICON)
      CALL CHECK(ABS(F - EVEN(7.)) .LT. TOL, 'ECOSP')
      CALL FSINF(PI, ODD, TOL, 0., 8, 64, C, N, ERR, TAB, ICON)
      CALL CHECK(ICON .EQ. 0, 'FSINF')
      CALL ESINP(PI, C, N, -2., F, ICON)
      CALL CHECK(ABS(F - ODD(-2.)) .LT. TOL, 'ESINP')
      CALL FCHEB(0., 2., ODD, TOL, 0., 9, 65, C, N, ERR, TAB, ICON)
      CALL ICHEB(0., 2., C, N, ICON)
      CALL ECHEB(0., 2., C, N, 0., F0, ICON)
      CALL ECHEB(0., 2., C, N, 2., F, ICON)
      CALL CHECK(ABS(F - F0 - EVEN(0.) + EVEN(2.)) .LT. TOL, 'ICHEB')
      CALL GCHEB(0., 2., C, N, ICON)
      CALL ECHEB(0., 2., C, N, 1., F, ICON)
      CALL CHECK(ABS(F - ODD(1.)) .LT. TOL, 'GCHEB')
      END

      FUNCTION EVEN(T)
      EVEN = EXP(COS(T))
      END

      FUNCTION ODD(T)
      ODD = SIN(T) * EXP(COS(T))
      END
