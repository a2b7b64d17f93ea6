C     Takes ODRK1, ODAM and ODGE one unit of x further along (sin x,
C     cos x), from the file that the last process left. Their results
C     must be those of an unbroken run, to the last bit.
      DOUBLE PRECISION X(3), Y(2,3), VW(152,3), H, LEFT(2,3)
      INTEGER ISW(3), IVW(27,3)
      LOGICAL SAVED
      CALL START(X, Y, ISW, H)
      INQUIRE (FILE='state', EXIST=SAVED)
      OPEN (8, FILE='state', FORM='UNFORMATTED')
      IF (SAVED) READ (8) X, Y, ISW, H, VW, IVW
      CALL ONWARD(X, Y, ISW, H, VW, IVW)
      CALL CHECK(ALL(ABS(Y(1,:) - SIN(X)) .LT. 1D-7), 'solution')
      REWIND 8
      WRITE (8) X, Y, ISW, H, VW, IVW
      WRITE (6, '(3F4.0)') X

      LEFT = Y
      LEGS = NINT(X(1))
      CALL START(X, Y, ISW, H)
      DO 10 I = 1, LEGS
         CALL ONWARD(X, Y, ISW, H, VW, IVW)
   10 CONTINUE
      CALL CHECK(ALL(Y .EQ. LEFT), 'as if unbroken')
      END

      SUBROUTINE START(X, Y, ISW, H)
      DOUBLE PRECISION X(3), Y(2,3), H
      INTEGER ISW(3)
      X = 0
      Y(1,:) = 0
      Y(2,:) = 1
      ISW = 0
      H = 1D-5
      END

      SUBROUTINE ONWARD(X, Y, ISW, H, VW, IVW)
      DOUBLE PRECISION X(3), Y(2,3), VW(152,3), TOL(2), H
      INTEGER ISW(3), IVW(27,3), ICON(3)
      EXTERNAL FUN
      TOL = 1D-10
      CALL DODRK1(X(1), Y(1,1), FUN, 2, X(1) + 1, ISW(1), TOL(1),
     &            TOL(2), VW(1,1), IVW(1,1), ICON(1))
      CALL DODAM(X(2), Y(1,2), FUN, 2, X(2) + 1, ISW(2), TOL(1),
     &           TOL(2), VW(1,2), IVW(1,2), ICON(2))
      CALL DODGE(X(3), Y(1,3), FUN, 2, X(3) + 1, ISW(3), TOL, 1D-10,
     &           11, H, FUN, VW(1,3), IVW(1,3), ICON(3))
      CALL CHECK(ALL(ICON .EQ. 10), 'arrived')
      END

      SUBROUTINE FUN(X, Y, YP)
      DOUBLE PRECISION X, Y(2), YP(2)
      YP(1) = Y(2)
      YP(2) = -Y(1)
      END
