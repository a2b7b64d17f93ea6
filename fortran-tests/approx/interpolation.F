      PROGRAM INTERP
      PARAMETER (N = 7)
      REAL X(N), Y(N), C(N+2), D(N), E(N), XT(N), DY(2,1), DV(1,3)
      REAL VW(60)
      DATA X /0, .5, 1, 2, 2.25, 3, 4/
      TOL = 1000 * AMACH(0.)
      Y = X**3

C     One variable is both N and M.
      M = N
      EPS = 0
      CALL AKLAG(X, Y, M, 1.5, M, EPS, F, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(F - 3.375) .LT. TOL, 'AKLAG')
      M = -2
      CALL AKHER(X, Y, 3 * X**2, N, 1.5, M, EPS, F, VW, ICON)
      CALL CHECK(M .EQ. 2 .AND. ABS(F - 3.375) .LT. TOL, 'AKHER')
      CALL SPLV(X, Y, N, [4, 4], D, [1.5], 1, DV, 1, VW, ICON)
      CALL CHECK(ALL(ABS(DV(1,:) - [3.375, 6.75, 9.]) .LT. TOL), 'SPLV')
      CALL INSPL(X, Y, [0., 24.], N, C, D, E, ICON)
      CALL CHECK(ALL(ABS(E(:N-1) - 1) .LT. TOL), 'INSPL')
      CALL AKMIN(X, 2 * X, N, C, D, E, ICON)
      CALL CHECK(ALL(C(:N-1) .EQ. 2), 'AKMIN')

C     A right guess may be a constant or a DO variable.
      DY(:,1) = [0, 48]
      CALL BIC1(X, Y, DY, N, 3, C, VW, ICON)
      CALL BIF1(X, N, 3, C, 1, 1.5, 3, F, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(F - 6.75) .LT. TOL, 'BIF1')
      DY(:,1) = [0, 24]
      CALL BIC2(X, Y, DY, N, 3, C, VW, ICON)
      DO 10 J = 1, N - 1
        CALL BIF2(X, N, 3, C, 0, X(J), J, F, VW, ICON)
        CALL CHECK(ICON .EQ. 0 .AND. ABS(F - Y(J)) .LT. TOL, 'BIF2')
   10 CONTINUE
      I = -7
      CALL BIC3(X, Y, N, 3, C, XT, VW, ICON)
      CALL BIF3(X, N, 3, C, XT, -1, 4., I, F, VW, ICON)
      CALL CHECK(ICON .EQ. 10000 .AND. I .EQ. N - 1 .AND.
     &           ABS(F - 64) .LT. TOL, 'BIF3')
      CALL BIC4(X, Y, N, 3, C, VW, ICON)
      CALL BIF4(X, N, 3, C, 0, 0., 1, F, VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(F - 64) .LT. TOL, 'BIF4')
      END
