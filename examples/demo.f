C     Five problems with known answers, solved as a FORTRAN 77 program
C     written for SSL II would solve them.
      PROGRAM DEMO
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      DIMENSION A(3,3), B(3), VW(108), IP(3), R(2,2), ER(2), EI(2)
      DIMENSION EV(2,2), Y(2), EPSV(2), IVW(27)
      EXTERNAL F, STIFF, NOJAC
      DATA A /2D0, -3D0, -2D0, 1D0, -1D0, 1D0, -1D0, 2D0, 2D0/
      DATA B /8D0, -11D0, -3D0/, R /1D0, 3D0, -2D0, 1D0/
      DATA Y /2D0, -1001D0/, EPSV /2*1D-12/
      WRITE (6, '(40X, A, 15X, A, 2X, A)') 'computed', 'known', 'ICON'

      CALL DLAX(A, 3, 3, B, 0D0, 1, IS, VW, IP, ICON)
      CALL SHOW('DLAX   x(1) of A x = b', B(1), 2D0, 1D-14, ICON)
      CALL SHOW('       x(2)', B(2), 3D0, 1D-14, ICON)
      CALL SHOW('       x(3)', B(3), -1D0, 1D-14, ICON)

      CALL DEIG1(R, 2, 2, 0, ER, EI, EV, VW, ICON)
      CALL SHOW('DEIG1  Re of an eigenvalue', ER(1), 1D0, 1D-14, ICON)
      CALL SHOW('       Im', EI(1), SQRT(6D0), 1D-14, ICON)

      CALL DBIN(10D0, 5, BI, ICON)
      CALL SHOW('DBIN   I_5(10)', BI, 777.18828640325996D0, 1D-14, ICON)

      CALL DAQE(0D0, 1D0, F, 0D0, 1D-12, 20, 641, S, ERR, N, ICON)
      CALL SHOW('DAQE   log(x)/sqrt(x), 0..1', S, -4D0, 1D-12, ICON)

      X = 0D0
      H = 1D-5
      EPSR = 1D-10
      ISW = 0
      CALL DODGE(X, Y, STIFF, 2, 1D0, ISW, EPSV, EPSR, 11, H, NOJAC,
     &           VW, IVW, ICON)
      CALL SHOW('DODGE  stiff system, y(1)', Y(1), EXP(-1D0), 1D-8,
     &          ICON)
      END

      SUBROUTINE SHOW(TITLE, VALUE, EXACT, TOL, ICON)
      CHARACTER*(*) TITLE
      CHARACTER*28 PADDED
      DOUBLE PRECISION VALUE, EXACT, TOL
      PADDED = TITLE
      WRITE (6, '(A, 2F20.13, I6)') PADDED, VALUE, EXACT, ICON
      IF (ICON .GE. 10000) STOP 1
      IF (.NOT. ABS(VALUE - EXACT) .LE. TOL * ABS(EXACT)) STOP 1
      END

      DOUBLE PRECISION FUNCTION F(X)
      DOUBLE PRECISION X
      F = LOG(X) / SQRT(X)
      END

C     y(1) = exp(-x) + exp(-1000 x).
      SUBROUTINE STIFF(X, Y, YP)
      DOUBLE PRECISION X, Y(2), YP(2)
      YP(1) = Y(2)
      YP(2) = -1000D0 * Y(1) - 1001D0 * Y(2)
      END

      SUBROUTINE NOJAC(X, Y, PD, K)
      END
