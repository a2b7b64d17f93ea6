C     x**2 y on a grid, interpolated and fitted. At (2.5, 1.5) its
C     derivative in x is 7.5. BICD1 and BIFD1 are called likewise.
      PARAMETER (N = 6)
      REAL X(N), Z(N,N), C(N,N), XT(8), YT(4), S(N), RNOR(3,5), VW(200)
      INTEGER IVW(30)
      DATA X /0, 1, 2, 3, 4, 5/, S /N*1/, IX, IY /1, 1/, NXT, NYT /2, 2/
      Z = SPREAD(X**2, 2, N) * SPREAD(X, 1, N)
      CALL BICD3(X, N, X, N, Z, N, 3, C, XT, VW, ICON)
      CALL BIFD3(X, N, X, N, 3, C, N, XT, 1, 2.5, IX, 0, 1.5, IY, F1,
     &           VW, ICON)
      XT(1:2) = [0, 5]
      YT(1:2) = [0, 5]
      CALL BSCD2(X, N, X, N, Z, N, S, S, 3, XT, NXT, YT, NYT, 4, 4,
     &           1E-3, C, N, RNOR, VW, IVW, ICON)
      CALL BSFD1(3, XT, NXT, YT, NYT, C, N, 1, 2.5, IX, 0, 1.5, IY, F2,
     &           VW, ICON)
      WRITE (6, *) F1, F2
      IF (ABS(F1 - 7.5) + ABS(F2 - 7.5) .GT. 1E-4) STOP 1
      END
