      PROGRAM LAPL
      REAL A(3), B(1), FT(4), T1(4), ERRV(4), VW(4)
      INTEGER NEPS(4)
      EXTERNAL DECAY
      DATA A /1, 2, 2/, B /1/
      CALL LAPS1(A, 2, B, 0, 0., .5, 4, 0., FT, T1, NEPS, ERRV, ICON)
      CALL CHECK(ICON .EQ. 0 .AND.
     &           ALL(ABS(FT - EXP(-T1) * SIN(T1)) .LT. 1E-4), 'LAPS1')
      A(2) = -2
      CALL HRWIZ(A, 2, 1, IFLG, SA, VW, ICON)
      CALL CHECK(IFLG .EQ. 1 .AND. ABS(SA - 1) .LT. 1E-6, 'HRWIZ')
      CALL LAPS2(A, 2, B, 0, 0., .5, 4, 0., FT, T1, NEPS, ERRV, IFLG,
     &           VW, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. IFLG .EQ. 1 .AND.
     &           ALL(ABS(FT - EXP(T1) * SIN(T1)) .LT. 4E-4), 'LAPS2')
      CALL LAPS3(DECAY, .5, .5, 4, 0., -1., FT, T1, NEPS, ERRV, ICON)
      CALL CHECK(ICON .EQ. 0 .AND.
     &           ALL(ABS(FT - EXP(-T1)) .LT. 1E-4), 'LAPS3')
      END

      FUNCTION DECAY(S)
      COMPLEX S
      DECAY = AIMAG(1 / (S + 1))
      END
