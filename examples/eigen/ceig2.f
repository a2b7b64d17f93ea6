C     The matrix with rows (1, i) and (i, 1) has eigenvalues 1 +- i.
      COMPLEX ZA(2,2), ZE(2), ZEV(2,2)
      REAL VW(2)
      INTEGER IVW(2)
      DATA ZA /(1.0, 0.0), (0.0, 1.0), (0.0, 1.0), (1.0, 0.0)/
      CALL CEIG2(ZA, 2, 2, 0, ZE, ZEV, VW, IVW, ICON)
      WRITE (6, *) (ZE(J), ':', ZEV(1,J), ZEV(2,J), J = 1, 2)
      IF (ICON .NE. 0 .OR. ABS(ZE(1) * ZE(2) - 2) .GT. 1E-5) STOP 1
      END
