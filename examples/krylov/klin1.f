C     y' = -y + cos t + sin t, y(0) = 0, has the solution sin t.
      REAL A(1), Y0(1), T(2), Y(1,2), FIRST(1,2), SECOND(1,2)
      INTEGER INFO(10)
      EXTERNAL G
      DATA A /1./, Y0 /0./, T /1., 2./
      CALL KBND(A, 1, 0, 0, IOP, ICON)
      CALL KLIN1(IOP, 1, G, 0., Y0, T, 2, Y, 1, 0., 0, INFO, ICON)
      IF (ICON .NE. 0 .OR. ABS(Y(1,2) - SIN(2.)) .GT. 1E-3) STOP 1
C     The same as two shares, which could be found on two ranks.
      CALL KPARA(IOP, 1, G, 0., 1., Y0, T, 2, FIRST, 1, 0., 0, INFO,
     &           ICON)
      CALL KPARA(IOP, 1, G, 1., 2., Y0, T, 2, SECOND, 1, 0., 0, INFO,
     &           ICON)
      WRITE (6, *) Y, FIRST + SECOND
      IF (MAXVAL(ABS(FIRST + SECOND - Y)) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END

      SUBROUTINE G(T, N, GT, IER)
      REAL GT(N)
      GT = COS(T) + SIN(T)
      END
