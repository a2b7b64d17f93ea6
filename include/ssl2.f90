! Explicit interfaces of ssl2. Generated from the routine declarations by `make generate`.
! Compile this file with your compiler and add USE SSL2 to have calls checked. Programs also link without it.
!
! SPDX-License-Identifier: MIT OR Apache-2.0

module ssl2
  use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int32_t
  implicit none
  private :: c_double, c_float, c_int32_t

  interface
    ! The unit of rounding error.
    function amach(eps)
      import
      real(c_float), intent(in) :: eps
      real(c_float) :: amach
    end function

    ! The unit of rounding error.
    function dmach(eps)
      import
      real(c_double), intent(in) :: eps
      real(c_double) :: dmach
    end function

    ! The largest finite number.
    function afmax(x)
      import
      real(c_float), intent(in) :: x
      real(c_float) :: afmax
    end function

    ! The largest finite number.
    function dfmax(x)
      import
      real(c_double), intent(in) :: x
      real(c_double) :: dfmax
    end function

    ! The smallest positive normal number.
    function afmin(x)
      import
      real(c_float), intent(in) :: x
      real(c_float) :: afmin
    end function

    ! The smallest positive normal number.
    function dfmin(x)
      import
      real(c_double), intent(in) :: x
      real(c_double) :: dfmin
    end function

    ! The base of the arithmetic.
    function iradix(rdx)
      import
      real(c_float), intent(in) :: rdx
      integer(c_int32_t) :: iradix
    end function

    ! Switch condition messages on or off.
    subroutine mgset(iset, ifle)
      import
      integer(c_int32_t), intent(in) :: iset
      integer(c_int32_t), intent(in) :: ifle
    end subroutine

    ! Print a condition message.
    subroutine mgssl(icon, mcode)
      import
      integer(c_int32_t), intent(in) :: icon
!GCC$ ATTRIBUTES NO_ARG_CHECK :: mcode
      integer(c_int32_t), intent(in) :: mcode(*)
    end subroutine

    ! Inner product of real vectors, accumulated in extra precision.
    subroutine asum(a, b, n, ia, ib, sum)
      import
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: ia
      integer(c_int32_t), intent(in) :: ib
      real(c_float), intent(out) :: sum
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
    end subroutine

    ! Inner product of real vectors, accumulated in extra precision.
    subroutine dsum(a, b, n, ia, ib, sum)
      import
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: ia
      integer(c_int32_t), intent(in) :: ib
      real(c_double), intent(out) :: sum
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
    end subroutine

    ! Inner product of single-precision vectors, as a double-precision number.
    subroutine bsum(a, b, n, ia, ib, sum)
      import
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: ia
      integer(c_int32_t), intent(in) :: ib
      real(c_double), intent(out) :: sum
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
    end subroutine

    ! Inner product of double-precision vectors, as a quadruple-precision number.
    subroutine dbsum(a, b, n, ia, ib, sum)
      import
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: ia
      integer(c_int32_t), intent(in) :: ib
      real(selected_real_kind(33)), intent(out) :: sum
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
    end subroutine

    ! Sum of products of complex vectors, accumulated in extra precision.
    subroutine csum(za, zb, n, ia, ib, zsum)
      import
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: ia
      integer(c_int32_t), intent(in) :: ib
      complex(c_float), intent(out) :: zsum
      complex(c_float), intent(in) :: za(*)
      complex(c_float), intent(in) :: zb(*)
    end subroutine

    ! Sum of products of complex vectors, accumulated in extra precision.
    subroutine dcsum(za, zb, n, ia, ib, zsum)
      import
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: ia
      integer(c_int32_t), intent(in) :: ib
      complex(c_double), intent(out) :: zsum
      complex(c_double), intent(in) :: za(*)
      complex(c_double), intent(in) :: zb(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a general real matrix.
    subroutine eig1(a, k, n, mode, er, ei, ev, vw, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: mode
      integer(c_int32_t), intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(out) :: er(*)
      real(c_float), intent(out) :: ei(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a general real matrix.
    subroutine deig1(a, k, n, mode, er, ei, ev, vw, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: mode
      integer(c_int32_t), intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(out) :: er(*)
      real(c_double), intent(out) :: ei(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Solve a general real linear system.
    subroutine lax(a, k, n, b, epsz, isw, is, vw, ip, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer(c_int32_t), intent(in) :: isw
      integer(c_int32_t), intent(inout) :: is
      integer(c_int32_t), intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(inout) :: vw(*)
      integer(c_int32_t), intent(inout) :: ip(*)
    end subroutine

    ! Solve a general real linear system.
    subroutine dlax(a, k, n, b, epsz, isw, is, vw, ip, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer(c_int32_t), intent(in) :: isw
      integer(c_int32_t), intent(inout) :: is
      integer(c_int32_t), intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(inout) :: vw(*)
      integer(c_int32_t), intent(inout) :: ip(*)
    end subroutine

    ! LU factorisation of a general real matrix.
    subroutine alu(a, k, n, epsz, ip, is, vw, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer(c_int32_t), intent(out) :: is
      integer(c_int32_t), intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      integer(c_int32_t), intent(out) :: ip(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! LU factorisation of a general real matrix.
    subroutine dalu(a, k, n, epsz, ip, is, vw, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer(c_int32_t), intent(out) :: is
      integer(c_int32_t), intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      integer(c_int32_t), intent(out) :: ip(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Solve with the LU factors of a general real matrix.
    subroutine lux(b, fa, k, n, isw, ip, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: isw
      integer(c_int32_t), intent(out) :: icon
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(in) :: fa(k, *)
      integer(c_int32_t), intent(in) :: ip(*)
    end subroutine

    ! Solve with the LU factors of a general real matrix.
    subroutine dlux(b, fa, k, n, isw, ip, icon)
      import
      integer(c_int32_t), intent(in) :: k
      integer(c_int32_t), intent(in) :: n
      integer(c_int32_t), intent(in) :: isw
      integer(c_int32_t), intent(out) :: icon
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(in) :: fa(k, *)
      integer(c_int32_t), intent(in) :: ip(*)
    end subroutine

    ! Stiff or non-stiff initial value problem, by BDF or Adams formulas.
    subroutine odge(x, y, fun, n, xend, isw, epsv, epsr, mf, h, jac, vw, &
        ivw, icon)
      import
      real(c_float), intent(inout) :: x
      external :: fun
      integer(c_int32_t), intent(in) :: n
      real(c_float), intent(in) :: xend
      integer(c_int32_t), intent(inout) :: isw
      real(c_float), intent(inout) :: epsr
      integer(c_int32_t), intent(in) :: mf
      real(c_float), intent(inout) :: h
      external :: jac
      integer(c_int32_t), intent(out) :: icon
      real(c_float), intent(inout) :: y(*)
      real(c_float), intent(inout) :: epsv(*)
      real(c_float), intent(inout) :: vw(*)
      integer(c_int32_t), intent(inout) :: ivw(*)
    end subroutine

    ! Stiff or non-stiff initial value problem, by BDF or Adams formulas.
    subroutine dodge(x, y, fun, n, xend, isw, epsv, epsr, mf, h, jac, vw, &
        ivw, icon)
      import
      real(c_double), intent(inout) :: x
      external :: fun
      integer(c_int32_t), intent(in) :: n
      real(c_double), intent(in) :: xend
      integer(c_int32_t), intent(inout) :: isw
      real(c_double), intent(inout) :: epsr
      integer(c_int32_t), intent(in) :: mf
      real(c_double), intent(inout) :: h
      external :: jac
      integer(c_int32_t), intent(out) :: icon
      real(c_double), intent(inout) :: y(*)
      real(c_double), intent(inout) :: epsv(*)
      real(c_double), intent(inout) :: vw(*)
      integer(c_int32_t), intent(inout) :: ivw(*)
    end subroutine

    ! Integrate over a finite interval, with singularities at the ends.
    subroutine aqe(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer(c_int32_t), intent(in) :: nmin
      integer(c_int32_t), intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer(c_int32_t), intent(out) :: n
      integer(c_int32_t), intent(out) :: icon
    end subroutine

    ! Integrate over a finite interval, with singularities at the ends.
    subroutine daqe(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer(c_int32_t), intent(in) :: nmin
      integer(c_int32_t), intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer(c_int32_t), intent(out) :: n
      integer(c_int32_t), intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of integer order.
    subroutine bin(x, n, bi, icon)
      import
      real(c_float), intent(in) :: x
      integer(c_int32_t), intent(in) :: n
      real(c_float), intent(out) :: bi
      integer(c_int32_t), intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of integer order.
    subroutine dbin(x, n, bi, icon)
      import
      real(c_double), intent(in) :: x
      integer(c_int32_t), intent(in) :: n
      real(c_double), intent(out) :: bi
      integer(c_int32_t), intent(out) :: icon
    end subroutine
  end interface
end module
