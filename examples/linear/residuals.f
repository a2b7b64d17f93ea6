C     [2 1; 1 3] times (1, 2), then taken away three times.
      REAL A(2,2), S(3), X(2), Y(2)
      COMPLEX ZA(1,1), ZX(1), ZY(1)
      DATA A /2., 1., 1., 3./, S /2., 1., 3./, X /1., 2./
      DATA ZA /(0., 1.)/, ZX /(0., 1.)/
      CALL MAV(A, 2, 2, 2, X, Y, ICON)
      CALL MSV(S, -2, X, Y, ICON)
      CALL MSBV(S, -2, 1, X, Y, ICON)
      CALL MBV(A, -2, 1, 1, X, Y, ICON)
      CALL MCV(ZA, 1, 1, 1, ZX, ZY, ICON)
      WRITE (6, *) Y, ZY
      IF (Y(2) .NE. -14 .OR. ZY(1) .NE. (-1., 0.)) STOP 1
      END
