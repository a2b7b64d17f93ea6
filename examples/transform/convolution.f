C     The square of 1 + 2x + 3x**2. The order of the spectrum does not
C     matter to a product, so PNR is not needed in between.
      REAL A(8), B(8), RE(8)
      DATA A /1, 2, 3, 5*0/, B /8*0/
      CALL CFTN(A, B, 8, 8, 1, 1, ICON)
      RE = (A * A - B * B) / 8
      B = 2 * A * B / 8
      CALL CFTR(RE, B, 8, 8, 1, -1, ICON)
      WRITE (6, *) RE(1:5)
      IF (ANY(ABS(RE(1:5) - [1, 4, 10, 12, 9]) .GT. 1E-5)) STOP 1
      END
