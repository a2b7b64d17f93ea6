      COMPLEX Z, J, Y, I, K, HALF, AI, BI, AIP, BIP
      Z = (2.0, 1.0)
      CALL CBJN(Z, 1, J, ICON)
      CALL CBYN(Z, 1, Y, ICON)
      CALL CBIN(Z, 1, I, ICON)
      CALL CBKN(Z, 1, K, ICON)
      CALL CBJR(Z, 0.5, HALF, ICON)
      CALL CAIBI(Z, AI, BI, AIP, BIP, ICON)
      WRITE (6, '(2F12.7)') J, Y, I, K, HALF, AI, BI
C     The Wronskian of the Airy functions is 1/pi.
      IF (ABS(AI * BIP - AIP * BI - 0.3183099) .GT. 1E-6) STOP 1
      END
