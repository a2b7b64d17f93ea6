C     Resonance: y'' = -y + 2 cos t from rest has the solution t sin t.
      REAL A(1), REST(1), T(1), Y(1), YP(1)
      INTEGER INFO(10)
      EXTERNAL G
      DATA A /1./, REST /0./, T /20./
      CALL KBND(A, 1, 0, 0, IOP, ICON)
      CALL KLIN2(IOP, 1, G, 0., REST, REST, T, 1, Y, YP, 1, 1E-4, 0,
     &           INFO, ICON)
      WRITE (6, *) Y, YP
      IF (ICON .NE. 0 .OR. ABS(Y(1) - 20 * SIN(20.)) .GT. 1E-2) STOP 1
      CALL KFREE(IOP, ICON)
      END

      SUBROUTINE G(T, N, GT, IER)
      REAL GT(N)
      GT = 2 * COS(T)
      END
