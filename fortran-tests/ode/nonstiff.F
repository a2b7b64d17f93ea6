C     The solution is (sin x, cos x).
      PROGRAM SMOOTH
      REAL T(4,65), F(4,65), START(3), Y(2), VW(152)
      INTEGER IVW(11)
      COMMON /LAST/ XLAST, WORST
      EXTERNAL SUB, OUT, FUN
      DATA START /0., 0., 1./
      TOL = SQRT(AMACH(0.)) / 20
      DO 10 I = 1, 3
        T(I,1) = START(I)
   10 CONTINUE
      CALL RKG(T, F, 4, 3, 1 / 64., 65, SUB, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. T(1,65) .EQ. 1, 'RKG')
      CALL CHECK(ABS(F(2,65) - COS(1.)) .LT. 1E-9 + TOL, 'slope')

      WORST = 0
      H = -0.1
      CALL HAMNG(START, 3, H, -5., TOL, SUB, OUT, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. XLAST .EQ. -5, 'HAMNG')
      CALL CHECK(WORST .LT. 30 * TOL, 'every step')

      DO 30 METHOD = 1, 2
        X = 0
        Y(1) = 0
        Y(2) = 1
        ISW = 0
        EPSA = TOL
        EPSR = TOL
        DO 20 I = 1, 4
          IF (METHOD .EQ. 1) CALL ODRK1(X, Y, FUN, 2, 1. * I, ISW,
     &                                  EPSA, EPSR, VW, IVW, ICON)
          IF (METHOD .EQ. 2) CALL ODAM(X, Y, FUN, 2, 1. * I, ISW,
     &                                 EPSA, EPSR, VW, IVW, ICON)
          CALL CHECK(ICON .EQ. 10 .AND. X .EQ. I, 'arrived')
          CALL CHECK(ABS(Y(1) - SIN(X)) .LT. 10 * TOL, 'solution')
   20   CONTINUE
   30 CONTINUE
      END

      SUBROUTINE FUN(X, Y, YP)
      REAL Y(2), YP(2)
      YP(1) = Y(2)
      YP(2) = -Y(1)
      END

      SUBROUTINE SUB(YY, FF)
      REAL YY(3), FF(3)
      CALL FUN(YY(1), YY(2), FF(2))
      END

      SUBROUTINE OUT(YY, FF, N1, HH, IS)
      REAL YY(N1), FF(N1)
      COMMON /LAST/ XLAST, WORST
      XLAST = YY(1)
      WORST = MAX(WORST, ABS(FF(2) - COS(XLAST)))
      END
