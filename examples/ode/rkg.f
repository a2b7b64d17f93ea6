C     y' = -2 x y with y(0) = 1 has the solution exp(-x**2).
      REAL Y(2,11), F(2,11), VW(2)
      EXTERNAL SUB
      Y(1,1) = 0
      Y(2,1) = 1
      CALL RKG(Y, F, 2, 2, 0.1, 11, SUB, VW, ICON)
      WRITE (6, '(3F10.6)') (Y(1,J), Y(2,J), F(2,J), J = 1, 11)
      IF (ICON .NE. 0 .OR. ABS(Y(2,11) - EXP(-1.0)) .GT. 1E-5) STOP 1
      END

      SUBROUTINE SUB(YY, FF)
      REAL YY(2), FF(2)
      FF(2) = -2 * YY(1) * YY(2)
      END
