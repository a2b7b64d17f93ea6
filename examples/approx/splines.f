C     Quintics through a period of sin x. Each integrates to 2 at pi.
      PARAMETER (N = 17, M = 5, PI = 3.14159265)
      REAL X(N), Y(N), C(N+M-1), XT(N-M+1), LOW(2,2), HIGH(2,2)
      REAL F(4), VW(200)
      DATA LOW /1, 1, 0, 0/, HIGH /-1, -1, 0, 0/, I /1/
      X = [(PI * J / 8, J = 0, N - 1)]
      Y = SIN(X)
      CALL BIC1(X, Y, LOW, N, M, C, VW, ICON)
      CALL BIF1(X, N, M, C, -1, PI, I, F(1), VW, ICON)
      CALL BIC2(X, Y, HIGH, N, M, C, VW, ICON)
      CALL BIF2(X, N, M, C, -1, PI, I, F(2), VW, ICON)
      CALL BIC3(X, Y, N, M, C, XT, VW, ICON)
      CALL BIF3(X, N, M, C, XT, -1, PI, I, F(3), VW, ICON)
      CALL BIC4(X, Y, N, M, C, VW, ICON)
      CALL BIF4(X, N, M, C, -1, PI, I, F(4), VW, ICON)
      WRITE (6, *) F
      IF (ANY(ABS(F - 2) .GT. 1E-4)) STOP 1
      END
