C     The lowest mode of a string of 100 masses, first of 1 and then
C     of 2 each.
      PARAMETER (N = 100)
      REAL A(2*N-1), B(2*N-1), E(1), EV(N,3), VW(2*N+2)
      DO 10 I = 1, 2 * N - 1
        A(I) = 3 * MOD(I, 2) - 1
        B(I) = 2 * MOD(I, 2)
        EV((I+1)/2,1) = 1
   10 CONTINUE
      EXACT = 4 * SIN(ACOS(-1.0) / (2 * N + 2))**2
      CALL BSEGJ(A, N, 1, -1, 0.0, 100, E, EV, N, IT, VW, ICON)
      WRITE (6, *) E, ' after', IT, ' sweeps'
      IF (ICON .NE. 0 .OR. ABS(E(1) / EXACT - 1) .GT. 1E-5) STOP 1
      CALL GBSEG(A, B, N, 1, -1, 0.0, 0.0, 100, E, EV, N, IT, VW, ICON)
      WRITE (6, *) E, ' after', IT, ' sweeps'
      IF (ICON .NE. 0 .OR. ABS(E(1) / EXACT - 0.5) .GT. 1E-5) STOP 1
      END
