C     test_boundary.py knows what this prints, and where.
      PROGRAM ORDER
      DOUBLE PRECISION A(1), B(1), VW(1)
      INTEGER IP(1)
      DATA A, B /2D0, 1D0/
      CALL MGSET(0, 6)
      WRITE (6, '(A)') 'solve'
      CALL DLAX(A, 1, 1, B, 0D0, 1, IS, VW, IP, ICON)
      WRITE (6, '(A)') 'again'
      CALL DLAX(A, 1, 1, B, 0D0, 2, IS, VW, IP, ICON)
C     Neither a special function's success nor a sum is reported.
      CALL BIN(1., 2, BI, ICON)
      CALL DSUM(A, A, 1, 1, 1, VW(1))
      WRITE (6, '(A)') 'fail'
      CALL FAIL
      WRITE (6, '(A)') 'off'
      CALL MGSET(-1, 6)
      CALL FAIL

      OPEN (20, FILE='log.txt')
      CALL MGSET(2, 20)
      WRITE (20, '(A)') 'before'
      CALL FAIL
      WRITE (20, '(A)') 'after'
      CALL MGSET(3, 77)
      CALL FAIL
      WRITE (6, '(A)') 'end'
      END

      SUBROUTINE FAIL
      DOUBLE PRECISION A(1), B(1), VW(1)
      INTEGER IP(1)
      DATA A, B /0D0, 1D0/
      CALL DLAX(A, 1, 1, B, 0D0, 1, IS, VW, IP, ICON)
      CALL DLAX(A, 3, 5, B, 0D0, 1, IS, VW, IP, ICON)
      CALL DLAX(A, 1, 1, B, 0D0, 7, IS, VW, IP, ICON)
      CALL BIN(1000., 2, BI, ICON)
      END
