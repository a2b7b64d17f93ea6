C     A tridiagonal matrix passes through every mode, in one array.
      REAL A(3,3)
      DATA A /1., 2., 0., 2., 3., 4., 0., 4., 5./
      CALL CGSM(A, 3, 3, A, ICON)
      CALL CSSBM(A, 3, A, 1, ICON)
      WRITE (6, *) A(1,1), A(2,1), A(3,1), A(1,2), A(2,2)
      CALL CSBGM(A, 3, 1, A, 3, ICON)
      CALL CGSBM(A, 3, 3, A, 1, ICON)
      CALL CSBSM(A, 3, 1, A, ICON)
      CALL CSGM(A, 3, A, 3, ICON)
      IF (ICON .NE. 0 .OR. A(2,3) .NE. 4 .OR. A(1,3) .NE. 0) STOP 1
      END
