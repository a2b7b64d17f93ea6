C     Every thread solves problems of its own, and fails once aloud.
      PROGRAM THREAD
      CALL MGSET(2, 6)
C$OMP PARALLEL DO
      DO 10 JOB = 1, 64
        CALL WORK(JOB, 2 + JOB**3 / 750)
   10 CONTINUE
      END

      SUBROUTINE WORK(JOB, N)
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      ALLOCATABLE A(:,:), EV(:,:), B(:), ER(:), EI(:), VW(:), IP(:)
      DIMENSION Y(1), EPSV(1), STATE(88), IVW(26)
      EXTERNAL CUBE, DECAY
      ALLOCATE (A(N,N), EV(N,N), B(N), ER(N), EI(N), VW(N), IP(N))

C     A multiple of the identity plus a cyclic shift.
      CALL FILL(A, N, JOB + 1)
      B = JOB + 2
      CALL DLAX(A, N, N, B, 0D0, 1, IS, VW, IP, ICON)
      CALL CHECK(ICON .EQ. 0 .AND. ALL(ABS(B - 1) .LT. 1D-14), 'system')
      CALL FILL(A, N, JOB)
      CALL DEIG1(A, N, N, 0, ER, EI, EV, VW, ICON)
      CALL CHECK(ALL(ABS(HYPOT(ER - JOB, EI) - 1) .LT. 1D-10), 'eigen')

      T = JOB / 8D0
      CALL DAQE(0D0, T, CUBE, 0D0, 1D-12, 20, 641, S, ERR, NF, ICON)
      CALL CHECK(ABS(4 * S / T**4 - 1) .LT. 1D-12, 'integral')
      X = 0
      Y = 1
      H = 1D-5
      EPSV = 0
      EPSR = 1D-10
      ISW = 0
      CALL DODGE(X, Y, DECAY, 1, T, ISW, EPSV, EPSR, 11, H, DECAY,
     &           STATE, IVW, ICON)
      CALL CHECK(ABS(Y(1) * EXP(T) - 1) .LT. 1D-7, 'equation')
      CALL DBIN(1D3, JOB, S, ICON)
      END

      SUBROUTINE FILL(A, N, JOB)
      DOUBLE PRECISION A(N,N)
      A = 0
      DO 10 I = 1, N
        A(I,I) = JOB
        A(I,MOD(I,N)+1) = 1
   10 CONTINUE
      END

      DOUBLE PRECISION FUNCTION CUBE(X)
      DOUBLE PRECISION X
      CUBE = X**3
      END

      SUBROUTINE DECAY(X, Y, YP)
      DOUBLE PRECISION X, Y, YP
      YP = -Y
      END
