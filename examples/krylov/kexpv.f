C     Heat in a rod of 99 points, whose lowest mode decays at the
C     rate 40000 sin(pi/200)**2.
      PARAMETER (N = 99, PI = 3.1415927)
      REAL A(3*N), V(N), T(2), Y(N,2)
      INTEGER JA(3*N), IA(N+1), INFO(10)
      DATA T /0.05, 0.1/
      NZ = 0
      DO 20 I = 1, N
        IA(I) = NZ + 1
        DO 10 J = MAX(I - 1, 1), MIN(I + 1, N)
          NZ = NZ + 1
          JA(NZ) = J
   10     A(NZ) = MERGE(2E4, -1E4, J .EQ. I)
   20   V(I) = SIN(PI * I / 100) + SIN(20 * PI * I / 100)
      IA(N+1) = NZ + 1
      CALL KCSR(A, JA, IA, N, NZ, IOP, ICON)
      CALL KEXPV(IOP, N, V, T, 2, Y, N, 1E-4, 0, INFO, ICON)
      EXACT = EXP(-4E4 * SIN(PI / 200)**2 * T(2))
      WRITE (6, *) Y(50,2), EXACT, ' by space', INFO(9)
      IF (ICON .NE. 0 .OR. ABS(Y(50,2) - EXACT) .GT. 1E-3) STOP 1
      CALL KFREE(IOP, ICON)
      END
