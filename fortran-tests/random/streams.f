      PROGRAM RANDOM
      PARAMETER (N = 10000)
      REAL U(N), A(N), VW(12)
      INTEGER IA(N), IVW(128)
      IX = 0
      CALL RANU2(IX, U, N, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. IX .EQ. 364386016, 'RANU2')
      IX = 0
      CALL RANE2(2., IX, A, N, ICON)
      CALL CHECK(ALL(ABS(EXP(-A / 2) - U) .LT. 1E-6), 'RANE2')
      IX = 0
      CALL RANN1(0., 1., IX, A, N, ICON)
      CALL CHECK(ALL(ABS(ERFC(-A / SQRT(2.)) / 2 - U) .LT. 4E-4),
     &           'RANN1')
      IX = 0
      CALL RANN2(0., 1., IX, A, N, ICON)
      CALL CHECK(ABS(A(1)**2 + A(2)**2 + 2 * LOG(U(1))) .LT. 1E-6,
     &           'RANN2')
      IX = 0
      CALL RANP2(1., IX, IA, N, VW, IVW, ICON)
      CALL CHECK(ALL((IA .EQ. 0) .EQV. (U .LT. EXP(-1.))), 'RANP2')
      IX = 0
      CALL RANB2(2, .5, IX, IA, N, VW, IVW, ICON)
      CALL CHECK(ALL((IA .EQ. 2) .EQV. (U .GE. .75)), 'RANB2')
      CALL RANU3(IX, A, N / 2, 0, IVW, ICON)
      CALL RANU3(IX, A(N / 2 + 1), N / 2, 1, IVW, ICON)
      CALL RATF1(A, N, 10, 1., 0, IFLG, VW, IVW, ICON)
      CALL CHECK(IFLG .EQ. 0 .AND. SUM(IVW(:10)) .EQ. N, 'RATF1')
      CALL RATR1(U, N, 5, 1., 0, IFLG, VW, IVW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. IFLG .EQ. 0, 'RATR1')
      END
