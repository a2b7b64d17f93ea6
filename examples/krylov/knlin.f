C     y' = y - y**2, y(0) = 1/2, has the solution 1/(1 + exp(-t)).
      REAL A(1), Y0(1), T(1), Y(1)
      INTEGER INFO(10)
      EXTERNAL FUN, JAC
      DATA A /-1./, Y0 /0.5/, T /2./
      CALL KBND(A, 1, 0, 0, IOP, ICON)
      CALL KNLIN(IOP, 1, FUN, JAC, 0., Y0, T, 1, Y, 1, 1E-4, 0, INFO,
     &           ICON)
      WRITE (6, *) Y, ' in', INFO(7), ' steps'
      IF (ICON .NE. 0 .OR. ABS(Y(1) - 0.880797) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END

      SUBROUTINE FUN(T, N, Y, F, IER)
      REAL Y(N), F(N)
      F = -Y**2
      END

      SUBROUTINE JAC(T, N, Y, JOP, IER)
      REAL Y(N)
      CALL KBND(-2 * Y, N, 0, 0, JOP, IER)
      END
