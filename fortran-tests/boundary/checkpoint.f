C     Takes ODRK1, ODAM and ODGE one unit of x further along (sin x,
C     cos x), from the file that the last process left.
      DOUBLE PRECISION X(3), Y(2,3), VW(152,3), TOL(2), H
      INTEGER ISW(3), IVW(27,3), ICON(3)
      LOGICAL SAVED
      EXTERNAL FUN
      DATA X, Y, ISW /3 * 0D0, 0D0, 1D0, 0D0, 1D0, 0D0, 1D0, 3 * 0/
      DATA TOL, H /2 * 1D-10, 1D-5/
      INQUIRE (FILE='state', EXIST=SAVED)
      OPEN (8, FILE='state', FORM='UNFORMATTED')
      IF (SAVED) READ (8) X, Y, ISW, H, VW, IVW
      CALL DODRK1(X(1), Y(1,1), FUN, 2, X(1) + 1, ISW(1), TOL(1),
     &            TOL(2), VW(1,1), IVW(1,1), ICON(1))
      CALL DODAM(X(2), Y(1,2), FUN, 2, X(2) + 1, ISW(2), TOL(1),
     &           TOL(2), VW(1,2), IVW(1,2), ICON(2))
      CALL DODGE(X(3), Y(1,3), FUN, 2, X(3) + 1, ISW(3), TOL, 1D-10,
     &           11, H, FUN, VW(1,3), IVW(1,3), ICON(3))
      CALL CHECK(ALL(ICON .EQ. 10), 'arrived')
      CALL CHECK(ALL(ABS(Y(1,:) - SIN(X)) .LT. 1D-7), 'solution')
      REWIND 8
      WRITE (8) X, Y, ISW, H, VW, IVW
      WRITE (6, '(3F4.0)') X
      END

      SUBROUTINE FUN(X, Y, YP)
      DOUBLE PRECISION X, Y(2), YP(2)
      YP(1) = Y(2)
      YP(2) = -Y(1)
      END
