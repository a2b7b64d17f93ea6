C     The integral of exp(-x - y) over 0 < y < x. For x < 1 it is
C     (1 - 1/e)**2 / 2, and for all x it is 1/2.
      INTEGER KINDS(2)
      EXTERNAL LIMITS, F
      DATA KINDS /2, 1/
      CALL AQMC8(2, LIMITS, F, 0.0, 1E-5, 7, 511, S, ERR, N, ICON)
      WRITE (6, *) S, ' +-', ERR, ' from', N, ' calls'
      IF (ICON .NE. 0 .OR. ABS(S - 0.1997882) .GT. 2E-6) STOP 1
      CALL AQME(2, KINDS, LIMITS, F, 0.0, 1E-5, 20, 705, S, ERR, N,
     &          ISF, ICON)
      WRITE (6, *) S, ' +-', ERR, ' from', N, ' calls'
      IF (ICON .NE. 0 .OR. ABS(S - 0.5) .GT. 5E-6) STOP 1
      END

      SUBROUTINE LIMITS(K, X, A, B)
      REAL X(1)
      A = 0
      B = 1
      IF (K .EQ. 2) B = X(1)
      END

      FUNCTION F(X)
      REAL X(2)
      F = EXP(-X(1) - X(2))
      END
