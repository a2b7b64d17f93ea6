C     Seven samples from one stream, each with the mean 0.5.
      PARAMETER (N = 10000)
      REAL A(N,5), VW(11), MEAN(7)
      INTEGER IA(N,2), IVW(128)
      IX = 0
      CALL RANU2(IX, A(1,1), N, ICON)
      CALL RANU3(IX, A(1,2), N, 0, IVW, ICON)
      CALL RANN1(0.5, 1.0, IX, A(1,3), N, ICON)
      CALL RANN2(0.5, 1.0, IX, A(1,4), N, ICON)
      CALL RANE2(0.5, IX, A(1,5), N, ICON)
      CALL RANP2(0.5, IX, IA(1,1), N, VW, IVW, ICON)
      CALL RANB2(10, 0.05, IX, IA(1,2), N, VW, IVW, ICON)
      MEAN = [SUM(A, 1), REAL(SUM(IA, 1))] / N
      WRITE (6, *) MEAN
      IF (ANY(ABS(MEAN - 0.5) .GT. 0.04)) STOP 1
      END
