C     A plane wave on a grid of 8 by 6 has one coefficient, 48.
C     With lengths that are powers of two, CFT is called the same way.
      REAL A(0:7,0:5), B(0:7,0:5)
      INTEGER N(2)
      DATA N /8, 6/
      DO 10 J = 0, 5
        DO 10 I = 0, 7
          A(I,J) = COS(8 * ATAN(1.0) * (3 * I / 8.0 + J / 6.0))
          B(I,J) = SIN(8 * ATAN(1.0) * (3 * I / 8.0 + J / 6.0))
   10 CONTINUE
      CALL CFTM(A, B, N, 2, 1, ICON)
      WRITE (6, *) A(3,1), B(3,1)
      IF (ICON .NE. 0 .OR. ABS(A(3,1) - 48) .GT. 1E-4) STOP 1
      END
