C     Run with 100 MB of address space, of which the arrays take 64.
      PROGRAM MEMORY
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      PARAMETER (N = 2000)
      COMMON A(N,N), EV(N,N), ER(N), EI(N), VW(N), B(N), IP(N)
      A = 1
      ER = 7
      CALL DEIG1(A, N, N, 0, ER, EI, EV, VW, ICON)
      CALL CHECK(ICON .EQ. 29990, 'no room for scratch')
      CALL CHECK(ALL(A .EQ. 1) .AND. ALL(ER .EQ. 7), 'arguments intact')

C     LAX needs no memory: it multiplies without a packing buffer.
      DO 10 I = 1, N
        A(I,I) = N + 1
   10 CONTINUE
      B = 2 * N
      CALL DLAX(A, N, N, B, 0D0, 1, IS, VW, IP, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ALL(ABS(B - 1) .LT. 1D-12), 'system')
      END
