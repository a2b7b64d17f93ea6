C     x**2 with a ripple of 0.01, by a polynomial and by two splines.
      PARAMETER (N = 41)
      REAL X(N), Y(N), W(N), R(N), C(12), XT(10), RNOR(3,8), VW(7*N)
      INTEGER IVW(60)
      DATA W /N*1/, XT /0, 1, 2, 7*0/, M /5/, NT /3/, I /1/
      X = [(J / 20.0, J = 0, N - 1)]
      Y = X**2 + [(0.01 * (-1)**J, J = 1, N)]
      CALL LESQ1(X, Y, N, M, W, C, VW, ICON)
      WRITE (6, *) M, C(1:M+1)
      CALL BSC1(X, Y, W, N, 3, XT, NT, C, R, SQ, VW, IVW, ICON)
      CALL BSF1(3, XT, NT, C, 0, 1.5, I, F1, VW, ICON)
      CALL BSC2(X, Y, W / 90, N, 3, XT, NT, 10, REAL(N), C, RNOR, VW,
     &          IVW, ICON)
      CALL BSF1(3, XT, NT, C, 0, 1.5, I, F2, VW, ICON)
      WRITE (6, *) F1, F2
      IF (M .NE. 2 .OR. ANY(ABS([F1, F2] - 2.25) .GT. 2E-3)) STOP 1
      END
