C     A cyclic permutation, whose eigenvalues are the cube roots of 1.
      REAL A(3,3), ER(3), EI(3), EV(3,3), VW(3)
      DATA A /0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0/
      CALL EIG1(A, 3, 3, 0, ER, EI, EV, VW, ICON)
      IF (ICON .NE. 0) STOP 1
      DO 10 J = 1, 3
        IF (ABS(CMPLX(ER(J), EI(J))**3 - 1) .GT. 1E-5) STOP 1
        IF (EI(J) .EQ. 0) THEN
          WRITE (6, *) ER(J), ':', (EV(I,J), I = 1, 3)
        ELSE IF (EI(J) .GT. 0) THEN
          WRITE (6, *) CMPLX(ER(J), EI(J)), ':',
     &                 (CMPLX(EV(I,J), EV(I,J+1)), I = 1, 3)
        END IF
   10 CONTINUE
      END
