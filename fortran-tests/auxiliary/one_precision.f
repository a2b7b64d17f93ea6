      PROGRAM ONE
      REAL A(2)
      DOUBLE PRECISION D(2), DS
      REAL*16 QS
      INTEGER MCODE(6)
      CHARACTER*50 LINE
      DATA A /4097., 1./, D /-3D0, 1D-9/
      DATA MCODE /2HA5, 2H2-, 2H22, 2H-0, 2H10, 2H1 /
      CALL CHECK(IRADIX(0.) .EQ. 2, 'radix')
      CALL BSUM(A, A, 2, 1, 1, DS)
      CALL CHECK(DS .EQ. 16785410D0, 'double result')
      CALL DBSUM(D, D, 2, 1, 1, QS)
      CALL CHECK(ABS(QS - (9 + REAL(D(2), 16)**2)) .LT. 1Q-31, 'quad')

C     The setting and the unit belong to the whole process.
C$OMP CRITICAL
      OPEN (8, FILE='fort.8', STATUS='REPLACE')
      CALL MGSET(1, 8)
      CALL MGSSL(9999, MCODE)
      CALL MGSSL(10000, MCODE)
      CLOSE (8)
      OPEN (8, FILE='fort.8')
      READ (8, '(A)') LINE
      CLOSE (8)
C$OMP END CRITICAL
      CALL CHECK(LINE .EQ. '****SSL2(A52-22-0101) CONDITION 10000 ****',
     &           'message')
      END
