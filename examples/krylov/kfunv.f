C     The square root of [5 4; 4 5] is [2 1; 1 2].
      REAL A(2,2), V(2), Y(2), Z(2)
      INTEGER INFO(10)
      EXTERNAL ROOT
      DATA A /5., 4., 4., 5./, V /1., 0./
      CALL KDEN(A, 2, 2, IOP, ICON)
      CALL KFUNV(IOP, 2, 1, 0.5, ROOT, V, Y, 0., 0, INFO, ICON)
      IF (ICON .NE. 0 .OR. ABS(Y(1) - 2) .GT. 1E-3) STOP 1
C     The same by a function of our own.
      CALL KFUNV(IOP, 2, 0, 0., ROOT, V, Z, 0., 0, INFO, ICON)
      WRITE (6, *) Y, Z
      IF (ICON .NE. 0 .OR. ABS(Z(2) - 1) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END

      SUBROUTINE ROOT(Z, ZF, IER)
      COMPLEX Z, ZF
      ZF = SQRT(Z)
      END
