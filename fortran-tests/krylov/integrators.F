C     Every integrator, on equations whose solution is (1, 2, 3) cos t.
      PROGRAM EVOLVE
      REAL A(3), Y0(3), YP0(3), T(1), Y(3), YP(3), C(2), P(1)
      INTEGER JC(2), IC(2), INFO(10), LINEAR(4), NONLIN(4)
      EXTERNAL G1, G2, FUN, JAC, CON
      DATA A /1., 10., 30./, Y0 /1., 2., 3./, YP0 /3*0./, T /1./
      DATA C /1., 1./, JC /1, 3/, IC /1, 3/
      DATA LINEAR /0, 13, 20, 30/, NONLIN /0, 20, 50, 60/
      TOL = MAX(1E-5, 100 * SQRT(AMACH(0.)))
      CALL KBND(A, 3, 0, 0, IOP, ICON)
C     A hopeless run, as in the sweep, takes all the steps it is allowed.
      CALL KSET(IOP, 5, 2E4, ICON)
      CALL KLIN2(IOP, 3, G2, 0., Y0, YP0, T, 1, Y, YP, 3, 0., 0, INFO,
     &           ICON)
      CALL CHECK(ICON .EQ. 0 .AND. INFO(9) .EQ. 11, 'KLIN2')
      CALL CHECK(NORM2(YP + SIN(1.) * Y0) .LT. TOL, 'velocity')
      CALL KDAE(IOP, 3, C, JC, IC, 1, 2, FUN, JAC, CON, 0., Y0, T, 1,
     &          Y, 3, P, 1, 0., 0, INFO, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(P(1)) .LT. 30 * TOL, 'KDAE')
      CALL CHECK(NORM2(Y - COS(1.) * Y0) .LT. TOL, 'constrained')
      CALL KSET(IOP, 6, 2., ICON)
      CALL KSET(IOP, 9, 2., ICON)
      DO 10 I = 1, 4
        IF (I .EQ. 3) CALL KSET(IOP, 10, 1. / 256, ICON)
        CALL KLIN1(IOP, 3, G1, 0., Y0, T, 1, Y, 3, 0., LINEAR(I), INFO,
     &             ICON)
        CALL CHECK(ICON .EQ. 0, 'KLIN1')
        CALL KPARA(IOP, 3, G1, 0., 1., Y0, T, 1, YP, 3, 0., LINEAR(I),
     &             INFO, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. ALL(YP .EQ. Y), 'KPARA')
        CALL CHECK(NORM2(Y - COS(1.) * Y0) .LT. TOL, 'linear')
        CALL KNLIN(IOP, 3, FUN, JAC, 0., Y0, T, 1, Y, 3, 0., NONLIN(I),
     &             INFO, ICON)
        CALL CHECK(ICON .EQ. 0, 'KNLIN')
C       Euler's method is of order 1.
        IF (I .EQ. 4) TOL = 0.02
   10   CALL CHECK(NORM2(Y - COS(1.) * Y0) .LT. TOL, 'nonlinear')
      CALL KFREE(IOP, ICON)
      END

      RECURSIVE SUBROUTINE G1(T, N, GT, IER)
      REAL GT(3)
      GT = (/ 1, 2, 3 /) * ((/ 1, 10, 30 /) * COS(T) - SIN(T))
      END

      SUBROUTINE G2(T, N, GT, IER)
      REAL GT(3)
      GT = (/ 0, 18, 87 /) * COS(T)
      END

      RECURSIVE SUBROUTINE FUN(T, N, Y, F, IER)
      REAL Y(3), F(3)
      CALL G1(T, N, F, IER)
      F = F + ((/ 1, 2, 3 /) * COS(T))**2 - Y**2
      END

      RECURSIVE SUBROUTINE JAC(T, N, Y, JOP, IER)
      REAL Y(3)
      CALL KBND(-2 * Y, N, 0, 0, JOP, IER)
      END

      RECURSIVE SUBROUTINE CON(T, NC, D, DP, IER)
      D = 4 * COS(T)
      DP = -4 * SIN(T)
      END
