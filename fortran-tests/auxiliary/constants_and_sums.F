      PROGRAM AUX
      REAL A(3,3), V(3)
      COMPLEX Z(2), ZS
      DATA A /1., 2., 3., 4., 5., 6., 7., 8., 9./
      DATA Z /(1., 2.), (3., -1.)/
      U = AMACH(UNSET)
      CALL CHECK(U .EQ. EPSILON(U), 'unit')
      CALL CHECK(AFMAX(UNSET) .EQ. HUGE(U), 'largest')
      CALL CHECK(AFMIN(UNSET) .EQ. TINY(U), 'smallest')

C     A column times a row, the row from its end.
      CALL ASUM(A(1,2), A(3,3), 3, 1, -3, S)
      CALL CHECK(S .EQ. 4*9 + 5*6 + 6*3, 'strides')
C     A square that plain arithmetic would round.
      V(1) = 1 + U
      V(2) = -1
      V(3) = -2 * U
      A(1,1) = 1 + U
      A(2,1) = 1
      A(3,1) = 1
      CALL ASUM(V, A, 3, 1, 1, S)
      CALL CHECK(S .EQ. U * U, 'extra precision')
      CALL ASUM(V, V, 2, 1, 1, S)
      CALL CHECK(S .EQ. 2 + 2 * U, 'one vector twice')
      CALL CSUM(Z, Z, 2, 1, 1, ZS)
      CALL CHECK(ZS .EQ. (5., -2.), 'no conjugation')
      END
