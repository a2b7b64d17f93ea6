C     A real and a complex cube root of 8. Success is ICON 1 or 2.
      COMPLEX Z, ZF
      EXTERNAL F, ZF
      DATA X, Z, M1, M2 /1.0, (-1.0, 1.0), 50, 50/
      CALL TSDM(X, F, 2, 0.0, 1E-6, M1, ICON1)
      CALL CTSDM(Z, ZF, 2, 0.0, 1E-6, M2, ICON2)
      WRITE (6, *) X, Z
      IF (MAX(ICON1, ICON2) .GT. 2) STOP 1
      IF (ABS(X - 2) + ABS(Z - (-1.0, 1.7320508)) .GT. 1E-5) STOP 1
      END

      FUNCTION F(X)
      F = X**3 - 8
      END

      COMPLEX FUNCTION ZF(Z)
      COMPLEX Z
      ZF = Z**3 - 8
      END
