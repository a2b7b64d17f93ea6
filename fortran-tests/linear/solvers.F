C     Every square solver on 2 N I - min(i, j) / N cut to a band, whose
C     right-hand side belongs to the solution (1, ..., 1).
      PROGRAM SOLVE
      PARAMETER (N = 45, NH = 12, NW = 2*NH + 1, NS = N*(N+1)/2)
      REAL A(N,N), F(N,N), S(NS), FS(NS), G(NW,N), FG(NW,N), FL(NH*N)
      REAL B(N), X(N), VW(2*N), D(N), E(N), U(N)
      COMPLEX Z(N,N), FZ(N,N), ZB(N), ZX(N), ZVW(N)
      INTEGER IP(N), IVW(2*N)
      A = 0
      G = 0
      DO 10 I = 1, N
        DO 10 J = MAX(1, I - NH), MIN(N, I + NH)
          A(I,J) = -MIN(I, J)
          IF (I .EQ. J) A(I,J) = 2 * N * N
   10 G(J - MAX(1, I - NH) + 1, I) = A(I,J)
      B = SUM(A, 2)
      X = B

      F = A
      CALL LAX(F, N, N, X, 0., 1, IS, VW, IP, ICON)
      CALL LAXR(X, A, N, N, F, B, IP, VW, ICON)
      CALL ONES(X, B, ICON, 'LAXR')
      CALL LUIV(F, N, N, IP, ICON)
      X = MATMUL(F, B)
      CALL ONES(X, B, ICON, 'LUIV')

      Z = A * (1., 2.)
      ZB = B * (1., 2.)
      FZ = Z
      ZX = ZB
      CALL LCX(FZ, N, N, ZX, 0., 1, IS, ZVW, IP, ICON)
      CALL LCXR(ZX, Z, N, N, FZ, ZB, IP, ZVW, ICON)
      X = REAL(ZX)
      CALL ONES(X, B, ICON, 'LCXR')
      ZX = ZB
      CALL CLU(Z, N, N, 0., IP, IS, ZVW, ICON)
      CALL CLUX(ZX, Z, N, N, 1, IP, ICON)
      CALL CLUIV(Z, N, N, IP, ICON)
      X = REAL(ZX + MATMUL(Z, ZB)) / 2
      CALL ONES(X, B, ICON, 'CLUX and CLUIV')

      CALL CGSM(A, N, N, S, ICON)
      FS = S
      CALL LSX(FS, N, X, 0., 1, ICON)
      CALL LSXR(X, S, N, FS, B, VW, ICON)
      CALL ONES(X, B, ICON, 'LSXR')
      FS = S
      CALL SLDL(FS, N, 0., ICON)
      CALL LDLX(X, FS, N, ICON)
      CALL ONES(X, B, ICON, 'LDLX')
      CALL LDIV(FS, N, ICON)
      CALL MSV(FS, N, B, X, ICON)
      CALL ONES(X, B, ICON, 'LDIV')
      FS = S
      CALL LSIX(FS, N, X, 0., 1, VW, IP, IVW, ICON)
      CALL LSIXR(X, S, N, FS, B, IP, VW, ICON)
      CALL ONES(X, B, ICON, 'LSIXR')
      CALL SMDM(S, N, 0., IP, VW, IVW, ICON)
      CALL MDMX(X, S, N, IP, ICON)
      CALL ONES(X, B, ICON, 'MDMX')

      CALL CGSBM(A, N, N, S, NH, ICON)
      FS = S
      CALL LSBX(FS, N, NH, X, 0., 1, ICON)
      CALL LSBXR(X, S, N, NH, FS, B, VW, ICON)
      CALL ONES(X, B, ICON, 'LSBXR')
      FS = S
      CALL SBDL(FS, N, NH, 0., ICON)
      CALL BDLX(X, FS, N, NH, ICON)
      CALL ONES(X, B, ICON, 'BDLX')
      MH = NH
      FS = S
      CALL LSBIX(FS, N, MH, 20, X, 0., 1, FS, IVW, ICON)
      CALL ONES(X, B, ICON, 'LSBIX')
      CALL SBMDM(S, N, MH, NH, 0., IP, IVW, ICON)
      CALL BMDMX(X, S, N, MH, NH, IP, IVW, ICON)
      CALL ONES(X, B, ICON, 'BMDMX')

      FG = G
      CALL LBX1(FG, N, NH, NH, X, 0., 1, IS, FL, VW, IP, ICON)
      CALL LBX1R(X, G, N, NH, NH, FL, FG, B, IP, VW, ICON)
      CALL ONES(X, B, ICON, 'LBX1R')
      CALL BLU1(G, N, NH, NH, 0., IS, FL, IP, VW, ICON)
      CALL BLUX1(X, G, N, NH, NH, FL, IP, ICON)
      CALL ONES(X, B, ICON, 'BLUX1')

      B = 6
      B(1:N:N-1) = 5
      X = B
      D = 4
      E = 1
      CALL LSTX(D, E, N, X, 0., 1, ICON)
      CALL ONES(X, B, ICON, 'LSTX')
      D = 4
      E = 1
      U = 1
      CALL LTX(E, D, U, N, X, 0., 1, IS, IP, VW, ICON)
      CALL ONES(X, B, ICON, 'LTX')
      END

C     Checks X, and sets it to B for the next solver.
      SUBROUTINE ONES(X, B, ICON, WHAT)
      REAL X(45), B(45)
      CHARACTER*(*) WHAT
      CALL CHECK(ICON .EQ. 0, WHAT)
      CALL CHECK(ALL(ABS(X - 1) .LT. 45 * EPSILON(X)), WHAT)
      X = B
      END
