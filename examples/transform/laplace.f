C     1/(s**2 - 1) gives sinh t, and 1/sqrt(s) gives 1/sqrt(pi t).
C     LAPS1 is called as LAPS2 is, without IFLG and VW.
      REAL A(3), B(1), FT(2), T1(2), ERRV(2), VW(4)
      INTEGER NEPS(2)
      EXTERNAL ROOT
      DATA A /1, 0, -1/, B /1/
      CALL HRWIZ(A, 2, 1, IFLG, SA, VW, ICON)
      CALL LAPS2(A, 2, B, 0, 1.0, 1.0, 2, 0.0, FT, T1, NEPS, ERRV,
     &           IFLG, VW, ICON)
      WRITE (6, *) SA, FT
      IF (ABS(FT(2) / SINH(2.0) - 1) .GT. 1E-4) STOP 1
      CALL LAPS3(ROOT, 1.0, 1.0, 2, 0.0, 0.0, FT, T1, NEPS, ERRV, ICON)
      WRITE (6, *) FT
      IF (ABS(FT(1) * SQRT(ACOS(-1.0)) - 1) .GT. 3E-4) STOP 1
      END

      FUNCTION ROOT(S)
      COMPLEX S
      ROOT = AIMAG(1 / SQRT(S))
      END
