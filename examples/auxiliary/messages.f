C     Send failures to a file: one of BIN's, and one of our own.
      CHARACTER*4 MCODE(6)
      CHARACTER*50 LINE
      DATA MCODE /'Z1', '1-', '22', '-3', '33', '3'/
      OPEN (9, FILE='fort.9', STATUS='REPLACE')
      CALL MGSET(2, 9)
      CALL BIN(1000.0, 2, BI, ICON)
      CALL MGSSL(30000, MCODE)
      CALL MGSET(-1, 9)
      CLOSE (9)
      OPEN (9, FILE='fort.9')
      DO 10 I = 1, 2
        READ (9, '(A)') LINE
        WRITE (6, '(A)') LINE
   10 CONTINUE
      IF (LINE .NE. '****SSL2(Z11-22-3333) CONDITION 30000 ****') STOP 1
      END
