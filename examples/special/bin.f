C     exp(x) = I_0(x) + 2 I_1(x) + 2 I_2(x) + ...
      TOTAL = 0
      DO 10 N = -20, 20
        CALL BIN(3.0, N, BI, ICON)
        TOTAL = TOTAL + BI
   10 CONTINUE
      WRITE (6, *) TOTAL, EXP(3.0)
      IF (ABS(TOTAL / EXP(3.0) - 1) .GT. 1E-6) STOP 1
      END
