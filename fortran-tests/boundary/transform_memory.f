C     Run with 100 MB of address space, of which the arrays take 64.
      PROGRAM MEMORY
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      PARAMETER (N = 2**22)
      COMMON A(N), B(N)
      A = 1
      B = 2
      CALL DCFT(A, B, N, 1, 1, ICON)
      CALL CHECK(ICON .EQ. 29990, 'no room for a line')
      CALL DCFTR(A, B, N / 2, N / 2, 1, 2, ICON)
      CALL CHECK(ICON .EQ. 29990, 'no room for the tables of rustfft')
      CALL CHECK(ALL(A .EQ. 1) .AND. ALL(B .EQ. 2), 'arguments intact')
      CALL DCFT(A, B, [128, 128, 256], 3, 1, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. B(1) .EQ. 2 * N, 'room for a batch')
      END
