C     Fits a exp(b t) to 3 * 2**t at t = 1, 2, 3, 4.
      REAL X(2), Y(2), F(4), VW(6,4)
      EXTERNAL FUN, JAC
      DATA X, Y, MAX1, MAX2 /4 * 1.0, 800, 800/
      CALL NOLF1(X, 2, FUN, 4, 0.0, MAX1, F, SUMS, VW, 6, ICON1)
      CALL NOLG1(Y, 2, FUN, JAC, 4, 0.0, MAX2, F, SUMS, VW, 6, ICON2)
      WRITE (6, *) X, MAX1, Y, MAX2
      IF (ICON1 + ICON2 .NE. 0) STOP 1
      IF (MAX(ABS(X(1) - 3), ABS(Y(1) - 3)) .GT. 1E-3) STOP 1
      END

      SUBROUTINE FUN(X, R)
      REAL X(2), R(4)
      DO 10 I = 1, 4
        R(I) = X(1) * EXP(X(2) * I) - 3 * 2**I
   10 CONTINUE
      END

      SUBROUTINE JAC(X, G, K)
      REAL X(2), G(K,2)
      DO 10 I = 1, 4
        G(I,1) = EXP(X(2) * I)
        G(I,2) = X(1) * I * G(I,1)
   10 CONTINUE
      END
