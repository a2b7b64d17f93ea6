C     A stiff equation with the solution cos x, tabulated at x = 1..5.
      REAL Y(1), EPSV(1), VW(88)
      INTEGER IVW(26)
      EXTERNAL FUN, JAC
      DATA X, Y, EPSV, EPSR, H, ISW /0.0, 1.0, 1E-6, 1E-5, 1E-5, 0/
      DO 10 I = 1, 5
        CALL ODGE(X, Y, FUN, 1, REAL(I), ISW, EPSV, EPSR, 10, H, JAC,
     &            VW, IVW, ICON)
        WRITE (6, *) X, Y(1), COS(X)
        IF (ICON .NE. 10 .OR. ABS(Y(1) - COS(X)) .GT. 1E-4) STOP 1
   10 CONTINUE
      END

      SUBROUTINE FUN(X, Y, YP)
      REAL Y(1), YP(1)
      YP(1) = -1E4 * (Y(1) - COS(X)) - SIN(X)
      END

      SUBROUTINE JAC(X, Y, PD, K)
      REAL Y(1), PD(K,K)
      PD(1,1) = -1E4
      END
