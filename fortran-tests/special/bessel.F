      PROGRAM BESSEL
      DOUBLE PRECISION TOTAL
      U = AMACH(0.)
C     The sum over all orders is exp(x), on both sides of the switch.
      DO 20 I = 0, 80, 8
        X = I
        TOTAL = 0
        DO 10 N = -100, 100
          CALL BIN(X, N, BI, ICON)
          TOTAL = TOTAL + BI
   10   CONTINUE
        CALL CHECK(ABS(TOTAL / EXP(DBLE(X)) - 1) .LT. 8 * U, 'sum')
   20 CONTINUE

      X = -1
      CALL REPLAC(X)
      CALL CHECK(ABS(X + 0.56515910399248502721) .LE. U, 'in place')
      CALL BIN(-1000., 1, BI, ICON)
      CALL CHECK(ICON .EQ. 20000 .AND. BI .EQ. -AFMAX(0.), 'overflow')
      CALL BIN(0.01, 500, BI, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. BI .EQ. 0, 'underflow')
      END

C     Old programs let the result replace the argument. That is not
C     standard Fortran, so it is done out of sight of the module.
      SUBROUTINE REPLAC(X)
      CALL BIN(X, 1, X, ICON)
      END
