C     Faulty data, whose places SSL2_EXPLAIN=1 must name.
      PROGRAM PLACES
      REAL X(5), Y(5), C(5,5), D(5), E(5), XT(6), Z(5,5)
      DATA X /1, 2, 4, 4, 5/, Y /1, 2, 3, 4, 5/, XT /5, 1, 5, 3*0/
      CALL AKMIN(X, Y, 5, C, D, E, ICON)
      CALL BSC1(X, Y, Y, 5, 1, XT, 3, C, D, S, E, IVW, ICON)
      CALL LESQ1(X, Y, 5, 1, 3 - Y, C, E, ICON)
      X(2) = SQRT(-Y(1))
      CALL BIC3(Y, X, 5, 3, C, XT, E, ICON)
      CALL BSF1(1, X, 5, C, 0, 1.5, 1, F, E, ICON)
      Z = 0
      Z(4,2) = X(2)
      CALL BICD3(Y, 5, Y, 5, Z, 5, 3, C, XT, E, ICON)
      END
