C     Where cos x = x.
      EXTERNAL F
      CALL TSD1(0.0, 1.0, F, 0.0, X, ICON)
      WRITE (6, *) X
      IF (ICON .NE. 0 .OR. ABS(X - 0.7390851) .GT. 1E-6) STOP 1
      END

      FUNCTION F(X)
      F = COS(X) - X
      END
