C     y'' = -y with y(0) = 0 and y'(0) = 1 has the solution sin x.
      REAL Y(2), VW(58)
      INTEGER IVW(5)
      EXTERNAL FUN
      DATA X, Y, EPSA, EPSR, ISW /0.0, 0.0, 1.0, 1E-6, 1E-6, 0/
      DO 10 I = 1, 5
        CALL ODRK1(X, Y, FUN, 2, REAL(I), ISW, EPSA, EPSR, VW, IVW,
     &             ICON)
        WRITE (6, *) X, Y(1), SIN(X)
        IF (ICON .NE. 10 .OR. ABS(Y(1) - SIN(X)) .GT. 3E-5) STOP 1
   10 CONTINUE
      END

      SUBROUTINE FUN(X, Y, YP)
      REAL Y(2), YP(2)
      YP(1) = Y(2)
      YP(2) = -Y(1)
      END
