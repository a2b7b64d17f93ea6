C     The chance that chi-squared with 4 degrees of freedom exceeds 9.5.
      CALL IGAM1(2.0, 4.75, BELOW, ICON)
      CALL IGAM2(2.0, 4.75, ABOVE, ICON)
      WRITE (6, *) ABOVE / (BELOW + ABOVE)
C     Gamma(v, x) = exp(-x) U(1 - v, 1 - v, x).
      CALL KUMU(-1.0, -1.0, 4.75, U, ICON)
      IF (ABS(EXP(-4.75) * U / ABOVE - 1) .GT. 1E-6) STOP 1
      END
