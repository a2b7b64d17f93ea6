C     Only the vector of the real eigenvalue, 1, of a badly scaled
C     cyclic matrix. It is (1, 0.01, 0.0001).
      REAL A(3,3), H(3,3), AW(3,7), DV(3), PV(3), ER(3), EI(3), EV(3)
      INTEGER IND(3)
      DATA A /0., 0., 1E-4, 100., 0., 0., 0., 100., 0./
      CALL BLNC(A, 3, 3, DV, ICON)
      CALL HES1(A, 3, 3, PV, ICON)
      H = A
      CALL HSQR(H, 3, 3, ER, EI, M, ICON)
      DO 10 J = 1, M
        IND(J) = 0
        IF (EI(J) .EQ. 0) IND(J) = 1
   10 CONTINUE
      CALL HVEC(A, 3, 3, ER, EI, IND, M, EV, 1, AW, ICON)
      IF (ICON .NE. 0) STOP 1
      CALL HBK1(EV, 3, 3, IND, M, A, PV, DV, ICON)
      CALL NRML(EV, 3, 3, IND, M, 1, ICON)
      WRITE (6, *) EV
      IF (ABS(ABS(EV(3)) - 1E-4) .GT. 1E-9) STOP 1
      END
