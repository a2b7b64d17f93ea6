C     1E8 + 1 - 1E8 is 0 in single precision, but not in these sums.
      REAL A(3), B(3)
      DOUBLE PRECISION D(3), DS
      REAL*16 QS
      COMPLEX Z(2), ZS
      DATA A /1E8, 1.0, -1E8/, B /3*1.0/, D /1D0, 1D-10, 0D0/
      DATA Z /(1.0, 2.0), (3.0, 4.0)/
      CALL ASUM(A, B, 3, 1, 1, S)
      CALL BSUM(A, B, 3, 1, 1, DS)
      CALL DBSUM(D, D, 3, 1, 1, QS)
C     Z(1) Z(2) + Z(2) Z(1): the second vector runs backwards.
      CALL CSUM(Z, Z(2), 2, 1, -1, ZS)
      WRITE (6, *) S, DS, QS, ZS
      IF (S .NE. 1 .OR. DS .NE. 1 .OR. QS .EQ. 1) STOP 1
      IF (ZS .NE. (-10.0, 20.0)) STOP 1
      END
