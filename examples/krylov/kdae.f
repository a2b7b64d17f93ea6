C     y' = -y + (2, 0) - (p, p) with y1 + y2 = 0, from rest:
C     y1 = 1 - exp(-t) and p = 1.
      REAL A(2), C(2), Y0(2), T(1), Y(2), P(1)
      INTEGER JC(2), IC(2), INFO(10)
      EXTERNAL FUN, JAC, CON
      DATA A /1., 1./, C /1., 1./, JC /1, 2/, IC /1, 3/
      DATA Y0 /0., 0./, T /1./
      CALL KBND(A, 2, 0, 0, IOP, ICON)
      CALL KDAE(IOP, 2, C, JC, IC, 1, 2, FUN, JAC, CON, 0., Y0, T, 1,
     &          Y, 2, P, 1, 0., 0, INFO, ICON)
      WRITE (6, *) Y, P
      IF (ICON .NE. 0 .OR. ABS(Y(1) - 0.632121) .GT. 1E-3) STOP 1
      IF (ABS(P(1) - 1) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END

      SUBROUTINE FUN(T, N, Y, F, IER)
      REAL Y(2), F(2)
      F = (/ 2., 0. /)
      END

      SUBROUTINE JAC(T, N, Y, JOP, IER)
      END

      SUBROUTINE CON(T, NC, D, DP, IER)
      D = 0
      DP = 0
      END
