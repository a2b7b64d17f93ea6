C     Prints the ICON of two calls, to show that the program lives on.
      PROGRAM PANIC
      DOUBLE PRECISION A(1), B(1), VW(1)
      INTEGER IP(1)
      DATA A, B /2D0, 1D0/
      CALL DLAX(A, 1, 1, B, 0D0, 1, IS, VW, IP, ICON)
      CALL BIN(1., 1, BI, JCON)
      WRITE (6, *) ICON, JCON
      END
