C     Tables of x**3 and of x y, read between their points.
      REAL X(5), Y(5), DY(5), Z(5,5), VW(50)
      DATA X /0, 1, 2, 3, 4/
      Y = X**3
      DY = 3 * X**2
      Z = SPREAD(X, 2, 5) * SPREAD(X, 1, 5)
      M = 5
      EPS = 0
      CALL AKLAG(X, Y, 5, 1.5, M, EPS, F1, VW, ICON)
      M = -2
      CALL AKHER(X, Y, DY, 5, 1.5, M, EPS, F2, VW, ICON)
      ISW = 0
      IX = 2
      IY = 3
      CALL AKMID(X, 5, X, 5, Z, 5, ISW, 1.5, IX, 2.25, IY, F3, VW, ICON)
      WRITE (6, *) F1, F2, F3
      IF (ANY(ABS([F1, F2, F3] - 3.375) .GT. 1E-5)) STOP 1
      END
