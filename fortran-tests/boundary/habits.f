C     What programs in the wild do, right or wrong. The tests of linking
C     and of threads, and the sweep, cover the rest.
      PROGRAM HABITS
      CALL LINEAR
      CALL EIGEN
      CALL FITS
      CALL OTHERS
      CALL SEEDS
      END

C     K far above N, IS and IP declared real, extreme tolerances, the
C     determinant, and one set of factors for three routines.
      SUBROUTINE LINEAR
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      DOUBLE PRECISION IS, IP(2)
      DIMENSION A(401,2), C(2,2), B(2), VW(2), EPSZ(3)
      EQUIVALENCE (IS, ISIGN)
      DATA C, EPSZ /1D0, 3D0, 2D0, 4D0, 0D0, 1D-10, 1D-40/
      DO 10 I = 1, 3
        A(:2,:) = C
        CALL DALU(A, 401, 2, EPSZ(I), IP, IS, VW, ICON)
        CALL NEAR(ICON, ISIGN * A(1,1) * A(2,2), -2D0, 'determinant')
        B = [5, 11]
        CALL DLAX(A, 401, 2, B, EPSZ(I), 2, IS, VW, IP, ICON)
        CALL NEAR(ICON, B(2), 2D0, 'LAX again')
        CALL DLUX(B, A, 401, 2, 1, IP, ICON)
        CALL NEAR(ICON, B(2), .5D0, 'LUX')
        CALL DLUIV(A, 401, 2, IP, ICON)
        CALL NEAR(ICON, A(2,1), 1.5D0, 'LUIV')
   10 CONTINUE
      N = 2
      CALL DMGGM(C, N, A, 401, C, N, N, N, N, VW, ICON)
      CALL NEAR(ICON, C(1,1) + C(2,2) + C(1,2), 2D0, 'product in place')
      CALL DSUM(B, B, N, 1, 1, S)
      CALL NEAR(0, S, .25D0, 'one vector twice')

C     What LAXL leaves in A is finite, so reading it cannot trap.
      CALL DLAXL(C, N, N, N, B, 1, A, IP, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ALL(ABS(C) .LT. 9), 'LAXL')
      END

      SUBROUTINE EIGEN
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      DIMENSION A(3,3), C(3,3), ER(3), EI(3), EV(3,3), VW(20)
      COMPLEX*16 Z(3)
      DATA C /0D0, 1D0, 0D0, 0D0, 0D0, 1D0, 1D0, 0D0, 0D0/
      A = C
      CALL DEIG1(A, 3, 3, 0, ER, EI, EV, VW, ICON)
      J = MAXLOC(EI, 1)
      CALL CHECK(COUNT(EI .EQ. 0) .EQ. 1, 'exactly real')
      CALL CHECK(EI(J+1) .EQ. -EI(J), 'exactly opposite')
      Z = DCMPLX(EV(:,J), EV(:,J+1))
      Z = MATMUL(C, Z) - DCMPLX(ER(J), EI(J)) * Z
      CALL NEAR(ICON, SUM(ABS(Z)), 0D0, 'the vector of a pair')
      A = 1
      CALL DEIG1(A, 3, 3, 0, ER, EI, EV, VW, ICON)
      CALL NEAR(ICON, SUM(MATMUL(TRANSPOSE(EV), EV)**2), 3D0, 'basis')
      CALL DTEIG2([2D0, 2D0], [0D0, 1D0], 2, 1, ER, EV, 3, VW, ICON)
      CALL NEAR(ICON, ER(1), 3D0, 'constant arrays')
      CALL DBSCT1([2D0, 2D0], [0D0, 1D0], 2, 1, 0D0, ER, VW, ICON)
      CALL NEAR(ICON, ER(1), 3D0, 'EPST = 0')
      CALL DLOWP([1D0, -4D0, 5D0, -2D0], 3, Z, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ALL(DIMAG(Z) .EQ. 0), 'real roots')
      END

      SUBROUTINE FITS
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      DIMENSION X(5), XT(3), C(5), R(5), VW(24), IVW(5)
      DATA X, XT /1D0, 2D0, 3D0, 4D0, 5D0, 1D0, 3D0, 5D0/
      N = 5
      EPS = 0
      CALL DAKLAG(X, X**2, N, 2.5D0, N, EPS, F, VW, ICON)
      CALL NEAR(ICON, F, 6.25D0, 'one variable as N and M')
      CALL DBSC1(X, X**3, X, 5, 3, XT, 3, C, R, RNOR, VW, IVW, ICON)
      I = 0
      CALL DBSF1(3, XT, 3, C, 0, 1.5D0, I, F, VW, ICON)
      CALL NEAR(ICON - 10000, F, 3.375D0, 'interval index 0')
      END

      SUBROUTINE OTHERS
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      SAVE UNSET
      EXTERNAL CUBE
      CALL DAQE(0D0, 2D0, CUBE, 1D-13, UNSET, 20, 641, S, E, N, ICON)
      CALL NEAR(ICON, S, 4D0, 'a scalar integrand, and no EPSR')
      CALL DBIR(0D0, 0.5D0, F, ICON)
      CALL NEAR(ICON, F, 0D0, 'BIR at 0')
      CALL DBI0(150D0, F, ICON)
      CALL NEAR(ICON, F / 4.5435974662705790D63, 1D0, 'BI0 at 150')

C     The first zero of J1 is 3.83170597020751231561.
      A = 3
      B = 4
      DO 10 I = 1, 60
        X = (A + B) / 2
        CALL DBJ1(X, F, ICON)
        IF (F .GT. 0) A = X
        IF (F .LE. 0) B = X
   10 CONTINUE
      CALL CHECK(A .LT. 3.83170597020751231561Q0 .AND.
     &           B .GT. 3.83170597020751231561Q0, 'the last bit')
      END

      DOUBLE PRECISION FUNCTION CUBE(X)
      DOUBLE PRECISION X
      CUBE = X**3
      END

      SUBROUTINE SEEDS
      REAL A(6), B(6)
      INTEGER IVW(128)
      DO 10 I = 2, 3
        IX = 1
        IF (I .EQ. 2) CALL RANU2(IX, A, 6, ICON)
        IF (I .EQ. 3) CALL RANU3(IX, A, 6, 0, IVW, ICON)
        IX = 1
        DO 5 J = 0, 1
          IF (I .EQ. 2) CALL RANU2(IX, B(3*J+1), 3, ICON)
          IF (I .EQ. 3) CALL RANU3(IX, B(3*J+1), 3, J, IVW, ICON)
    5   CONTINUE
        CALL CHECK(ICON .EQ. 0 .AND. ALL(A .EQ. B), 'saved seed')
   10 CONTINUE
      END

C     A needless warning would stop many programs.
      SUBROUTINE NEAR(ICON, X, EXACT, WHAT)
      DOUBLE PRECISION X, EXACT
      CHARACTER*(*) WHAT
      CALL CHECK(ICON .EQ. 0 .AND. ABS(X - EXACT) .LT. 1D-13, WHAT)
      END
