C     Four ways to the 1.96 of a 95 % confidence interval, and back.
      CALL INDFC(0.025, Z1, ICON)
      CALL INDF(0.475, Z2, ICON)
      CALL IERFC(0.05, Z3, ICON)
      CALL IERF(0.95, Z4, ICON)
      CALL NDF(Z1, P, ICON)
      CALL NDFC(Z1, Q, ICON)
      WRITE (6, *) Z1, Z2, SQRT(2.0) * Z3, SQRT(2.0) * Z4, P, Q
      IF (ABS(Z1 - 1.959964) + ABS(Q - 0.025) .GT. 1E-6) STOP 1
      END
