C     Every route to the least eigenpair of the square of the second
C     difference matrix. Its vector is sin(i pi / (N + 1)).
      PROGRAM SYMM
      PARAMETER (N = 40, NP = N * (N + 1) / 2)
      REAL A(NP), B(NP), H(N,N), E(N), EV(N,N), EVI(N,N), VW(9*N)
      REAL D(N), SD(N), PV(2*N)
      CALL FILL(A, B, N, N)
      CALL SEIG1(A, N, E, EV, N, M, VW, ICON)
      J = MINLOC(E, 1)
      CALL PAIR(ICON + M - N, E(J), EV(1,J), N, 1., 'all')
      CALL FILL(A, B, N, N)
      CALL SEIG2(A, N, -3, E, EV, N, VW, ICON)
      CALL PAIR(ICON, E, EV, N, 1., 'some')
      CALL FILL(A, B, N, N)
      CALL GSEG2(A, B, N, -1, 0., 0., E, EV, N, VW, ICON)
      CALL PAIR(ICON, E, EV, N, 4., 'pencil')

      CALL FILL(A, B, N, N)
      CALL GSCHL(A, B, N, 0., ICON)
      CALL TRID1(A, N, D, SD, ICON)
      CALL TEIG1(D, SD, N, E, EV, N, M, ICON)
      CALL TRBK(EV, N, N, M, A, ICON)
      CALL GSBK(EV, N, N, M, B, ICON)
      J = MINLOC(E, 1)
      CALL PAIR(ICON, E(J), EV(1,J), N, 4., 'pencil by steps')

      CALL TURNED(H, N)
      CALL HEIG2(H, N, N, -1, E, EV, EVI, VW, ICON)
      CALL PAIR(ICON, E, HYPOT(EV(:,1), EVI(:,1)), N, 1., 'Hermitian')
      CALL TURNED(H, N)
      CALL TRIDH(H, N, N, D, SD, PV, ICON)
      CALL TEIG2(D, SD, N, -2, E, EV, N, VW, ICON)
      CALL TRBKH(EV, EVI, N, N, -2, H, PV, ICON)
      CALL PAIR(ICON, E, HYPOT(EV(:,1), EVI(:,1)), N, 1., 'by steps')

      CALL FILL(A, B, N, 2)
      CALL BSEG(A, N, 2, -2, 1, -1., E, EV, N, VW, ICON)
      CALL PAIR(ICON, E, EV, N, 1., 'band')
      CALL BTRID(A, N, 2, D, SD, ICON)
      CALL FILL(A, B, N, 2)
      CALL BSCT1(D, SD, N, -1, 0., E, VW, ICON)
      CALL BSVEC(A, N, 2, 1, E, EV, N, VW, ICON)
      CALL PAIR(ICON, E, EV, N, 1., 'band by steps')
      CALL TRQL(D, SD, N, E, M, ICON)
      CALL PAIR(ICON, MINVAL(E), EV, N, 1., 'all values')
      EV(:,1) = 1
      CALL BSEGJ(A, N, 2, -1, 0., 50, E, EV, N, IT, VW, ICON)
      CALL PAIR(ICON, E, EV, N, 1., 'iteration')
      EV(:,1) = 1
      CALL GBSEG(A, B, N, 2, -1, 0., 0., 50, E, EV, N, IT, VW, ICON)
      EV(:,1) = EV(:,1) * SQRT(E(1))
      CALL PAIR(ICON, E, EV, N, 4., 'pencil iteration')
      END

      FUNCTION SQUARE(I, J, N)
      SQUARE = 0
      IF (I .EQ. J) SQUARE = 6 - 1 / I - I / N
      IF (I .EQ. J + 1) SQUARE = -4
      IF (I .EQ. J + 2) SQUARE = 1
      END

C     The matrix, and B = 4 I, as bands of half-width NH.
      SUBROUTINE FILL(A, B, N, NH)
      REAL A(*), B(*)
      L = 0
      DO 20 I = 1, N
        DO 10 J = MAX(1, I - NH), I
          L = L + 1
          A(L) = SQUARE(I, J, N)
          B(L) = 4 * (J / I)
   10   CONTINUE
   20 CONTINUE
      END

C     The matrix with entry (I,J) turned by the angle I - J.
      SUBROUTINE TURNED(H, N)
      REAL H(N,N)
      DO 20 I = 1, N
        DO 10 J = 1, I
          H(J,I) = SQUARE(I, J, N) * SIN(REAL(I - J))
          H(I,J) = SQUARE(I, J, N) * COS(REAL(I - J))
   10   CONTINUE
   20 CONTINUE
      END

      SUBROUTINE PAIR(ICON, E, X, N, MASS, WHAT)
      REAL X(N), MASS
      CHARACTER*(*) WHAT
      T = ACOS(-1.) / (N + 1)
      TOL = 100 * AMACH(0.)
      CALL CHECK(ICON .EQ. 0, WHAT)
      CALL CHECK(ABS(MASS * E - 16 * SIN(T / 2)**4) .LT. TOL, WHAT)
C     The next eigenvalue is 5E-4 away.
      DO 10 I = 1, N
        Y = SIN(I * T) * SQRT(2 / (MASS * (N + 1)))
        CALL CHECK(ABS(ABS(X(I)) - Y) .LT. TOL / 5E-3, WHAT)
   10 CONTINUE
      END
