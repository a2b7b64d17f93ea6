C     A line with one bad value, spread out or given no weight.
      REAL X(7), Y(7), W(7), F1(7), F2(7), VW(10)
      DATA X /1, 2, 3, 4, 5, 6, 7/, Y /1, 2, 3, 9, 5, 6, 7/
      DATA W /1, 1, 1, 0, 1, 1, 1/
      CALL SMLE1(Y, 7, 1, 5, F1, ICON)
      CALL SMLE2(X, Y, 7, 1, 5, W, F2, VW, ICON)
      WRITE (6, *) F1(4), F2(4)
      IF (ABS(F1(4) - 5) + ABS(F2(4) - 4) .GT. 1E-5) STOP 1
      END
