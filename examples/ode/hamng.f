C     y' = -2 x y with y(0) = 1 has the solution exp(-x**2).
      REAL Y(2), VW(36)
      EXTERNAL SUB, OUT
      Y(1) = 0
      Y(2) = 1
      H = 0.125
      CALL HAMNG(Y, 2, H, 2.0, 1E-5, SUB, OUT, VW, ICON)
      IF (ICON .NE. 0) STOP 1
      END

      SUBROUTINE SUB(YY, FF)
      REAL YY(2), FF(2)
      FF(2) = -2 * YY(1) * YY(2)
      END

      SUBROUTINE OUT(YY, FF, N1, HH, IS)
      REAL YY(N1), FF(N1)
      WRITE (6, '(4F10.6, I3)') YY, FF(2), HH, IS
      IF (ABS(YY(2) * EXP(YY(1) ** 2) - 1) .GT. 1E-4) STOP 1
      END
