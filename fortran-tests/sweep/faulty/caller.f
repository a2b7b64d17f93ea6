      REAL A(2,2), B(2), VW(2)
      INTEGER IP(2)
      DATA A, B /6 * 1./
      CALL LAX(A, 2, 2, B, 0., 1, IS, VW, IP, ICON)
      END
