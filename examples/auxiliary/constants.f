      DOUBLE PRECISION DMACH
      U = AMACH(0.0)
      WRITE (6, *) 'u =', U, DMACH(0D0), ' base', IRADIX(0.0)
      WRITE (6, *) 'range', AFMIN(0.0), AFMAX(0.0)
      IF (1 + U .EQ. 1 .OR. 1 + U / 2 .NE. 1) STOP 1
      END
