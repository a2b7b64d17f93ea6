C     OpenBLAS has a DSUM too. Ours comes first on the link line.
      DOUBLE PRECISION A(2,2), B(2), VW(2), S, DDOT
      INTEGER IP(2)
      DATA A, B /2D0, 1D0, 1D0, 3D0, 4D0, 7D0/
      CALL DLAX(A, 2, 2, B, 0D0, 1, IS, VW, IP, ICON)
      CALL DSUM(B, B, 2, 1, 1, S)
      CALL CHECK(ICON .EQ. 0 .AND. ABS(S - 5) .LT. 1D-14, 'ssl2')
      CALL CHECK(ABS(DDOT(2, B, 1, B, 1) - 5) .LT. 1D-14, 'BLAS')
      END
