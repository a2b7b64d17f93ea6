C     Powers of [1 1; 1 0] hold Fibonacci's numbers.
      REAL S(3), A(2,2), B(2,2), VW(2)
      DATA S /1., 1., 0./
      CALL MSSM(S, S, A, 2, 2, VW, ICON)
      CALL MSGM(S, A, 2, B, 2, 2, VW, ICON)
      CALL MGSM(B, 2, S, B, 2, 2, VW, ICON)
      CALL MGGM(A, 2, B, 2, A, 2, 2, 2, 2, VW, ICON)
      WRITE (6, *) A
      IF (ICON .NE. 0 .OR. A(1,1) .NE. 13) STOP 1
      END
