      X = 2
      CALL EXPI(X, EI, ICON)
      CALL SINI(X, SI, ICON)
      CALL COSI(X, CI, ICON)
      CALL SFRI(X, SF, ICON)
      CALL CFRI(X, CF, ICON)
      WRITE (6, *) EI, SI, CI, SF, CF
C     With V = 0, the generalised integrals are the rest of Si and Ci.
      CALL GSINI(0.0, X, S, ICON)
      CALL GCOSI(0.0, X, C, ICON)
      IF (ABS(SI + S - ASIN(1.0)) + ABS(CI + C) .GT. 1E-6) STOP 1
      END
