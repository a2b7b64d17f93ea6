      PROGRAM FITS
      PARAMETER (N = 17)
      REAL X(N), Y(N), W(N), R(N), C(8), XT(6), RNOR(3,5), VW(7*N)
      INTEGER IVW(30)
      DATA W /N*1/, XT /2, 0, 4, 3*0/, M /6/, NT /2/, I /0/
      TOL = 1000 * AMACH(0.)
      X = [(J / 4., J = 0, N - 1)]
      Y = X**2 - 1
      CALL LESQ1(X, Y, N, M, W, C, VW, ICON)
      CALL CHECK(M .EQ. 2 .AND. ABS(C(1) + 1) .LT. TOL, 'LESQ1')
      CALL SMLE1(Y, N, 3, 7, R, ICON)
      CALL CHECK(ALL(ABS(R - Y) .LT. TOL), 'SMLE1')
      CALL SMLE2(X, Y, N, 2, 5, W, R, VW, ICON)
      CALL CHECK(ALL(ABS(R - Y) .LT. TOL), 'SMLE2')
      CALL BSC1(X, Y, W, N, 2, XT, 3, C, R, SQ, VW, IVW, ICON)
      CALL CHECK(XT(1) .EQ. 0 .AND. ALL(ABS(R) .LT. TOL), 'BSC1')
      XT(2) = 4
      CALL BSC2(X, ABS(X - 1), W, N, 1, XT, NT, 6, TOL, C, RNOR, VW,
     &          IVW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. NT .EQ. 4, 'BSC2')
      CALL BSF1(1, XT, NT, C, -1, 4., I, F, VW, ICON)
      CALL CHECK(I .EQ. 3 .AND. ABS(F - 5) .LT. TOL, 'BSF1')
      END
