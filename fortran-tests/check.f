C     Linked into every test program. A failed check ends it.
      SUBROUTINE CHECK(HOLDS, WHAT)
      LOGICAL HOLDS
      CHARACTER*(*) WHAT
      IF (HOLDS) RETURN
      WRITE (0, *) 'FAILED: ', WHAT
      STOP 1
      END
