C     The coefficients of 3 + 2 cos t - sin 3t, from 8 samples.
      REAL A(8)
      DO 10 J = 0, 7
        T = ATAN(1.0) * J
        A(J+1) = 3 + 2 * COS(T) - SIN(3 * T)
   10 CONTINUE
      CALL RFT(A, 8, 1, ICON)
      WRITE (6, *) A(1) / 16, A(3) / 8, A(8) / 8
      IF (ABS(A(3) - 16) + ABS(A(8) + 8) .GT. 1E-4) STOP 1
      END
