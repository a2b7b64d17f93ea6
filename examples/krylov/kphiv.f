C     2 y' = -diag(0, 2) y + (2, 2), y(0) = 0, has the solution
C     (t, 1 - exp(-t)).
      REAL A(2), AM(2), V(2,2), T(1), Y(2)
      INTEGER INFO(10)
      DATA A /0., 2./, AM /2., 2./, V /0., 0., 2., 2./, T /3./
      CALL KBND(A, 2, 0, 0, IOP, ICON)
      CALL KBND(AM, 2, 0, 0, MASS, ICON)
      CALL KLINK(IOP, 1, MASS, ICON)
      CALL KFREE(MASS, ICON)
      CALL KPHIV(IOP, 2, V, 1, T, 1, Y, 2, 0., 0, INFO, ICON)
      WRITE (6, *) Y
      IF (ICON .NE. 0 .OR. ABS(Y(1) - 3) .GT. 1E-3) STOP 1
      IF (ABS(Y(2) - 1 + EXP(-3.)) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END
