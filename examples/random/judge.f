C     Evenly spaced numbers pass the frequency test, but not that of runs.
      PARAMETER (N = 1000)
      REAL A(N), VW(3)
      INTEGER IVW(12)
      A = [((I - 0.5) / N, I = 1, N)]
      CALL RATF1(A, N, 10, 5.0, 0, IEVEN, VW, IVW, ICON)
      CALL RATR1(A, N, 4, 5.0, 0, IRUNS, VW, IVW, ICON)
      WRITE (6, *) IEVEN, IRUNS
      IF (IEVEN .NE. 0 .OR. IRUNS .NE. 1) STOP 1
      END
