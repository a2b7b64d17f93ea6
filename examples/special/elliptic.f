C     A pendulum that swings to the horizontal is 18 % slower than one
C     that barely moves. An ellipse with half-axes 2 and 1 is 9.69 long.
      CALL CELI1(0.5, EK, ICON)
      CALL CELI2(0.75, EE, ICON)
      WRITE (6, *) EK / ASIN(1.0), 8 * EE
      IF (ABS(EK - 1.854075) + ABS(8 * EE - 9.688448) .GT. 1E-5) STOP 1
      END
