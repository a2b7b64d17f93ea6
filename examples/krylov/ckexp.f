C     H = [0 -i; i 0] turns (1, 0) into (cos t, sin t).
      COMPLEX H(2), V(2), Y(2), W(2)
      REAL T(1)
      INTEGER JA(2), IA(3), INFO(10)
      EXTERNAL SPIN
      DATA H /(0., -1.), (0., 1.)/, JA /2, 1/, IA /1, 2, 3/
      DATA V /1., 0./, T /2./
      CALL CKCSR(H, JA, IA, 2, 2, IOP, ICON)
      CALL CKEXP(IOP, 2, (0., 1.), V, T, 1, Y, 2, 0., 0, INFO, ICON)
      IF (ICON .NE. 0 .OR. ABS(Y(2) - SIN(2.)) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
C     The same without a matrix.
      CALL CKMFO(SPIN, SPIN, 2, 1, IOP, ICON)
      CALL CKEXP(IOP, 2, (0., 1.), V, T, 1, W, 2, 0., 0, INFO, ICON)
      WRITE (6, *) Y, W
      IF (ICON .NE. 0 .OR. ABS(W(1) - COS(2.)) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END

      SUBROUTINE SPIN(IOP, N, X, Y, IER)
      COMPLEX X(2), Y(2)
      Y = (0., 1.) * (/ -X(2), X(1) /)
      END
