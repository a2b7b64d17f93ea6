C     (A + B) - A in general and in symmetric mode.
      REAL A(2,2), B(2,2), C(2,2), S(3), T(3), U(3)
      DATA A /1., 2., 3., 4./, B /4*5./, S /1., 2., 3./, T /3*7./
      CALL AGGM(A, 2, B, 2, C, 2, 2, 2, ICON)
      CALL SGGM(C, 2, A, 2, C, 2, 2, 2, ICON)
      CALL ASSM(S, T, U, 2, ICON)
      CALL SSSM(U, S, U, 2, ICON)
      WRITE (6, *) C, U
      IF (C(1,2) .NE. 5 .OR. U(3) .NE. 7) STOP 1
      END
