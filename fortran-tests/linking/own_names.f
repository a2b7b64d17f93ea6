C     The program's DALU and DSUM win, and DLAX does not notice.
      PROGRAM OWN
      DOUBLE PRECISION A(2,2), B(2), VW(2), DSUM
      INTEGER IP(2)
      DATA A /1D0, 3D0, 2D0, 4D0/, B /5D0, 11D0/
      CALL DALU(MARK)
      CALL CHECK(MARK .EQ. 42, 'own subroutine')
      CALL DLAX(A, 2, 2, B, 0D0, 1, IS, VW, IP, ICON)
      CALL CHECK(ICON .EQ. 0, 'library')
      CALL CHECK(ABS(DSUM(B) - 3) .LT. 1D-14, 'own function')
      END

      SUBROUTINE DALU(MARK)
      MARK = 42
      END

      DOUBLE PRECISION FUNCTION DSUM(B)
      DOUBLE PRECISION B(2)
      DSUM = B(1) + B(2)
      END
