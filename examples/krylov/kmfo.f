C     A walker who steps right at rate 1 is in cell 11 at t = 10
C     with the probability exp(-10) 10**10 / 10!.
      REAL V(100), T(1), Y(100)
      INTEGER INFO(10)
      EXTERNAL STEP
      DATA V /1., 99*0./, T /10./
C     MODE = 0, so SOLVE and GSUM can be anything.
      CALL KMFO(STEP, STEP, STEP, 100, 0, IOP, ICON)
C     Keep only 10 vectors.
      CALL KSET(IOP, 1, 10., ICON)
      CALL KEXPV(IOP, 100, V, T, 1, Y, 100, 1E-4, 0, INFO, ICON)
      WRITE (6, *) Y(11), ' after', INFO(1), ' products'
      IF (ICON .NE. 0 .OR. ABS(Y(11) - 0.12511) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END

      SUBROUTINE STEP(IOP, N, X, Y, IER)
      REAL X(N), Y(N)
      Y = X - EOSHIFT(X, -1)
      END
