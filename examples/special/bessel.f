C     Each line is one function at the orders 0, 1, 2 and 1/2.
      REAL J(4), Y(4), I(4), K(4)
      X = 3
      CALL BJ0(X, J(1), ICON)
      CALL BJ1(X, J(2), ICON)
      CALL BJN(X, 2, J(3), ICON)
      CALL BJR(X, 0.5, J(4), ICON)
      CALL BY0(X, Y(1), ICON)
      CALL BY1(X, Y(2), ICON)
      CALL BYN(X, 2, Y(3), ICON)
      CALL BYR(X, 0.5, Y(4), ICON)
      CALL BI0(X, I(1), ICON)
      CALL BI1(X, I(2), ICON)
      CALL BIN(X, 2, I(3), ICON)
      CALL BIR(X, 0.5, I(4), ICON)
      CALL BK0(X, K(1), ICON)
      CALL BK1(X, K(2), ICON)
      CALL BKN(X, 2, K(3), ICON)
      CALL BKR(X, 0.5, K(4), ICON)
      WRITE (6, '(4F12.7)') J, Y, I, K
      CALL BJYM(X, 1.0, BM, ICON)
      IF (ABS(X * (J(2)**2 + Y(2)**2) - BM) .GT. 1E-6) STOP 1
      END
