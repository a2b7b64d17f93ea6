C     The solution is (exp(-x), -exp(-x)); the other eigenvalue is -50.
      PROGRAM GEAR
      REAL Y(2), EPSV(2), VW(108), VW2(108)
      INTEGER IVW(27), IVW2(27)
      EXTERNAL FUN, JAC
      DO 20 I = 0, 7
        MF = 10 * (I / 4 + 1) + MOD(I, 4)
        X = 0
        Y(1) = 1
        Y(2) = -1
        EPSV(1) = 0
        EPSV(2) = 0
        EPSR = SQRT(AMACH(0.)) / 50
        H = 1E-5
        ISW = 110
   10   CALL ODGE(X, Y, FUN, 2, 1., ISW, EPSV, EPSR, MF, H, JAC, VW,
     &            IVW, ICON)
        CALL CHECK(ABS(Y(1) * EXP(X) - 1) .LT. 100 * EPSR, 'step')
        IF (ICON .EQ. 0) GO TO 10
        CALL CHECK(ICON .EQ. 10 .AND. X .EQ. 1 .AND. ISW .EQ. 11, 'end')

C       Go on from a checkpoint, in other arrays and by another method.
        OPEN (NEWUNIT=IU, STATUS='SCRATCH', FORM='UNFORMATTED')
        WRITE (IU) VW, IVW
        REWIND IU
        READ (IU) VW2, IVW2
        CLOSE (IU)
        ISW = 1001
        CALL ODGE(X, Y, FUN, 2, 3., ISW, EPSV, EPSR, 10, H, JAC, VW2,
     &            IVW2, ICON)
        CALL CHECK(ICON .EQ. 10 .AND. ISW .EQ. 1, 'continued')
        CALL CHECK(ABS(Y(2) * EXP(X) + 1) .LT. 100 * EPSR, 'solution')
C       On through underflow, which -Ofast makes abrupt.
        XEND = -1.1 * LOG(AFMIN(0.))
        CALL ODGE(X, Y, FUN, 2, XEND, ISW, EPSV, EPSR, 10, H, JAC, VW2,
     &            IVW2, ICON)
        CALL CHECK(ICON .EQ. 10, 'underflow')
        CALL CHECK(ABS(Y(1)) .LT. 100 * AFMIN(0.), 'vanished')
   20 CONTINUE
      END

      SUBROUTINE FUN(X, Y, YP)
      REAL Y(2), YP(2)
      YP(1) = Y(2)
      YP(2) = -50 * Y(1) - 51 * Y(2)
      END

      SUBROUTINE JAC(X, Y, PD, K)
      REAL Y(2), PD(K,K)
      PD(1,2) = 1
      PD(2,1) = -50
      PD(2,2) = -51
      END
