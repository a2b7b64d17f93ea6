! Explicit interfaces of ssl2. Generated from the routine declarations by `make generate`.
! Compile this file with your compiler and add USE SSL2 to have calls checked. Programs also link without it.
! INTEGER is the default kind: compiled with -fdefault-integer-8, these are the interfaces of libssl2_64.
!
! SPDX-License-Identifier: MIT OR Apache-2.0

module ssl2
  use, intrinsic :: iso_c_binding, only: c_double, c_float
  implicit none
  private :: c_double, c_float

  interface
    ! Evaluate a spline from BIC1.
    subroutine bif1(x, n, m, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_float), intent(in) :: v
      integer :: i
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BIC1.
    subroutine dbif1(x, n, m, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_double), intent(in) :: v
      integer :: i
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BIC2.
    subroutine bif2(x, n, m, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_float), intent(in) :: v
      integer :: i
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BIC2.
    subroutine dbif2(x, n, m, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_double), intent(in) :: v
      integer :: i
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BIC3.
    subroutine bif3(x, n, m, c, xt, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_float), intent(in) :: v
      integer :: i
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: c(*)
      real(c_float), intent(in) :: xt(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BIC3.
    subroutine dbif3(x, n, m, c, xt, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_double), intent(in) :: v
      integer :: i
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: c(*)
      real(c_double), intent(in) :: xt(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BIC4.
    subroutine bif4(x, n, m, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_float), intent(in) :: v
      integer :: i
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BIC4.
    subroutine dbif4(x, n, m, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: isw
      real(c_double), intent(in) :: v
      integer :: i
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BSC1 or BSC2.
    subroutine bsf1(m, xt, nt, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: nt
      integer, intent(in) :: isw
      real(c_float), intent(in) :: v
      integer :: i
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: xt(*)
      real(c_float), intent(in) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a spline from BSC1 or BSC2.
    subroutine dbsf1(m, xt, nt, c, isw, v, i, f, vw, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: nt
      integer, intent(in) :: isw
      real(c_double), intent(in) :: v
      integer :: i
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: xt(*)
      real(c_double), intent(in) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a surface from BICD1.
    subroutine bifd1(x, nx, y, ny, m, c, k, iswx, vx, ix, iswy, vy, &
        iy, f, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(in) :: iswx
      real(c_float), intent(in) :: vx
      integer :: ix
      integer, intent(in) :: iswy
      real(c_float), intent(in) :: vy
      integer :: iy
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: c(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a surface from BICD1.
    subroutine dbifd1(x, nx, y, ny, m, c, k, iswx, vx, ix, iswy, vy, &
        iy, f, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(in) :: iswx
      real(c_double), intent(in) :: vx
      integer :: ix
      integer, intent(in) :: iswy
      real(c_double), intent(in) :: vy
      integer :: iy
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: c(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a surface from BICD3.
    subroutine bifd3(x, nx, y, ny, m, c, k, xt, iswx, vx, ix, iswy, &
        vy, iy, f, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(in) :: iswx
      real(c_float), intent(in) :: vx
      integer :: ix
      integer, intent(in) :: iswy
      real(c_float), intent(in) :: vy
      integer :: iy
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: c(k, *)
      real(c_float), intent(in) :: xt(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a surface from BICD3.
    subroutine dbifd3(x, nx, y, ny, m, c, k, xt, iswx, vx, ix, iswy, &
        vy, iy, f, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(in) :: iswx
      real(c_double), intent(in) :: vx
      integer :: ix
      integer, intent(in) :: iswy
      real(c_double), intent(in) :: vy
      integer :: iy
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: c(k, *)
      real(c_double), intent(in) :: xt(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a surface from BSCD2.
    subroutine bsfd1(m, xt, nxt, yt, nyt, c, kc, iswx, vx, ix, iswy, vy, &
        iy, f, vw, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: nxt
      integer, intent(in) :: nyt
      integer, intent(in) :: kc
      integer, intent(in) :: iswx
      real(c_float), intent(in) :: vx
      integer :: ix
      integer, intent(in) :: iswy
      real(c_float), intent(in) :: vy
      integer :: iy
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: xt(*)
      real(c_float), intent(in) :: yt(*)
      real(c_float), intent(in) :: c(kc, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Evaluate a surface from BSCD2.
    subroutine dbsfd1(m, xt, nxt, yt, nyt, c, kc, iswx, vx, ix, iswy, vy, &
        iy, f, vw, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: nxt
      integer, intent(in) :: nyt
      integer, intent(in) :: kc
      integer, intent(in) :: iswx
      real(c_double), intent(in) :: vx
      integer :: ix
      integer, intent(in) :: iswy
      real(c_double), intent(in) :: vy
      integer :: iy
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: xt(*)
      real(c_double), intent(in) :: yt(*)
      real(c_double), intent(in) :: c(kc, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Least-squares spline on given knots.
    subroutine bsc1(x, y, w, n, m, xt, nt, c, r, rnor, vw, ivw, &
        icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: nt
      real(c_float), intent(out) :: rnor
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: w(*)
      real(c_float), intent(inout) :: xt(*)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(out) :: r(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Least-squares spline on given knots.
    subroutine dbsc1(x, y, w, n, m, xt, nt, c, r, rnor, vw, ivw, &
        icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: nt
      real(c_double), intent(out) :: rnor
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: w(*)
      real(c_double), intent(inout) :: xt(*)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(out) :: r(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Least-squares spline with added knots.
    subroutine bsc2(x, y, s, n, m, xt, nt, nl, rnot, c, rnor, vw, &
        ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(inout) :: nt
      integer, intent(in) :: nl
      real(c_float), intent(in) :: rnot
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: s(*)
      real(c_float), intent(inout) :: xt(*)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(out) :: rnor(3, *)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Least-squares spline with added knots.
    subroutine dbsc2(x, y, s, n, m, xt, nt, nl, rnot, c, rnor, vw, &
        ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(inout) :: nt
      integer, intent(in) :: nl
      real(c_double), intent(in) :: rnot
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: s(*)
      real(c_double), intent(inout) :: xt(*)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(out) :: rnor(3, *)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Least-squares spline on a grid, with added knots.
    subroutine bscd2(x, nx, y, ny, fxy, kf, sx, sy, m, xt, nxt, yt, &
        nyt, nxl, nyl, rnot, c, kc, rnor, vw, ivw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: kf
      integer, intent(in) :: m
      integer, intent(inout) :: nxt
      integer, intent(inout) :: nyt
      integer, intent(in) :: nxl
      integer, intent(in) :: nyl
      real(c_float), intent(in) :: rnot
      integer, intent(in) :: kc
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: fxy(kf, *)
      real(c_float), intent(in) :: sx(*)
      real(c_float), intent(in) :: sy(*)
      real(c_float), intent(inout) :: xt(*)
      real(c_float), intent(inout) :: yt(*)
      real(c_float), intent(out) :: c(kc, *)
      real(c_float), intent(out) :: rnor(3, *)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Least-squares spline on a grid, with added knots.
    subroutine dbscd2(x, nx, y, ny, fxy, kf, sx, sy, m, xt, nxt, yt, &
        nyt, nxl, nyl, rnot, c, kc, rnor, vw, ivw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: kf
      integer, intent(in) :: m
      integer, intent(inout) :: nxt
      integer, intent(inout) :: nyt
      integer, intent(in) :: nxl
      integer, intent(in) :: nyl
      real(c_double), intent(in) :: rnot
      integer, intent(in) :: kc
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: fxy(kf, *)
      real(c_double), intent(in) :: sx(*)
      real(c_double), intent(in) :: sy(*)
      real(c_double), intent(inout) :: xt(*)
      real(c_double), intent(inout) :: yt(*)
      real(c_double), intent(out) :: c(kc, *)
      real(c_double), intent(out) :: rnor(3, *)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Cubic spline: values and two derivatives.
    subroutine splv(x, y, n, isw, dy, v, m, dv, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      integer, intent(in) :: isw(*)
      real(c_float), intent(in) :: dy(*)
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(out) :: dv(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Cubic spline: values and two derivatives.
    subroutine dsplv(x, y, n, isw, dy, v, m, dv, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer, intent(in) :: isw(*)
      real(c_double), intent(in) :: dy(*)
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(out) :: dv(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Cubic spline: coefficients.
    subroutine inspl(x, y, dy, n, c, d, e, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: dy(*)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(out) :: d(*)
      real(c_float), intent(out) :: e(*)
    end subroutine

    ! Cubic spline: coefficients.
    subroutine dinspl(x, y, dy, n, c, d, e, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: dy(*)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(out) :: d(*)
      real(c_double), intent(out) :: e(*)
    end subroutine

    ! B-spline interpolation with low end derivatives.
    subroutine bic1(x, y, dy, n, m, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: dy(2, *)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation with low end derivatives.
    subroutine dbic1(x, y, dy, n, m, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: dy(2, *)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation with high end derivatives.
    subroutine bic2(x, y, dy, n, m, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: dy(2, *)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation with high end derivatives.
    subroutine dbic2(x, y, dy, n, m, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: dy(2, *)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation without end conditions.
    subroutine bic3(x, y, n, m, c, xt, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(out) :: xt(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation without end conditions.
    subroutine dbic3(x, y, n, m, c, xt, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(out) :: xt(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Periodic B-spline interpolation.
    subroutine bic4(x, y, n, m, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Periodic B-spline interpolation.
    subroutine dbic4(x, y, n, m, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation on a grid, with edge derivatives.
    subroutine bicd1(x, nx, y, ny, fxy, k, m, c, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: fxy(k, *)
      real(c_float), intent(out) :: c(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation on a grid, with edge derivatives.
    subroutine dbicd1(x, nx, y, ny, fxy, k, m, c, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: fxy(k, *)
      real(c_double), intent(out) :: c(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation on a grid, without edge conditions.
    subroutine bicd3(x, nx, y, ny, fxy, k, m, c, xt, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: fxy(k, *)
      real(c_float), intent(out) :: c(k, *)
      real(c_float), intent(out) :: xt(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! B-spline interpolation on a grid, without edge conditions.
    subroutine dbicd3(x, nx, y, ny, fxy, k, m, c, xt, vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: fxy(k, *)
      real(c_double), intent(out) :: c(k, *)
      real(c_double), intent(out) :: xt(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Polynomial interpolation at a point.
    subroutine aklag(x, y, n, v, m, eps, f, vw, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: v
      integer, intent(inout) :: m
      real(c_float), intent(inout) :: eps
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Polynomial interpolation at a point.
    subroutine daklag(x, y, n, v, m, eps, f, vw, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: v
      integer, intent(inout) :: m
      real(c_double), intent(inout) :: eps
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Hermite interpolation at a point.
    subroutine akher(x, y, dy, n, v, m, eps, f, vw, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: v
      integer, intent(inout) :: m
      real(c_float), intent(inout) :: eps
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: dy(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Hermite interpolation at a point.
    subroutine dakher(x, y, dy, n, v, m, eps, f, vw, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: v
      integer, intent(inout) :: m
      real(c_double), intent(inout) :: eps
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: dy(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Akima's interpolant.
    subroutine akmin(x, y, n, c, d, e, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(out) :: d(*)
      real(c_float), intent(out) :: e(*)
    end subroutine

    ! Akima's interpolant.
    subroutine dakmin(x, y, n, c, d, e, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(out) :: d(*)
      real(c_double), intent(out) :: e(*)
    end subroutine

    ! Akima's interpolation on a grid.
    subroutine akmid(x, nx, y, ny, fxy, k, isw, vx, ix, vy, iy, f, &
        vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: k
      integer, intent(inout) :: isw
      real(c_float), intent(in) :: vx
      integer :: ix
      real(c_float), intent(in) :: vy
      integer :: iy
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: fxy(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Akima's interpolation on a grid.
    subroutine dakmid(x, nx, y, ny, fxy, k, isw, vx, ix, vy, iy, f, &
        vw, icon)
      import
      integer, intent(in) :: nx
      integer, intent(in) :: ny
      integer, intent(in) :: k
      integer, intent(inout) :: isw
      real(c_double), intent(in) :: vx
      integer :: ix
      real(c_double), intent(in) :: vy
      integer :: iy
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: fxy(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Least-squares polynomial.
    subroutine lesq1(x, y, n, m, w, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(inout) :: m
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: w(*)
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Least-squares polynomial.
    subroutine dlesq1(x, y, n, m, w, c, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(inout) :: m
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: w(*)
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Smooth evenly spaced data.
    subroutine smle1(y, n, m, l, f, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: l
      integer, intent(out) :: icon
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(out) :: f(*)
    end subroutine

    ! Smooth evenly spaced data.
    subroutine dsmle1(y, n, m, l, f, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: l
      integer, intent(out) :: icon
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(out) :: f(*)
    end subroutine

    ! Smooth unevenly spaced, weighted data.
    subroutine smle2(x, y, n, m, l, w, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: l
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
      real(c_float), intent(in) :: w(*)
      real(c_float), intent(out) :: f(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Smooth unevenly spaced, weighted data.
    subroutine dsmle2(x, y, n, m, l, w, f, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: l
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(in) :: w(*)
      real(c_double), intent(out) :: f(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Expand an even function in a cosine series.
    subroutine fcosf(th, fun, epsa, epsr, nmin, nmax, a, n, err, tab, icon)
      import
      real(c_float), intent(in) :: th
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      integer, intent(out) :: n
      real(c_float), intent(out) :: err
      integer, intent(out) :: icon
      real(c_float), intent(out) :: a(*)
      real(c_float), intent(inout) :: tab(*)
    end subroutine

    ! Expand an even function in a cosine series.
    subroutine dfcosf(th, fun, epsa, epsr, nmin, nmax, a, n, err, tab, icon)
      import
      real(c_double), intent(in) :: th
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      integer, intent(out) :: n
      real(c_double), intent(out) :: err
      integer, intent(out) :: icon
      real(c_double), intent(out) :: a(*)
      real(c_double), intent(inout) :: tab(*)
    end subroutine

    ! Sum a cosine series.
    subroutine ecosp(th, a, n, v, f, icon)
      import
      real(c_float), intent(in) :: th
      integer, intent(in) :: n
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
    end subroutine

    ! Sum a cosine series.
    subroutine decosp(th, a, n, v, f, icon)
      import
      real(c_double), intent(in) :: th
      integer, intent(in) :: n
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
    end subroutine

    ! Expand an odd function in a sine series.
    subroutine fsinf(th, fun, epsa, epsr, nmin, nmax, b, n, err, tab, icon)
      import
      real(c_float), intent(in) :: th
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      integer, intent(out) :: n
      real(c_float), intent(out) :: err
      integer, intent(out) :: icon
      real(c_float), intent(out) :: b(*)
      real(c_float), intent(inout) :: tab(*)
    end subroutine

    ! Expand an odd function in a sine series.
    subroutine dfsinf(th, fun, epsa, epsr, nmin, nmax, b, n, err, tab, icon)
      import
      real(c_double), intent(in) :: th
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      integer, intent(out) :: n
      real(c_double), intent(out) :: err
      integer, intent(out) :: icon
      real(c_double), intent(out) :: b(*)
      real(c_double), intent(inout) :: tab(*)
    end subroutine

    ! Sum a sine series.
    subroutine esinp(th, b, n, v, f, icon)
      import
      real(c_float), intent(in) :: th
      integer, intent(in) :: n
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: b(*)
    end subroutine

    ! Sum a sine series.
    subroutine desinp(th, b, n, v, f, icon)
      import
      real(c_double), intent(in) :: th
      integer, intent(in) :: n
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: b(*)
    end subroutine

    ! Expand a function in a Chebyshev series.
    subroutine fcheb(a, b, fun, epsa, epsr, nmin, nmax, c, n, err, tab, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      integer, intent(out) :: n
      real(c_float), intent(out) :: err
      integer, intent(out) :: icon
      real(c_float), intent(out) :: c(*)
      real(c_float), intent(inout) :: tab(*)
    end subroutine

    ! Expand a function in a Chebyshev series.
    subroutine dfcheb(a, b, fun, epsa, epsr, nmin, nmax, c, n, err, tab, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      integer, intent(out) :: n
      real(c_double), intent(out) :: err
      integer, intent(out) :: icon
      real(c_double), intent(out) :: c(*)
      real(c_double), intent(inout) :: tab(*)
    end subroutine

    ! Sum a Chebyshev series.
    subroutine echeb(a, b, c, n, v, f, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      integer, intent(in) :: n
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
      real(c_float), intent(in) :: c(*)
    end subroutine

    ! Sum a Chebyshev series.
    subroutine decheb(a, b, c, n, v, f, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(in) :: n
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
      real(c_double), intent(in) :: c(*)
    end subroutine

    ! Differentiate a Chebyshev series.
    subroutine gcheb(a, b, c, n, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: c(*)
    end subroutine

    ! Differentiate a Chebyshev series.
    subroutine dgcheb(a, b, c, n, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: c(*)
    end subroutine

    ! Integrate a Chebyshev series.
    subroutine icheb(a, b, c, n, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: c(*)
    end subroutine

    ! Integrate a Chebyshev series.
    subroutine dicheb(a, b, c, n, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: c(*)
    end subroutine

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
      integer :: iradix
    end function

    ! Switch condition messages on or off.
    subroutine mgset(iset, ifle)
      import
      integer, intent(in) :: iset
      integer, intent(in) :: ifle
    end subroutine

    ! Print a condition message.
    subroutine mgssl(icon, mcode)
      import
      integer, intent(in) :: icon
!GCC$ ATTRIBUTES NO_ARG_CHECK :: mcode
!DIR$ IGNORE_TKR mcode
      integer, intent(in) :: mcode(*)
    end subroutine

    ! Inner product of real vectors, accumulated in extra precision.
    subroutine asum(a, b, n, ia, ib, sum)
      import
      integer, intent(in) :: n
      integer, intent(in) :: ia
      integer, intent(in) :: ib
      real(c_float), intent(out) :: sum
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
    end subroutine

    ! Inner product of real vectors, accumulated in extra precision.
    subroutine dsum(a, b, n, ia, ib, sum)
      import
      integer, intent(in) :: n
      integer, intent(in) :: ia
      integer, intent(in) :: ib
      real(c_double), intent(out) :: sum
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
    end subroutine

    ! Inner product of single-precision vectors, as a double-precision number.
    subroutine bsum(a, b, n, ia, ib, sum)
      import
      integer, intent(in) :: n
      integer, intent(in) :: ia
      integer, intent(in) :: ib
      real(c_double), intent(out) :: sum
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
    end subroutine

    ! Inner product of double-precision vectors, as a quadruple-precision number.
    subroutine dbsum(a, b, n, ia, ib, sum)
      import
      integer, intent(in) :: n
      integer, intent(in) :: ia
      integer, intent(in) :: ib
      real(selected_real_kind(33)), intent(out) :: sum
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
    end subroutine

    ! Sum of products of complex vectors, accumulated in extra precision.
    subroutine csum(za, zb, n, ia, ib, zsum)
      import
      integer, intent(in) :: n
      integer, intent(in) :: ia
      integer, intent(in) :: ib
      complex(c_float), intent(out) :: zsum
      complex(c_float), intent(in) :: za(*)
      complex(c_float), intent(in) :: zb(*)
    end subroutine

    ! Sum of products of complex vectors, accumulated in extra precision.
    subroutine dcsum(za, zb, n, ia, ib, zsum)
      import
      integer, intent(in) :: n
      integer, intent(in) :: ia
      integer, intent(in) :: ib
      complex(c_double), intent(out) :: zsum
      complex(c_double), intent(in) :: za(*)
      complex(c_double), intent(in) :: zb(*)
    end subroutine

    ! The largest or smallest eigenpairs of a symmetric band matrix.
    subroutine bseg(a, n, nh, m, nv, epst, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: m
      integer, intent(in) :: nv
      real(c_float), intent(in) :: epst
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenpairs of a symmetric band matrix.
    subroutine dbseg(a, n, nh, m, nv, epst, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: m
      integer, intent(in) :: nv
      real(c_double), intent(in) :: epst
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Reduce a symmetric band matrix to tridiagonal form.
    subroutine btrid(a, n, nh, d, sd, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(out) :: d(*)
      real(c_float), intent(out) :: sd(*)
    end subroutine

    ! Reduce a symmetric band matrix to tridiagonal form.
    subroutine dbtrid(a, n, nh, d, sd, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(out) :: d(*)
      real(c_double), intent(out) :: sd(*)
    end subroutine

    ! Selected eigenvectors of a symmetric band matrix.
    subroutine bsvec(a, n, nh, nv, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: nv
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: e(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Selected eigenvectors of a symmetric band matrix.
    subroutine dbsvec(a, n, nh, nv, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: nv
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Extreme eigenpairs of a large symmetric band matrix, by iteration.
    subroutine bsegj(a, n, nh, m, epst, lm, e, ev, k, it, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: m
      real(c_float), intent(in) :: epst
      integer, intent(in) :: lm
      integer, intent(in) :: k
      integer, intent(out) :: it
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(inout) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Extreme eigenpairs of a large symmetric band matrix, by iteration.
    subroutine dbsegj(a, n, nh, m, epst, lm, e, ev, k, it, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: m
      real(c_double), intent(in) :: epst
      integer, intent(in) :: lm
      integer, intent(in) :: k
      integer, intent(out) :: it
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(inout) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Extreme eigenpairs of a large symmetric band pencil, by iteration.
    subroutine gbseg(a, b, n, nh, m, epsz, epst, lm, e, ev, k, it, &
        vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: m
      real(c_float), intent(in) :: epsz
      real(c_float), intent(in) :: epst
      integer, intent(in) :: lm
      integer, intent(in) :: k
      integer, intent(out) :: it
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(inout) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Extreme eigenpairs of a large symmetric band pencil, by iteration.
    subroutine dgbseg(a, b, n, nh, m, epsz, epst, lm, e, ev, k, it, &
        vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: m
      real(c_double), intent(in) :: epsz
      real(c_double), intent(in) :: epst
      integer, intent(in) :: lm
      integer, intent(in) :: k
      integer, intent(out) :: it
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(inout) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a general real matrix.
    subroutine eig1(a, k, n, mode, er, ei, ev, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(out) :: er(*)
      real(c_float), intent(out) :: ei(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a general real matrix.
    subroutine deig1(a, k, n, mode, er, ei, ev, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(out) :: er(*)
      real(c_double), intent(out) :: ei(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a general complex matrix.
    subroutine ceig2(za, k, n, mode, ze, zev, vw, ivw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: za(k, *)
      complex(c_float), intent(out) :: ze(*)
      complex(c_float), intent(out) :: zev(k, *)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a general complex matrix.
    subroutine dceig2(za, k, n, mode, ze, zev, vw, ivw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: za(k, *)
      complex(c_double), intent(out) :: ze(*)
      complex(c_double), intent(out) :: zev(k, *)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Balance a real matrix.
    subroutine blnc(a, k, n, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(out) :: dv(*)
    end subroutine

    ! Balance a real matrix.
    subroutine dblnc(a, k, n, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(out) :: dv(*)
    end subroutine

    ! Balance a complex matrix.
    subroutine cblnc(za, k, n, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: za(k, *)
      real(c_float), intent(out) :: dv(*)
    end subroutine

    ! Balance a complex matrix.
    subroutine dcblnc(za, k, n, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: za(k, *)
      real(c_double), intent(out) :: dv(*)
    end subroutine

    ! Reduce a real matrix to Hessenberg form.
    subroutine hes1(a, k, n, pv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(out) :: pv(*)
    end subroutine

    ! Reduce a real matrix to Hessenberg form.
    subroutine dhes1(a, k, n, pv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(out) :: pv(*)
    end subroutine

    ! Reduce a complex matrix to Hessenberg form.
    subroutine ches2(za, k, n, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: za(k, *)
      integer, intent(out) :: ip(*)
    end subroutine

    ! Reduce a complex matrix to Hessenberg form.
    subroutine dches2(za, k, n, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: za(k, *)
      integer, intent(out) :: ip(*)
    end subroutine

    ! Eigenvalues of a real Hessenberg matrix.
    subroutine hsqr(a, k, n, er, ei, m, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(out) :: er(*)
      real(c_float), intent(out) :: ei(*)
    end subroutine

    ! Eigenvalues of a real Hessenberg matrix.
    subroutine dhsqr(a, k, n, er, ei, m, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(out) :: er(*)
      real(c_double), intent(out) :: ei(*)
    end subroutine

    ! Eigenvalues of a complex Hessenberg matrix.
    subroutine chsqr(za, k, n, ze, m, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: m
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: za(k, *)
      complex(c_float), intent(out) :: ze(*)
    end subroutine

    ! Eigenvalues of a complex Hessenberg matrix.
    subroutine dchsqr(za, k, n, ze, m, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: m
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: za(k, *)
      complex(c_double), intent(out) :: ze(*)
    end subroutine

    ! Selected eigenvectors of a real Hessenberg matrix.
    subroutine hvec(a, k, n, er, ei, ind, m, ev, mk, aw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: mk
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(k, *)
      real(c_float), intent(in) :: er(*)
      real(c_float), intent(in) :: ei(*)
      integer, intent(inout) :: ind(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: aw(k, *)
    end subroutine

    ! Selected eigenvectors of a real Hessenberg matrix.
    subroutine dhvec(a, k, n, er, ei, ind, m, ev, mk, aw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: mk
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(k, *)
      real(c_double), intent(in) :: er(*)
      real(c_double), intent(in) :: ei(*)
      integer, intent(inout) :: ind(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: aw(k, *)
    end subroutine

    ! Selected eigenvectors of a complex Hessenberg matrix.
    subroutine chvec(za, k, n, ze, ind, m, zev, zaw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      complex(c_float), intent(in) :: za(k, *)
      complex(c_float), intent(in) :: ze(*)
      integer, intent(inout) :: ind(*)
      complex(c_float), intent(out) :: zev(k, *)
      complex(c_float), intent(inout) :: zaw(k, *)
    end subroutine

    ! Selected eigenvectors of a complex Hessenberg matrix.
    subroutine dchvec(za, k, n, ze, ind, m, zev, zaw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      complex(c_double), intent(in) :: za(k, *)
      complex(c_double), intent(in) :: ze(*)
      integer, intent(inout) :: ind(*)
      complex(c_double), intent(out) :: zev(k, *)
      complex(c_double), intent(inout) :: zaw(k, *)
    end subroutine

    ! The largest or smallest eigenpairs of a symmetric definite pencil.
    subroutine gseg2(a, b, n, m, epsz, epst, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      real(c_float), intent(in) :: epsz
      real(c_float), intent(in) :: epst
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenpairs of a symmetric definite pencil.
    subroutine dgseg2(a, b, n, m, epsz, epst, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      real(c_double), intent(in) :: epsz
      real(c_double), intent(in) :: epst
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Reduce a symmetric definite pencil to a standard problem.
    subroutine gschl(a, b, n, epsz, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
    end subroutine

    ! Reduce a symmetric definite pencil to a standard problem.
    subroutine dgschl(a, b, n, epsz, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
    end subroutine

    ! Eigenvectors of a pencil from those of its standard problem.
    subroutine gsbk(ev, k, n, m, b, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: ev(k, *)
      real(c_float), intent(in) :: b(*)
    end subroutine

    ! Eigenvectors of a pencil from those of its standard problem.
    subroutine dgsbk(ev, k, n, m, b, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: ev(k, *)
      real(c_double), intent(in) :: b(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a real symmetric matrix.
    subroutine seig1(a, n, e, ev, k, m, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: k
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a real symmetric matrix.
    subroutine dseig1(a, n, e, ev, k, m, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: k
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenpairs of a real symmetric matrix.
    subroutine seig2(a, n, m, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenpairs of a real symmetric matrix.
    subroutine dseig2(a, n, m, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenpairs of a Hermitian matrix.
    subroutine heig2(a, k, n, m, e, evr, evi, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(out) :: evr(k, *)
      real(c_float), intent(out) :: evi(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenpairs of a Hermitian matrix.
    subroutine dheig2(a, k, n, m, e, evr, evi, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(out) :: evr(k, *)
      real(c_double), intent(out) :: evi(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Reduce a real symmetric matrix to tridiagonal form.
    subroutine trid1(a, n, d, sd, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(out) :: d(*)
      real(c_float), intent(out) :: sd(*)
    end subroutine

    ! Reduce a real symmetric matrix to tridiagonal form.
    subroutine dtrid1(a, n, d, sd, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(out) :: d(*)
      real(c_double), intent(out) :: sd(*)
    end subroutine

    ! Reduce a Hermitian matrix to real tridiagonal form.
    subroutine tridh(a, k, n, d, sd, pv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(out) :: d(*)
      real(c_float), intent(out) :: sd(*)
      real(c_float), intent(out) :: pv(*)
    end subroutine

    ! Reduce a Hermitian matrix to real tridiagonal form.
    subroutine dtridh(a, k, n, d, sd, pv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(out) :: d(*)
      real(c_double), intent(out) :: sd(*)
      real(c_double), intent(out) :: pv(*)
    end subroutine

    ! Eigenvectors of a symmetric matrix from those of its tridiagonal form.
    subroutine trbk(ev, k, n, m, p, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: ev(k, *)
      real(c_float), intent(in) :: p(*)
    end subroutine

    ! Eigenvectors of a symmetric matrix from those of its tridiagonal form.
    subroutine dtrbk(ev, k, n, m, p, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: ev(k, *)
      real(c_double), intent(in) :: p(*)
    end subroutine

    ! Eigenvectors of a Hermitian matrix from those of its tridiagonal form.
    subroutine trbkh(evr, evi, k, n, m, p, pv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: evr(k, *)
      real(c_float), intent(out) :: evi(k, *)
      real(c_float), intent(in) :: p(k, *)
      real(c_float), intent(in) :: pv(*)
    end subroutine

    ! Eigenvectors of a Hermitian matrix from those of its tridiagonal form.
    subroutine dtrbkh(evr, evi, k, n, m, p, pv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: evr(k, *)
      real(c_double), intent(out) :: evi(k, *)
      real(c_double), intent(in) :: p(k, *)
      real(c_double), intent(in) :: pv(*)
    end subroutine

    ! All eigenvalues and eigenvectors of a symmetric tridiagonal matrix.
    subroutine teig1(d, sd, n, e, ev, k, m, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: k
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: d(*)
      real(c_float), intent(inout) :: sd(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(out) :: ev(k, *)
    end subroutine

    ! All eigenvalues and eigenvectors of a symmetric tridiagonal matrix.
    subroutine dteig1(d, sd, n, e, ev, k, m, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: k
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: d(*)
      real(c_double), intent(inout) :: sd(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(out) :: ev(k, *)
    end subroutine

    ! The largest or smallest eigenpairs of a symmetric tridiagonal matrix.
    subroutine teig2(d, sd, n, m, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(in) :: d(*)
      real(c_float), intent(in) :: sd(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(out) :: ev(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenpairs of a symmetric tridiagonal matrix.
    subroutine dteig2(d, sd, n, m, e, ev, k, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(in) :: d(*)
      real(c_double), intent(in) :: sd(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(out) :: ev(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! All eigenvalues of a symmetric tridiagonal matrix.
    subroutine trql(d, sd, n, e, m, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: d(*)
      real(c_float), intent(inout) :: sd(*)
      real(c_float), intent(out) :: e(*)
    end subroutine

    ! All eigenvalues of a symmetric tridiagonal matrix.
    subroutine dtrql(d, sd, n, e, m, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: d(*)
      real(c_double), intent(inout) :: sd(*)
      real(c_double), intent(out) :: e(*)
    end subroutine

    ! The largest or smallest eigenvalues of a symmetric tridiagonal matrix.
    subroutine bsct1(d, sd, n, m, epst, e, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      real(c_float), intent(in) :: epst
      integer, intent(out) :: icon
      real(c_float), intent(in) :: d(*)
      real(c_float), intent(in) :: sd(*)
      real(c_float), intent(out) :: e(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! The largest or smallest eigenvalues of a symmetric tridiagonal matrix.
    subroutine dbsct1(d, sd, n, m, epst, e, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: m
      real(c_double), intent(in) :: epst
      integer, intent(out) :: icon
      real(c_double), intent(in) :: d(*)
      real(c_double), intent(in) :: sd(*)
      real(c_double), intent(out) :: e(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Eigenvectors of a real matrix from those of its Hessenberg form.
    subroutine hbk1(ev, k, n, ind, m, p, pv, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: ev(k, *)
      integer, intent(in) :: ind(*)
      real(c_float), intent(in) :: p(k, *)
      real(c_float), intent(in) :: pv(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: dv
!DIR$ IGNORE_TKR dv
      real(c_float), intent(in) :: dv(*)
    end subroutine

    ! Eigenvectors of a real matrix from those of its Hessenberg form.
    subroutine dhbk1(ev, k, n, ind, m, p, pv, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: ev(k, *)
      integer, intent(in) :: ind(*)
      real(c_double), intent(in) :: p(k, *)
      real(c_double), intent(in) :: pv(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: dv
!DIR$ IGNORE_TKR dv
      real(c_double), intent(in) :: dv(*)
    end subroutine

    ! Eigenvectors of a complex matrix from those of its Hessenberg form.
    subroutine chbk2(zev, k, n, ind, m, zp, ip, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: zev(k, *)
      integer, intent(in) :: ind(*)
      complex(c_float), intent(in) :: zp(k, *)
      integer, intent(in) :: ip(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: dv
!DIR$ IGNORE_TKR dv
      real(c_float), intent(in) :: dv(*)
    end subroutine

    ! Eigenvectors of a complex matrix from those of its Hessenberg form.
    subroutine dchbk2(zev, k, n, ind, m, zp, ip, dv, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: zev(k, *)
      integer, intent(in) :: ind(*)
      complex(c_double), intent(in) :: zp(k, *)
      integer, intent(in) :: ip(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: dv
!DIR$ IGNORE_TKR dv
      real(c_double), intent(in) :: dv(*)
    end subroutine

    ! Normalise the eigenvectors of a real matrix.
    subroutine nrml(ev, k, n, ind, m, mode, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: ev(k, *)
      integer, intent(in) :: ind(*)
    end subroutine

    ! Normalise the eigenvectors of a real matrix.
    subroutine dnrml(ev, k, n, ind, m, mode, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: ev(k, *)
      integer, intent(in) :: ind(*)
    end subroutine

    ! Normalise the eigenvectors of a complex matrix.
    subroutine cnrml(zev, k, n, ind, m, mode, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: zev(k, *)
      integer, intent(in) :: ind(*)
    end subroutine

    ! Normalise the eigenvectors of a complex matrix.
    subroutine dcnrml(zev, k, n, ind, m, mode, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: m
      integer, intent(in) :: mode
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: zev(k, *)
      integer, intent(in) :: ind(*)
    end subroutine

    ! Exponential of a large matrix times a vector.
    subroutine kexpv(iop, n, v, t, nt, y, k, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: t(*)
      real(c_float), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Exponential of a large matrix times a vector.
    subroutine dkexpv(iop, n, v, t, nt, y, k, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: t(*)
      real(c_double), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Complex exponential of a large matrix times a vector.
    subroutine ckexp(iop, n, z, zv, t, nt, zy, k, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      complex(c_float), intent(in) :: z
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      complex(c_float), intent(in) :: zv(*)
      real(c_float), intent(in) :: t(*)
      complex(c_float), intent(out) :: zy(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Complex exponential of a large matrix times a vector.
    subroutine dckexp(iop, n, z, zv, t, nt, zy, k, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      complex(c_double), intent(in) :: z
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      complex(c_double), intent(in) :: zv(*)
      real(c_double), intent(in) :: t(*)
      complex(c_double), intent(out) :: zy(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Sum of phi functions of a large matrix times vectors.
    subroutine kphiv(iop, n, v, np, t, nt, y, k, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: np
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: v(k, *)
      real(c_float), intent(in) :: t(*)
      real(c_float), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Sum of phi functions of a large matrix times vectors.
    subroutine dkphiv(iop, n, v, np, t, nt, y, k, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: np
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: v(k, *)
      real(c_double), intent(in) :: t(*)
      real(c_double), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Function of a large matrix times a vector.
    subroutine kfunv(iop, n, ifun, c, fun, v, y, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: ifun
      real(c_float), intent(in) :: c
      external :: fun
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(out) :: y(*)
      integer, intent(out) :: info(*)
    end subroutine

    ! Function of a large matrix times a vector.
    subroutine dkfunv(iop, n, ifun, c, fun, v, y, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: ifun
      real(c_double), intent(in) :: c
      external :: fun
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(out) :: y(*)
      integer, intent(out) :: info(*)
    end subroutine

    ! Linear evolution equation with a source.
    subroutine klin1(iop, n, g, t0, y0, t, nt, y, k, eps, method, info, &
        icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: g
      real(c_float), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: y0(*)
      real(c_float), intent(in) :: t(*)
      real(c_float), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Linear evolution equation with a source.
    subroutine dklin1(iop, n, g, t0, y0, t, nt, y, k, eps, method, info, &
        icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: g
      real(c_double), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: y0(*)
      real(c_double), intent(in) :: t(*)
      real(c_double), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Linear equation of second order with a source.
    subroutine klin2(iop, n, g, t0, y0, yp0, t, nt, y, yp, k, eps, &
        method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: g
      real(c_float), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: y0(*)
      real(c_float), intent(in) :: yp0(*)
      real(c_float), intent(in) :: t(*)
      real(c_float), intent(out) :: y(k, *)
      real(c_float), intent(out) :: yp(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Linear equation of second order with a source.
    subroutine dklin2(iop, n, g, t0, y0, yp0, t, nt, y, yp, k, eps, &
        method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: g
      real(c_double), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: y0(*)
      real(c_double), intent(in) :: yp0(*)
      real(c_double), intent(in) :: t(*)
      real(c_double), intent(out) :: y(k, *)
      real(c_double), intent(out) :: yp(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! One slice of a linear evolution equation, for Paraexp.
    subroutine kpara(iop, n, g, t0, t1, y0, t, nt, y, k, eps, method, &
        info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: g
      real(c_float), intent(in) :: t0
      real(c_float), intent(in) :: t1
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: y0(*)
      real(c_float), intent(in) :: t(*)
      real(c_float), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! One slice of a linear evolution equation, for Paraexp.
    subroutine dkpara(iop, n, g, t0, t1, y0, t, nt, y, k, eps, method, &
        info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: g
      real(c_double), intent(in) :: t0
      real(c_double), intent(in) :: t1
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: y0(*)
      real(c_double), intent(in) :: t(*)
      real(c_double), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Nonlinear evolution equation.
    subroutine knlin(iop, n, fun, jac, t0, y0, t, nt, y, k, eps, method, &
        info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: fun
      external :: jac
      real(c_float), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: y0(*)
      real(c_float), intent(in) :: t(*)
      real(c_float), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Nonlinear evolution equation.
    subroutine dknlin(iop, n, fun, jac, t0, y0, t, nt, y, k, eps, method, &
        info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      external :: fun
      external :: jac
      real(c_double), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: y0(*)
      real(c_double), intent(in) :: t(*)
      real(c_double), intent(out) :: y(k, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Evolution equation with a linear constraint, as of incompressible flow.
    subroutine kdae(iop, n, c, jc, ic, nc, nz, fun, jac, con, t0, y0, &
        t, nt, y, k, pr, kp, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: nc
      integer, intent(in) :: nz
      external :: fun
      external :: jac
      external :: con
      real(c_float), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      integer, intent(in) :: kp
      real(c_float), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_float), intent(in) :: c(*)
      integer, intent(in) :: jc(*)
      integer, intent(in) :: ic(*)
      real(c_float), intent(in) :: y0(*)
      real(c_float), intent(in) :: t(*)
      real(c_float), intent(out) :: y(k, *)
      real(c_float), intent(out) :: pr(kp, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Evolution equation with a linear constraint, as of incompressible flow.
    subroutine dkdae(iop, n, c, jc, ic, nc, nz, fun, jac, con, t0, y0, &
        t, nt, y, k, pr, kp, eps, method, info, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: n
      integer, intent(in) :: nc
      integer, intent(in) :: nz
      external :: fun
      external :: jac
      external :: con
      real(c_double), intent(in) :: t0
      integer, intent(in) :: nt
      integer, intent(in) :: k
      integer, intent(in) :: kp
      real(c_double), intent(in) :: eps
      integer, intent(in) :: method
      integer, intent(out) :: icon
      real(c_double), intent(in) :: c(*)
      integer, intent(in) :: jc(*)
      integer, intent(in) :: ic(*)
      real(c_double), intent(in) :: y0(*)
      real(c_double), intent(in) :: t(*)
      real(c_double), intent(out) :: y(k, *)
      real(c_double), intent(out) :: pr(kp, *)
      integer, intent(out) :: info(*)
    end subroutine

    ! Make an operator of a sparse matrix.
    subroutine kcsr(a, ja, ia, n, nz, iop, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nz
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      integer, intent(in) :: ja(*)
      integer, intent(in) :: ia(*)
    end subroutine

    ! Make an operator of a sparse matrix.
    subroutine dkcsr(a, ja, ia, n, nz, iop, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nz
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      integer, intent(in) :: ja(*)
      integer, intent(in) :: ia(*)
    end subroutine

    ! Make an operator of a general matrix.
    subroutine kden(a, k, n, iop, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(k, *)
    end subroutine

    ! Make an operator of a general matrix.
    subroutine dkden(a, k, n, iop, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(k, *)
    end subroutine

    ! Make an operator of a band matrix.
    subroutine kbnd(a, n, nh1, nh2, iop, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
    end subroutine

    ! Make an operator of a band matrix.
    subroutine dkbnd(a, n, nh1, nh2, iop, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
    end subroutine

    ! Make a matrix-free operator.
    subroutine kmfo(mv, solve, gsum, n, mode, iop, icon)
      import
      external :: mv
      external :: solve
      external :: gsum
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: iop
      integer, intent(out) :: icon
    end subroutine

    ! Make a matrix-free operator.
    subroutine dkmfo(mv, solve, gsum, n, mode, iop, icon)
      import
      external :: mv
      external :: solve
      external :: gsum
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: iop
      integer, intent(out) :: icon
    end subroutine

    ! Make an operator of a complex sparse matrix.
    subroutine ckcsr(za, ja, ia, n, nz, iop, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nz
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      complex(c_float), intent(in) :: za(*)
      integer, intent(in) :: ja(*)
      integer, intent(in) :: ia(*)
    end subroutine

    ! Make an operator of a complex sparse matrix.
    subroutine dckcsr(za, ja, ia, n, nz, iop, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nz
      integer, intent(out) :: iop
      integer, intent(out) :: icon
      complex(c_double), intent(in) :: za(*)
      integer, intent(in) :: ja(*)
      integer, intent(in) :: ia(*)
    end subroutine

    ! Make a complex matrix-free operator.
    subroutine ckmfo(mv, gsum, n, mode, iop, icon)
      import
      external :: mv
      external :: gsum
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: iop
      integer, intent(out) :: icon
    end subroutine

    ! Make a complex matrix-free operator.
    subroutine dckmfo(mv, gsum, n, mode, iop, icon)
      import
      external :: mv
      external :: gsum
      integer, intent(in) :: n
      integer, intent(in) :: mode
      integer, intent(out) :: iop
      integer, intent(out) :: icon
    end subroutine

    ! Give an operator a mass matrix or an approximation.
    subroutine klink(iop, irole, jop, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: irole
      integer, intent(in) :: jop
      integer, intent(out) :: icon
    end subroutine

    ! Give an operator a mass matrix or an approximation.
    subroutine dklink(iop, irole, jop, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: irole
      integer, intent(in) :: jop
      integer, intent(out) :: icon
    end subroutine

    ! Set an option of an operator.
    subroutine kset(iop, key, val, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: key
      real(c_float), intent(in) :: val
      integer, intent(out) :: icon
    end subroutine

    ! Set an option of an operator.
    subroutine dkset(iop, key, val, icon)
      import
      integer, intent(in) :: iop
      integer, intent(in) :: key
      real(c_double), intent(in) :: val
      integer, intent(out) :: icon
    end subroutine

    ! Free an operator.
    subroutine kfree(iop, icon)
      import
      integer, intent(inout) :: iop
      integer, intent(out) :: icon
    end subroutine

    ! Free an operator.
    subroutine dkfree(iop, icon)
      import
      integer, intent(inout) :: iop
      integer, intent(out) :: icon
    end subroutine

    ! Solve a general band system.
    subroutine lbx1(a, n, nh1, nh2, b, epsz, isw, is, fl, vw, ip, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(inout) :: fl(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ip(*)
    end subroutine

    ! Solve a general band system.
    subroutine dlbx1(a, n, nh1, nh2, b, epsz, isw, is, fl, vw, ip, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(inout) :: fl(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ip(*)
    end subroutine

    ! LU factorisation of a general band matrix.
    subroutine blu1(a, n, nh1, nh2, epsz, is, fl, ip, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: is
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(out) :: fl(*)
      integer, intent(out) :: ip(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! LU factorisation of a general band matrix.
    subroutine dblu1(a, n, nh1, nh2, epsz, is, fl, ip, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: is
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(out) :: fl(*)
      integer, intent(out) :: ip(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Solve with the LU factors of a general band matrix.
    subroutine blux1(b, fa, n, nh1, nh2, fl, ip, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(in) :: fa(*)
      real(c_float), intent(in) :: fl(*)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Solve with the LU factors of a general band matrix.
    subroutine dblux1(b, fa, n, nh1, nh2, fl, ip, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(in) :: fa(*)
      real(c_double), intent(in) :: fl(*)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Convert a symmetric matrix from general to symmetric storage.
    subroutine cgsm(ag, k, n, as, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: ag(k, *)
      real(c_float), intent(out) :: as(*)
    end subroutine

    ! Convert a symmetric matrix from general to symmetric storage.
    subroutine dcgsm(ag, k, n, as, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: ag(k, *)
      real(c_double), intent(out) :: as(*)
    end subroutine

    ! Convert a symmetric matrix from symmetric to general storage.
    subroutine csgm(as, n, ag, k, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(in) :: as(*)
      real(c_float), intent(out) :: ag(k, *)
    end subroutine

    ! Convert a symmetric matrix from symmetric to general storage.
    subroutine dcsgm(as, n, ag, k, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(in) :: as(*)
      real(c_double), intent(out) :: ag(k, *)
    end subroutine

    ! Convert a symmetric matrix from general to symmetric band storage.
    subroutine cgsbm(ag, k, n, asb, nh, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: ag(k, *)
      real(c_float), intent(out) :: asb(*)
    end subroutine

    ! Convert a symmetric matrix from general to symmetric band storage.
    subroutine dcgsbm(ag, k, n, asb, nh, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: ag(k, *)
      real(c_double), intent(out) :: asb(*)
    end subroutine

    ! Convert a symmetric matrix from symmetric band to general storage.
    subroutine csbgm(asb, n, nh, ag, k, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(in) :: asb(*)
      real(c_float), intent(out) :: ag(k, *)
    end subroutine

    ! Convert a symmetric matrix from symmetric band to general storage.
    subroutine dcsbgm(asb, n, nh, ag, k, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(in) :: asb(*)
      real(c_double), intent(out) :: ag(k, *)
    end subroutine

    ! Convert a symmetric matrix from symmetric to symmetric band storage.
    subroutine cssbm(as, n, asb, nh, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_float), intent(in) :: as(*)
      real(c_float), intent(out) :: asb(*)
    end subroutine

    ! Convert a symmetric matrix from symmetric to symmetric band storage.
    subroutine dcssbm(as, n, asb, nh, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_double), intent(in) :: as(*)
      real(c_double), intent(out) :: asb(*)
    end subroutine

    ! Convert a symmetric matrix from symmetric band to symmetric storage.
    subroutine csbsm(asb, n, nh, as, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_float), intent(in) :: asb(*)
      real(c_float), intent(out) :: as(*)
    end subroutine

    ! Convert a symmetric matrix from symmetric band to symmetric storage.
    subroutine dcsbsm(asb, n, nh, as, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_double), intent(in) :: asb(*)
      real(c_double), intent(out) :: as(*)
    end subroutine

    ! Solve a positive definite system.
    subroutine lsx(a, n, b, epsz, isw, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
    end subroutine

    ! Solve a positive definite system.
    subroutine dlsx(a, n, b, epsz, isw, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
    end subroutine

    ! LDLᵀ factorisation of a positive definite matrix.
    subroutine sldl(a, n, epsz, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
    end subroutine

    ! LDLᵀ factorisation of a positive definite matrix.
    subroutine dsldl(a, n, epsz, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
    end subroutine

    ! Solve with the LDLᵀ factors of a symmetric matrix.
    subroutine ldlx(b, fa, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(in) :: fa(*)
    end subroutine

    ! Solve with the LDLᵀ factors of a symmetric matrix.
    subroutine dldlx(b, fa, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(in) :: fa(*)
    end subroutine

    ! Solve a positive definite band system.
    subroutine lsbx(a, n, nh, b, epsz, isw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
    end subroutine

    ! Solve a positive definite band system.
    subroutine dlsbx(a, n, nh, b, epsz, isw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
    end subroutine

    ! LDLᵀ factorisation of a positive definite band matrix.
    subroutine sbdl(a, n, nh, epsz, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
    end subroutine

    ! LDLᵀ factorisation of a positive definite band matrix.
    subroutine dsbdl(a, n, nh, epsz, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
    end subroutine

    ! Solve with the LDLᵀ factors of a band matrix.
    subroutine bdlx(b, fa, n, nh, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(in) :: fa(*)
    end subroutine

    ! Solve with the LDLᵀ factors of a band matrix.
    subroutine dbdlx(b, fa, n, nh, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(in) :: fa(*)
    end subroutine

    ! Inverse of a positive definite matrix from its LDLᵀ factors.
    subroutine ldiv(fa, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: fa(*)
    end subroutine

    ! Inverse of a positive definite matrix from its LDLᵀ factors.
    subroutine dldiv(fa, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: fa(*)
    end subroutine

    ! Solve a symmetric indefinite system.
    subroutine lsix(a, n, b, epsz, isw, vw, ip, ivw, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ip(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Solve a symmetric indefinite system.
    subroutine dlsix(a, n, b, epsz, isw, vw, ip, ivw, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ip(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! MDMᵀ factorisation of a symmetric matrix.
    subroutine smdm(a, n, epsz, ip, vw, ivw, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      integer, intent(out) :: ip(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! MDMᵀ factorisation of a symmetric matrix.
    subroutine dsmdm(a, n, epsz, ip, vw, ivw, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      integer, intent(out) :: ip(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Solve with the MDMᵀ factors of a symmetric matrix.
    subroutine mdmx(b, fa, n, ip, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(in) :: fa(*)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Solve with the MDMᵀ factors of a symmetric matrix.
    subroutine dmdmx(b, fa, n, ip, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(in) :: fa(*)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Solve a symmetric indefinite band system.
    subroutine lsbix(a, n, nh, mh, b, epsz, isw, vw, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(inout) :: nh
      integer, intent(in) :: mh
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Solve a symmetric indefinite band system.
    subroutine dlsbix(a, n, nh, mh, b, epsz, isw, vw, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(inout) :: nh
      integer, intent(in) :: mh
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! MDMᵀ factorisation of a symmetric band matrix.
    subroutine sbmdm(a, n, nh, mh, epsz, ip, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(inout) :: nh
      integer, intent(in) :: mh
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      integer, intent(out) :: ip(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! MDMᵀ factorisation of a symmetric band matrix.
    subroutine dsbmdm(a, n, nh, mh, epsz, ip, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(inout) :: nh
      integer, intent(in) :: mh
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      integer, intent(out) :: ip(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Solve with the MDMᵀ factors of a symmetric band matrix.
    subroutine bmdmx(b, fa, n, nh, mh, ip, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: mh
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(in) :: fa(*)
      integer, intent(in) :: ip(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Solve with the MDMᵀ factors of a symmetric band matrix.
    subroutine dbmdmx(b, fa, n, nh, mh, ip, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(in) :: mh
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(in) :: fa(*)
      integer, intent(in) :: ip(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Least-squares solution of full rank.
    subroutine laxl(a, k, m, n, b, isw, vw, ivw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Least-squares solution of full rank.
    subroutine dlaxl(a, k, m, n, b, isw, vw, ivw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Solve a general real linear system.
    subroutine lax(a, k, n, b, epsz, isw, is, vw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ip(*)
    end subroutine

    ! Solve a general real linear system.
    subroutine dlax(a, k, n, b, epsz, isw, is, vw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ip(*)
    end subroutine

    ! LU factorisation of a general real matrix.
    subroutine alu(a, k, n, epsz, ip, is, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: is
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(k, *)
      integer, intent(out) :: ip(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! LU factorisation of a general real matrix.
    subroutine dalu(a, k, n, epsz, ip, is, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: is
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(k, *)
      integer, intent(out) :: ip(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Solve with the LU factors of a general real matrix.
    subroutine lux(b, fa, k, n, isw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(in) :: fa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Solve with the LU factors of a general real matrix.
    subroutine dlux(b, fa, k, n, isw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(in) :: fa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Solve a general complex linear system.
    subroutine lcx(za, k, n, zb, epsz, isw, is, zvw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: za(k, *)
      complex(c_float), intent(inout) :: zb(*)
      complex(c_float), intent(inout) :: zvw(*)
      integer, intent(inout) :: ip(*)
    end subroutine

    ! Solve a general complex linear system.
    subroutine dlcx(za, k, n, zb, epsz, isw, is, zvw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: za(k, *)
      complex(c_double), intent(inout) :: zb(*)
      complex(c_double), intent(inout) :: zvw(*)
      integer, intent(inout) :: ip(*)
    end subroutine

    ! LU factorisation of a general complex matrix.
    subroutine clu(za, k, n, epsz, ip, is, zvw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(out) :: is
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: za(k, *)
      integer, intent(out) :: ip(*)
      complex(c_float), intent(inout) :: zvw(*)
    end subroutine

    ! LU factorisation of a general complex matrix.
    subroutine dclu(za, k, n, epsz, ip, is, zvw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(out) :: is
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: za(k, *)
      integer, intent(out) :: ip(*)
      complex(c_double), intent(inout) :: zvw(*)
    end subroutine

    ! Solve with the LU factors of a general complex matrix.
    subroutine clux(zb, zfa, k, n, isw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: zb(*)
      complex(c_float), intent(in) :: zfa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Solve with the LU factors of a general complex matrix.
    subroutine dclux(zb, zfa, k, n, isw, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: zb(*)
      complex(c_double), intent(in) :: zfa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Inverse of a general real matrix from its LU factors.
    subroutine luiv(fa, k, n, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: fa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Inverse of a general real matrix from its LU factors.
    subroutine dluiv(fa, k, n, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: fa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Inverse of a general complex matrix from its LU factors.
    subroutine cluiv(zfa, k, n, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: zfa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Inverse of a general complex matrix from its LU factors.
    subroutine dcluiv(zfa, k, n, ip, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: zfa(k, *)
      integer, intent(in) :: ip(*)
    end subroutine

    ! Product of two general matrices.
    subroutine mggm(a, ka, b, kb, c, kc, m, n, l, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: l
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(ka, *)
      real(c_float), intent(in) :: b(kb, *)
      real(c_float), intent(out) :: c(kc, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Product of two general matrices.
    subroutine dmggm(a, ka, b, kb, c, kc, m, n, l, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: l
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(ka, *)
      real(c_double), intent(in) :: b(kb, *)
      real(c_double), intent(out) :: c(kc, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Product of a general and a symmetric matrix.
    subroutine mgsm(a, ka, b, c, kc, n, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kc
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(ka, *)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: c(kc, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Product of a general and a symmetric matrix.
    subroutine dmgsm(a, ka, b, c, kc, n, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kc
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(ka, *)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: c(kc, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Product of a symmetric and a general matrix.
    subroutine msgm(a, b, kb, c, kc, n, vw, icon)
      import
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(kb, *)
      real(c_float), intent(out) :: c(kc, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Product of a symmetric and a general matrix.
    subroutine dmsgm(a, b, kb, c, kc, n, vw, icon)
      import
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(kb, *)
      real(c_double), intent(out) :: c(kc, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Product of two symmetric matrices.
    subroutine mssm(a, b, c, kc, n, vw, icon)
      import
      integer, intent(in) :: kc
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: c(kc, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Product of two symmetric matrices.
    subroutine dmssm(a, b, c, kc, n, vw, icon)
      import
      integer, intent(in) :: kc
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: c(kc, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Refine the solution of a general real system.
    subroutine laxr(x, a, k, n, fa, b, ip, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(in) :: a(k, *)
      real(c_float), intent(in) :: fa(k, *)
      real(c_float), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_float), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a general real system.
    subroutine dlaxr(x, a, k, n, fa, b, ip, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(in) :: a(k, *)
      real(c_double), intent(in) :: fa(k, *)
      real(c_double), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_double), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a general complex system.
    subroutine lcxr(zx, za, k, n, zfa, zb, ip, zvw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: zx(*)
      complex(c_float), intent(in) :: za(k, *)
      complex(c_float), intent(in) :: zfa(k, *)
      complex(c_float), intent(in) :: zb(*)
      integer, intent(in) :: ip(*)
      complex(c_float), intent(out) :: zvw(*)
    end subroutine

    ! Refine the solution of a general complex system.
    subroutine dlcxr(zx, za, k, n, zfa, zb, ip, zvw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: zx(*)
      complex(c_double), intent(in) :: za(k, *)
      complex(c_double), intent(in) :: zfa(k, *)
      complex(c_double), intent(in) :: zb(*)
      integer, intent(in) :: ip(*)
      complex(c_double), intent(out) :: zvw(*)
    end subroutine

    ! Refine the solution of a positive definite system.
    subroutine lsxr(x, a, n, fa, b, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: fa(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a positive definite system.
    subroutine dlsxr(x, a, n, fa, b, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: fa(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a symmetric indefinite system.
    subroutine lsixr(x, a, n, fa, b, ip, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: fa(*)
      real(c_float), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_float), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a symmetric indefinite system.
    subroutine dlsixr(x, a, n, fa, b, ip, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: fa(*)
      real(c_double), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_double), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a positive definite band system.
    subroutine lsbxr(x, a, n, nh, fa, b, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: fa(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a positive definite band system.
    subroutine dlsbxr(x, a, n, nh, fa, b, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: fa(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a general band system.
    subroutine lbx1r(x, a, n, nh1, nh2, fl, fu, b, ip, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: fl(*)
      real(c_float), intent(in) :: fu(*)
      real(c_float), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_float), intent(out) :: vw(*)
    end subroutine

    ! Refine the solution of a general band system.
    subroutine dlbx1r(x, a, n, nh1, nh2, fl, fu, b, ip, vw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: fl(*)
      real(c_double), intent(in) :: fu(*)
      real(c_double), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_double), intent(out) :: vw(*)
    end subroutine

    ! Refine a least-squares solution.
    subroutine laxlr(x, a, k, m, n, fa, fd, b, ip, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(in) :: a(k, *)
      real(c_float), intent(in) :: fa(k, *)
      real(c_float), intent(in) :: fd(*)
      real(c_float), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_float), intent(out) :: vw(*)
    end subroutine

    ! Refine a least-squares solution.
    subroutine dlaxlr(x, a, k, m, n, fa, fd, b, ip, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(in) :: a(k, *)
      real(c_double), intent(in) :: fa(k, *)
      real(c_double), intent(in) :: fd(*)
      real(c_double), intent(in) :: b(*)
      integer, intent(in) :: ip(*)
      real(c_double), intent(out) :: vw(*)
    end subroutine

    ! Singular value decomposition.
    subroutine asvd1(a, ka, m, n, isw, sig, u, ku, v, kv, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(in) :: ku
      integer, intent(in) :: kv
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(ka, *)
      real(c_float), intent(out) :: sig(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: u
!DIR$ IGNORE_TKR u
      real(c_float), intent(inout) :: u(ku, *)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: v
!DIR$ IGNORE_TKR v
      real(c_float), intent(inout) :: v(kv, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Singular value decomposition.
    subroutine dasvd1(a, ka, m, n, isw, sig, u, ku, v, kv, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(in) :: ku
      integer, intent(in) :: kv
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(ka, *)
      real(c_double), intent(out) :: sig(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: u
!DIR$ IGNORE_TKR u
      real(c_double), intent(inout) :: u(ku, *)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: v
!DIR$ IGNORE_TKR v
      real(c_double), intent(inout) :: v(kv, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Pseudo-inverse of a real matrix.
    subroutine ginv(a, ka, m, n, sig, v, kv, eps, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: kv
      real(c_float), intent(in) :: eps
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(ka, *)
      real(c_float), intent(out) :: sig(*)
      real(c_float), intent(out) :: v(kv, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Pseudo-inverse of a real matrix.
    subroutine dginv(a, ka, m, n, sig, v, kv, eps, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: kv
      real(c_double), intent(in) :: eps
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(ka, *)
      real(c_double), intent(out) :: sig(*)
      real(c_double), intent(out) :: v(kv, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Least-squares solution of least norm.
    subroutine laxlm(a, ka, m, n, b, isw, eps, sig, v, kv, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: isw
      real(c_float), intent(in) :: eps
      integer, intent(in) :: kv
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(ka, *)
      real(c_float), intent(inout) :: b(*)
      real(c_float), intent(inout) :: sig(*)
      real(c_float), intent(inout) :: v(kv, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Least-squares solution of least norm.
    subroutine dlaxlm(a, ka, m, n, b, isw, eps, sig, v, kv, vw, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(in) :: isw
      real(c_double), intent(in) :: eps
      integer, intent(in) :: kv
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(ka, *)
      real(c_double), intent(inout) :: b(*)
      real(c_double), intent(inout) :: sig(*)
      real(c_double), intent(inout) :: v(kv, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Sum of two general matrices.
    subroutine aggm(a, ka, b, kb, c, kc, m, n, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(ka, *)
      real(c_float), intent(in) :: b(kb, *)
      real(c_float), intent(out) :: c(kc, *)
    end subroutine

    ! Sum of two general matrices.
    subroutine daggm(a, ka, b, kb, c, kc, m, n, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(ka, *)
      real(c_double), intent(in) :: b(kb, *)
      real(c_double), intent(out) :: c(kc, *)
    end subroutine

    ! Difference of two general matrices.
    subroutine sggm(a, ka, b, kb, c, kc, m, n, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(ka, *)
      real(c_float), intent(in) :: b(kb, *)
      real(c_float), intent(out) :: c(kc, *)
    end subroutine

    ! Difference of two general matrices.
    subroutine dsggm(a, ka, b, kb, c, kc, m, n, icon)
      import
      integer, intent(in) :: ka
      integer, intent(in) :: kb
      integer, intent(in) :: kc
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(ka, *)
      real(c_double), intent(in) :: b(kb, *)
      real(c_double), intent(out) :: c(kc, *)
    end subroutine

    ! Sum of two symmetric matrices.
    subroutine assm(a, b, c, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: c(*)
    end subroutine

    ! Sum of two symmetric matrices.
    subroutine dassm(a, b, c, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: c(*)
    end subroutine

    ! Difference of two symmetric matrices.
    subroutine sssm(a, b, c, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: c(*)
    end subroutine

    ! Difference of two symmetric matrices.
    subroutine dsssm(a, b, c, n, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: c(*)
    end subroutine

    ! Solve a positive definite tridiagonal system.
    subroutine lstx(d, sd, n, b, epsz, isw, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: d(*)
      real(c_float), intent(inout) :: sd(*)
      real(c_float), intent(inout) :: b(*)
    end subroutine

    ! Solve a positive definite tridiagonal system.
    subroutine dlstx(d, sd, n, b, epsz, isw, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: d(*)
      real(c_double), intent(inout) :: sd(*)
      real(c_double), intent(inout) :: b(*)
    end subroutine

    ! Solve a general tridiagonal system.
    subroutine ltx(sbd, d, spd, n, b, epsz, isw, is, ip, vw, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: sbd(*)
      real(c_float), intent(inout) :: d(*)
      real(c_float), intent(inout) :: spd(*)
      real(c_float), intent(inout) :: b(*)
      integer, intent(inout) :: ip(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Solve a general tridiagonal system.
    subroutine dltx(sbd, d, spd, n, b, epsz, isw, is, ip, vw, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(in) :: isw
      integer, intent(inout) :: is
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: sbd(*)
      real(c_double), intent(inout) :: d(*)
      real(c_double), intent(inout) :: spd(*)
      real(c_double), intent(inout) :: b(*)
      integer, intent(inout) :: ip(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Product of a general real matrix and a vector.
    subroutine mav(a, k, m, n, x, y, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(k, *)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(inout) :: y(*)
    end subroutine

    ! Product of a general real matrix and a vector.
    subroutine dmav(a, k, m, n, x, y, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(k, *)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: y(*)
    end subroutine

    ! Product of a complex matrix and a vector.
    subroutine mcv(za, k, m, n, zx, zy, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_float), intent(in) :: za(k, *)
      complex(c_float), intent(in) :: zx(*)
      complex(c_float), intent(inout) :: zy(*)
    end subroutine

    ! Product of a complex matrix and a vector.
    subroutine dmcv(za, k, m, n, zx, zy, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: m
      integer, intent(in) :: n
      integer, intent(out) :: icon
      complex(c_double), intent(in) :: za(k, *)
      complex(c_double), intent(in) :: zx(*)
      complex(c_double), intent(inout) :: zy(*)
    end subroutine

    ! Product of a symmetric matrix and a vector.
    subroutine msv(a, n, x, y, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(inout) :: y(*)
    end subroutine

    ! Product of a symmetric matrix and a vector.
    subroutine dmsv(a, n, x, y, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: y(*)
    end subroutine

    ! Product of a symmetric band matrix and a vector.
    subroutine msbv(a, n, nh, x, y, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(inout) :: y(*)
    end subroutine

    ! Product of a symmetric band matrix and a vector.
    subroutine dmsbv(a, n, nh, x, y, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: y(*)
    end subroutine

    ! Product of a band matrix and a vector.
    subroutine mbv(a, n, nh1, nh2, x, y, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(inout) :: y(*)
    end subroutine

    ! Product of a band matrix and a vector.
    subroutine dmbv(a, n, nh1, nh2, x, y, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: nh1
      integer, intent(in) :: nh2
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: y(*)
    end subroutine

    ! Non-stiff initial value problem, by Adams formulas.
    subroutine odam(x, y, fun, n, xend, isw, epsa, epsr, vw, ivw, icon)
      import
      real(c_float), intent(inout) :: x
      external :: fun
      integer, intent(in) :: n
      real(c_float), intent(in) :: xend
      integer, intent(inout) :: isw
      real(c_float), intent(inout) :: epsa
      real(c_float), intent(inout) :: epsr
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: y(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Non-stiff initial value problem, by Adams formulas.
    subroutine dodam(x, y, fun, n, xend, isw, epsa, epsr, vw, ivw, icon)
      import
      real(c_double), intent(inout) :: x
      external :: fun
      integer, intent(in) :: n
      real(c_double), intent(in) :: xend
      integer, intent(inout) :: isw
      real(c_double), intent(inout) :: epsa
      real(c_double), intent(inout) :: epsr
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: y(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Tabulate an initial value problem by the Runge-Kutta-Gill method, with a fixed step.
    subroutine rkg(y, f, k, n1, h, m, sub, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n1
      real(c_float), intent(in) :: h
      integer, intent(in) :: m
      external :: sub
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: y(k, *)
      real(c_float), intent(out) :: f(k, *)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Tabulate an initial value problem by the Runge-Kutta-Gill method, with a fixed step.
    subroutine drkg(y, f, k, n1, h, m, sub, vw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n1
      real(c_double), intent(in) :: h
      integer, intent(in) :: m
      external :: sub
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: y(k, *)
      real(c_double), intent(out) :: f(k, *)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Non-stiff initial value problem by Hamming's method, reporting each step.
    subroutine hamng(y, n1, h, xend, eps, sub, out, vw, icon)
      import
      integer, intent(in) :: n1
      real(c_float), intent(inout) :: h
      real(c_float), intent(in) :: xend
      real(c_float), intent(in) :: eps
      external :: sub
      external :: out
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: y(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Non-stiff initial value problem by Hamming's method, reporting each step.
    subroutine dhamng(y, n1, h, xend, eps, sub, out, vw, icon)
      import
      integer, intent(in) :: n1
      real(c_double), intent(inout) :: h
      real(c_double), intent(in) :: xend
      real(c_double), intent(in) :: eps
      external :: sub
      external :: out
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: y(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Stiff or non-stiff initial value problem, by BDF or Adams formulas.
    subroutine odge(x, y, fun, n, xend, isw, epsv, epsr, mf, h, jac, vw, &
        ivw, icon)
      import
      real(c_float), intent(inout) :: x
      external :: fun
      integer, intent(in) :: n
      real(c_float), intent(in) :: xend
      integer, intent(inout) :: isw
      real(c_float), intent(inout) :: epsr
      integer, intent(in) :: mf
      real(c_float), intent(inout) :: h
      external :: jac
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: y(*)
      real(c_float), intent(inout) :: epsv(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Stiff or non-stiff initial value problem, by BDF or Adams formulas.
    subroutine dodge(x, y, fun, n, xend, isw, epsv, epsr, mf, h, jac, vw, &
        ivw, icon)
      import
      real(c_double), intent(inout) :: x
      external :: fun
      integer, intent(in) :: n
      real(c_double), intent(in) :: xend
      integer, intent(inout) :: isw
      real(c_double), intent(inout) :: epsr
      integer, intent(in) :: mf
      real(c_double), intent(inout) :: h
      external :: jac
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: y(*)
      real(c_double), intent(inout) :: epsv(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Non-stiff initial value problem, by the Runge-Kutta-Verner method.
    subroutine odrk1(x, y, fun, n, xend, isw, epsa, epsr, vw, ivw, icon)
      import
      real(c_float), intent(inout) :: x
      external :: fun
      integer, intent(in) :: n
      real(c_float), intent(in) :: xend
      integer, intent(inout) :: isw
      real(c_float), intent(in) :: epsa
      real(c_float), intent(inout) :: epsr
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: y(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Non-stiff initial value problem, by the Runge-Kutta-Verner method.
    subroutine dodrk1(x, y, fun, n, xend, isw, epsa, epsr, vw, ivw, icon)
      import
      real(c_double), intent(inout) :: x
      external :: fun
      integer, intent(in) :: n
      real(c_double), intent(in) :: xend
      integer, intent(inout) :: isw
      real(c_double), intent(in) :: epsa
      real(c_double), intent(inout) :: epsr
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: y(*)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Minimise under nonlinear constraints.
    subroutine nlpg1(x, n, fun, grad, func, jac, m, epsr, max, f, vw, k, &
        ivw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      external :: grad
      external :: func
      external :: jac
      real(c_float), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_float), intent(inout) :: f
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      integer, intent(in) :: m(*)
      real(c_float), intent(inout) :: vw(k, *)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Minimise under nonlinear constraints.
    subroutine dnlpg1(x, n, fun, grad, func, jac, m, epsr, max, f, vw, k, &
        ivw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      external :: grad
      external :: func
      external :: jac
      real(c_double), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_double), intent(inout) :: f
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      integer, intent(in) :: m(*)
      real(c_double), intent(inout) :: vw(k, *)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Minimise a function of one variable.
    subroutine lminf(a, b, fun, epsr, max, f, icon)
      import
      real(c_float), intent(inout) :: a
      real(c_float), intent(in) :: b
      external :: fun
      real(c_float), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_float), intent(inout) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Minimise a function of one variable.
    subroutine dlminf(a, b, fun, epsr, max, f, icon)
      import
      real(c_double), intent(inout) :: a
      real(c_double), intent(in) :: b
      external :: fun
      real(c_double), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_double), intent(inout) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Minimise a function of one variable, with its derivative.
    subroutine lming(a, b, fun, grad, epsr, max, f, icon)
      import
      real(c_float), intent(inout) :: a
      real(c_float), intent(in) :: b
      external :: fun
      external :: grad
      real(c_float), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_float), intent(inout) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Minimise a function of one variable, with its derivative.
    subroutine dlming(a, b, fun, grad, epsr, max, f, icon)
      import
      real(c_double), intent(inout) :: a
      real(c_double), intent(in) :: b
      external :: fun
      external :: grad
      real(c_double), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_double), intent(inout) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Nonlinear least squares.
    subroutine nolf1(x, n, fun, m, epsr, max, f, sums, vw, k, icon)
      import
      integer, intent(in) :: n
      external :: fun
      integer, intent(in) :: m
      real(c_float), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_float), intent(inout) :: sums
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(inout) :: f(*)
      real(c_float), intent(inout) :: vw(k, *)
    end subroutine

    ! Nonlinear least squares.
    subroutine dnolf1(x, n, fun, m, epsr, max, f, sums, vw, k, icon)
      import
      integer, intent(in) :: n
      external :: fun
      integer, intent(in) :: m
      real(c_double), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_double), intent(inout) :: sums
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(inout) :: f(*)
      real(c_double), intent(inout) :: vw(k, *)
    end subroutine

    ! Nonlinear least squares, with the Jacobian.
    subroutine nolg1(x, n, fun, jac, m, epsr, max, f, sums, vw, k, icon)
      import
      integer, intent(in) :: n
      external :: fun
      external :: jac
      integer, intent(in) :: m
      real(c_float), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_float), intent(inout) :: sums
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(inout) :: f(*)
      real(c_float), intent(inout) :: vw(k, *)
    end subroutine

    ! Nonlinear least squares, with the Jacobian.
    subroutine dnolg1(x, n, fun, jac, m, epsr, max, f, sums, vw, k, icon)
      import
      integer, intent(in) :: n
      external :: fun
      external :: jac
      integer, intent(in) :: m
      real(c_double), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_double), intent(inout) :: sums
      integer, intent(in) :: k
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(inout) :: f(*)
      real(c_double), intent(inout) :: vw(k, *)
    end subroutine

    ! Linear programming.
    subroutine lprs1(a, k, m, n, epsz, imax, isw, nbv, b, vw, ivw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_float), intent(in) :: epsz
      integer, intent(inout) :: imax
      integer, intent(inout) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(k, *)
      integer, intent(in) :: m(*)
      integer, intent(inout) :: nbv(*)
      real(c_float), intent(inout) :: b(k, *)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Linear programming.
    subroutine dlprs1(a, k, m, n, epsz, imax, isw, nbv, b, vw, ivw, icon)
      import
      integer, intent(in) :: k
      integer, intent(in) :: n
      real(c_double), intent(in) :: epsz
      integer, intent(inout) :: imax
      integer, intent(inout) :: isw
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(k, *)
      integer, intent(in) :: m(*)
      integer, intent(inout) :: nbv(*)
      real(c_double), intent(inout) :: b(k, *)
      real(c_double), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Minimise a function of several variables.
    subroutine minf1(x, n, fun, epsr, max, f, g, h, vw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      real(c_float), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_float), intent(inout) :: f
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(inout) :: g(*)
      real(c_float), intent(inout) :: h(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Minimise a function of several variables.
    subroutine dminf1(x, n, fun, epsr, max, f, g, h, vw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      real(c_double), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_double), intent(inout) :: f
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(inout) :: g(*)
      real(c_double), intent(inout) :: h(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Minimise a function of several variables, with its gradient.
    subroutine ming1(x, n, fun, grad, epsr, max, f, g, h, vw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      external :: grad
      real(c_float), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_float), intent(inout) :: f
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(inout) :: g(*)
      real(c_float), intent(inout) :: h(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Minimise a function of several variables, with its gradient.
    subroutine dming1(x, n, fun, grad, epsr, max, f, g, h, vw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      external :: grad
      real(c_double), intent(in) :: epsr
      integer, intent(inout) :: max
      real(c_double), intent(inout) :: f
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(inout) :: g(*)
      real(c_double), intent(inout) :: h(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Integrate over a finite interval, with peaks, jumps or singularities.
    subroutine aqn9(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over a finite interval, with peaks, jumps or singularities.
    subroutine daqn9(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate a smooth or oscillating function over a finite interval.
    subroutine aqc8(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate a smooth or oscillating function over a finite interval.
    subroutine daqc8(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over a finite interval by the adaptive Simpson rule.
    subroutine simp2(a, b, fun, eps, s, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      external :: fun
      real(c_float), intent(inout) :: eps
      real(c_float), intent(out) :: s
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over a finite interval by the adaptive Simpson rule.
    subroutine dsimp2(a, b, fun, eps, s, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      external :: fun
      real(c_double), intent(inout) :: eps
      real(c_double), intent(out) :: s
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over a finite interval, with singularities at the ends.
    subroutine aqe(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over a finite interval, with singularities at the ends.
    subroutine daqe(a, b, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate from 0 to infinity.
    subroutine aqeh(fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate from 0 to infinity.
    subroutine daqeh(fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over the whole line.
    subroutine aqei(fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over the whole line.
    subroutine daqei(fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate a smooth function of up to three variables.
    subroutine aqmc8(m, lsub, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      integer, intent(in) :: m
      external :: lsub
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate a smooth function of up to three variables.
    subroutine daqmc8(m, lsub, fun, epsa, epsr, nmin, nmax, s, err, n, icon)
      import
      integer, intent(in) :: m
      external :: lsub
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: icon
    end subroutine

    ! Integrate over up to three variables, with singular boundaries or infinite ranges.
    subroutine aqme(m, int, lsub, fun, epsa, epsr, nmin, nmax, s, err, n, isf, &
        icon)
      import
      integer, intent(in) :: m
      external :: lsub
      external :: fun
      real(c_float), intent(in) :: epsa
      real(c_float), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_float), intent(out) :: s
      real(c_float), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: isf
      integer, intent(out) :: icon
      integer, intent(in) :: int(*)
    end subroutine

    ! Integrate over up to three variables, with singular boundaries or infinite ranges.
    subroutine daqme(m, int, lsub, fun, epsa, epsr, nmin, nmax, s, err, n, isf, &
        icon)
      import
      integer, intent(in) :: m
      external :: lsub
      external :: fun
      real(c_double), intent(in) :: epsa
      real(c_double), intent(in) :: epsr
      integer, intent(in) :: nmin
      integer, intent(in) :: nmax
      real(c_double), intent(out) :: s
      real(c_double), intent(out) :: err
      integer, intent(out) :: n
      integer, intent(out) :: isf
      integer, intent(out) :: icon
      integer, intent(in) :: int(*)
    end subroutine

    ! Integrate equally spaced values by Simpson's rule.
    subroutine simp1(y, n, h, s, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(in) :: h
      real(c_float), intent(out) :: s
      integer, intent(out) :: icon
      real(c_float), intent(in) :: y(*)
    end subroutine

    ! Integrate equally spaced values by Simpson's rule.
    subroutine dsimp1(y, n, h, s, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(in) :: h
      real(c_double), intent(out) :: s
      integer, intent(out) :: icon
      real(c_double), intent(in) :: y(*)
    end subroutine

    ! Integrate unequally spaced values by the trapezoidal rule.
    subroutine trap(x, y, n, s, icon)
      import
      integer, intent(in) :: n
      real(c_float), intent(out) :: s
      integer, intent(out) :: icon
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(in) :: y(*)
    end subroutine

    ! Integrate unequally spaced values by the trapezoidal rule.
    subroutine dtrap(x, y, n, s, icon)
      import
      integer, intent(in) :: n
      real(c_double), intent(out) :: s
      integer, intent(out) :: icon
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
    end subroutine

    ! Uniform random numbers.
    subroutine ranu2(ix, a, n, icon)
      import
      integer, intent(inout) :: ix
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(out) :: a(*)
    end subroutine

    ! Uniform random numbers, shuffled.
    subroutine ranu3(ix, a, n, isw, ivw, icon)
      import
      integer, intent(inout) :: ix
      integer, intent(in) :: n
      integer, intent(in) :: isw
      integer, intent(out) :: icon
      real(c_float), intent(out) :: a(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Normal random numbers, fast and approximate.
    subroutine rann1(am, sd, ix, a, n, icon)
      import
      real(c_float), intent(in) :: am
      real(c_float), intent(in) :: sd
      integer, intent(inout) :: ix
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(out) :: a(*)
    end subroutine

    ! Normal random numbers.
    subroutine rann2(am, sd, ix, a, n, icon)
      import
      real(c_float), intent(in) :: am
      real(c_float), intent(in) :: sd
      integer, intent(inout) :: ix
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(out) :: a(*)
    end subroutine

    ! Exponential random numbers.
    subroutine rane2(am, ix, a, n, icon)
      import
      real(c_float), intent(in) :: am
      integer, intent(inout) :: ix
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(out) :: a(*)
    end subroutine

    ! Poisson random numbers.
    subroutine ranp2(am, ix, ia, n, vw, ivw, icon)
      import
      real(c_float), intent(in) :: am
      integer, intent(inout) :: ix
      integer, intent(in) :: n
      integer, intent(out) :: icon
      integer, intent(out) :: ia(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Binomial random numbers.
    subroutine ranb2(m, p, ix, ia, n, vw, ivw, icon)
      import
      integer, intent(in) :: m
      real(c_float), intent(in) :: p
      integer, intent(inout) :: ix
      integer, intent(in) :: n
      integer, intent(out) :: icon
      integer, intent(out) :: ia(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Frequency test of uniform numbers.
    subroutine ratf1(a, n, l, alp, isw, iflg, vw, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: l
      real(c_float), intent(in) :: alp
      integer, intent(in) :: isw
      integer, intent(out) :: iflg
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Test of runs up and down.
    subroutine ratr1(a, n, l, alp, isw, iflg, vw, ivw, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: l
      real(c_float), intent(in) :: alp
      integer, intent(in) :: isw
      integer, intent(out) :: iflg
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(inout) :: vw(*)
      integer, intent(inout) :: ivw(*)
    end subroutine

    ! Roots of a real quadratic.
    subroutine rqdr(a0, a1, a2, z, icon)
      import
      real(c_float), intent(in) :: a0
      real(c_float), intent(in) :: a1
      real(c_float), intent(in) :: a2
      integer, intent(out) :: icon
      complex(c_float), intent(out) :: z(*)
    end subroutine

    ! Roots of a real quadratic.
    subroutine drqdr(a0, a1, a2, z, icon)
      import
      real(c_double), intent(in) :: a0
      real(c_double), intent(in) :: a1
      real(c_double), intent(in) :: a2
      integer, intent(out) :: icon
      complex(c_double), intent(out) :: z(*)
    end subroutine

    ! Roots of a complex quadratic.
    subroutine cqdr(z0, z1, z2, z, icon)
      import
      complex(c_float), intent(in) :: z0
      complex(c_float), intent(in) :: z1
      complex(c_float), intent(in) :: z2
      integer, intent(out) :: icon
      complex(c_float), intent(out) :: z(*)
    end subroutine

    ! Roots of a complex quadratic.
    subroutine dcqdr(z0, z1, z2, z, icon)
      import
      complex(c_double), intent(in) :: z0
      complex(c_double), intent(in) :: z1
      complex(c_double), intent(in) :: z2
      integer, intent(out) :: icon
      complex(c_double), intent(out) :: z(*)
    end subroutine

    ! Roots of a real polynomial of degree up to 5.
    subroutine lowp(a, n, z, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      complex(c_float), intent(out) :: z(*)
    end subroutine

    ! Roots of a real polynomial of degree up to 5.
    subroutine dlowp(a, n, z, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      complex(c_double), intent(out) :: z(*)
    end subroutine

    ! Roots of a real polynomial.
    subroutine rjetr(a, n, z, vw, icon)
      import
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      complex(c_float), intent(out) :: z(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Roots of a real polynomial.
    subroutine drjetr(a, n, z, vw, icon)
      import
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      complex(c_double), intent(out) :: z(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Roots of a complex polynomial.
    subroutine cjart(za, n, z, icon)
      import
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      complex(c_float), intent(inout) :: za(*)
      complex(c_float), intent(out) :: z(*)
    end subroutine

    ! Roots of a complex polynomial.
    subroutine dcjart(za, n, z, icon)
      import
      integer, intent(inout) :: n
      integer, intent(out) :: icon
      complex(c_double), intent(inout) :: za(*)
      complex(c_double), intent(out) :: z(*)
    end subroutine

    ! A root of a function, within an interval.
    subroutine tsd1(ai, bi, fun, epst, x, icon)
      import
      real(c_float), intent(in) :: ai
      real(c_float), intent(in) :: bi
      external :: fun
      real(c_float), intent(in) :: epst
      real(c_float), intent(out) :: x
      integer, intent(out) :: icon
    end subroutine

    ! A root of a function, within an interval.
    subroutine dtsd1(ai, bi, fun, epst, x, icon)
      import
      real(c_double), intent(in) :: ai
      real(c_double), intent(in) :: bi
      external :: fun
      real(c_double), intent(in) :: epst
      real(c_double), intent(out) :: x
      integer, intent(out) :: icon
    end subroutine

    ! A real root of a function, from a starting point.
    subroutine tsdm(x, fun, isw, eps, eta, m, icon)
      import
      real(c_float), intent(inout) :: x
      external :: fun
      integer, intent(in) :: isw
      real(c_float), intent(in) :: eps
      real(c_float), intent(in) :: eta
      integer, intent(inout) :: m
      integer, intent(out) :: icon
    end subroutine

    ! A real root of a function, from a starting point.
    subroutine dtsdm(x, fun, isw, eps, eta, m, icon)
      import
      real(c_double), intent(inout) :: x
      external :: fun
      integer, intent(in) :: isw
      real(c_double), intent(in) :: eps
      real(c_double), intent(in) :: eta
      integer, intent(inout) :: m
      integer, intent(out) :: icon
    end subroutine

    ! A complex root of a function, from a starting point.
    subroutine ctsdm(z, zfun, isw, eps, eta, m, icon)
      import
      complex(c_float), intent(inout) :: z
      external :: zfun
      integer, intent(in) :: isw
      real(c_float), intent(in) :: eps
      real(c_float), intent(in) :: eta
      integer, intent(inout) :: m
      integer, intent(out) :: icon
    end subroutine

    ! A complex root of a function, from a starting point.
    subroutine dctsdm(z, zfun, isw, eps, eta, m, icon)
      import
      complex(c_double), intent(inout) :: z
      external :: zfun
      integer, intent(in) :: isw
      real(c_double), intent(in) :: eps
      real(c_double), intent(in) :: eta
      integer, intent(inout) :: m
      integer, intent(out) :: icon
    end subroutine

    ! Solve a system of nonlinear equations.
    subroutine nolbr(x, n, fun, epsz, epst, fc, m, fnor, vw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      real(c_float), intent(in) :: epsz
      real(c_float), intent(in) :: epst
      real(c_float), intent(in) :: fc
      integer, intent(inout) :: m
      real(c_float), intent(out) :: fnor
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: x(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Solve a system of nonlinear equations.
    subroutine dnolbr(x, n, fun, epsz, epst, fc, m, fnor, vw, icon)
      import
      integer, intent(in) :: n
      external :: fun
      real(c_double), intent(in) :: epsz
      real(c_double), intent(in) :: epst
      real(c_double), intent(in) :: fc
      integer, intent(inout) :: m
      real(c_double), intent(out) :: fnor
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: x(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Bessel function J of integer order.
    subroutine bjn(x, n, bj, icon)
      import
      real(c_float), intent(in) :: x
      integer, intent(in) :: n
      real(c_float), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of integer order.
    subroutine dbjn(x, n, bj, icon)
      import
      real(c_double), intent(in) :: x
      integer, intent(in) :: n
      real(c_double), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of integer order.
    subroutine byn(x, n, by, icon)
      import
      real(c_float), intent(in) :: x
      integer, intent(in) :: n
      real(c_float), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of integer order.
    subroutine dbyn(x, n, by, icon)
      import
      real(c_double), intent(in) :: x
      integer, intent(in) :: n
      real(c_double), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of integer order.
    subroutine bin(x, n, bi, icon)
      import
      real(c_float), intent(in) :: x
      integer, intent(in) :: n
      real(c_float), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of integer order.
    subroutine dbin(x, n, bi, icon)
      import
      real(c_double), intent(in) :: x
      integer, intent(in) :: n
      real(c_double), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of integer order.
    subroutine bkn(x, n, bk, icon)
      import
      real(c_float), intent(in) :: x
      integer, intent(in) :: n
      real(c_float), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of integer order.
    subroutine dbkn(x, n, bk, icon)
      import
      real(c_double), intent(in) :: x
      integer, intent(in) :: n
      real(c_double), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of real order.
    subroutine bjr(x, v, bj, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of real order.
    subroutine dbjr(x, v, bj, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of real order.
    subroutine byr(x, v, by, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of real order.
    subroutine dbyr(x, v, by, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of real order.
    subroutine bir(x, v, bi, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of real order.
    subroutine dbir(x, v, bi, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of real order.
    subroutine bkr(x, v, bk, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of real order.
    subroutine dbkr(x, v, bk, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Squared modulus of the Bessel functions, times x.
    subroutine bjym(x, v, bm, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(in) :: v
      real(c_float), intent(out) :: bm
      integer, intent(out) :: icon
    end subroutine

    ! Squared modulus of the Bessel functions, times x.
    subroutine dbjym(x, v, bm, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(in) :: v
      real(c_double), intent(out) :: bm
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of integer order and complex argument.
    subroutine cbin(z, n, zbi, icon)
      import
      complex(c_float), intent(in) :: z
      integer, intent(in) :: n
      complex(c_float), intent(out) :: zbi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of integer order and complex argument.
    subroutine dcbin(z, n, zbi, icon)
      import
      complex(c_double), intent(in) :: z
      integer, intent(in) :: n
      complex(c_double), intent(out) :: zbi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of integer order and complex argument.
    subroutine cbkn(z, n, zbk, icon)
      import
      complex(c_float), intent(in) :: z
      integer, intent(in) :: n
      complex(c_float), intent(out) :: zbk
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of integer order and complex argument.
    subroutine dcbkn(z, n, zbk, icon)
      import
      complex(c_double), intent(in) :: z
      integer, intent(in) :: n
      complex(c_double), intent(out) :: zbk
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of integer order and complex argument.
    subroutine cbjn(z, n, zbj, icon)
      import
      complex(c_float), intent(in) :: z
      integer, intent(in) :: n
      complex(c_float), intent(out) :: zbj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of integer order and complex argument.
    subroutine dcbjn(z, n, zbj, icon)
      import
      complex(c_double), intent(in) :: z
      integer, intent(in) :: n
      complex(c_double), intent(out) :: zbj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of integer order and complex argument.
    subroutine cbyn(z, n, zby, icon)
      import
      complex(c_float), intent(in) :: z
      integer, intent(in) :: n
      complex(c_float), intent(out) :: zby
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of integer order and complex argument.
    subroutine dcbyn(z, n, zby, icon)
      import
      complex(c_double), intent(in) :: z
      integer, intent(in) :: n
      complex(c_double), intent(out) :: zby
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of real order and complex argument.
    subroutine cbjr(z, v, zbj, icon)
      import
      complex(c_float), intent(in) :: z
      real(c_float), intent(in) :: v
      complex(c_float), intent(out) :: zbj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of real order and complex argument.
    subroutine dcbjr(z, v, zbj, icon)
      import
      complex(c_double), intent(in) :: z
      real(c_double), intent(in) :: v
      complex(c_double), intent(out) :: zbj
      integer, intent(out) :: icon
    end subroutine

    ! Airy functions and their derivatives, of complex argument.
    subroutine caibi(z, zai, zbi, zaip, zbip, icon)
      import
      complex(c_float), intent(in) :: z
      complex(c_float), intent(out) :: zai
      complex(c_float), intent(out) :: zbi
      complex(c_float), intent(out) :: zaip
      complex(c_float), intent(out) :: zbip
      integer, intent(out) :: icon
    end subroutine

    ! Airy functions and their derivatives, of complex argument.
    subroutine dcaibi(z, zai, zbi, zaip, zbip, icon)
      import
      complex(c_double), intent(in) :: z
      complex(c_double), intent(out) :: zai
      complex(c_double), intent(out) :: zbi
      complex(c_double), intent(out) :: zaip
      complex(c_double), intent(out) :: zbip
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of order 0.
    subroutine bj0(x, bj, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of order 0.
    subroutine dbj0(x, bj, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of order 0.
    subroutine by0(x, by, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of order 0.
    subroutine dby0(x, by, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of order 0.
    subroutine bi0(x, bi, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of order 0.
    subroutine dbi0(x, bi, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of order 0.
    subroutine bk0(x, bk, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of order 0.
    subroutine dbk0(x, bk, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of order 1.
    subroutine bj1(x, bj, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function J of order 1.
    subroutine dbj1(x, bj, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: bj
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of order 1.
    subroutine by1(x, by, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Bessel function Y of order 1.
    subroutine dby1(x, by, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: by
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of order 1.
    subroutine bi1(x, bi, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function I of order 1.
    subroutine dbi1(x, bi, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: bi
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of order 1.
    subroutine bk1(x, bk, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Modified Bessel function K of order 1.
    subroutine dbk1(x, bk, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: bk
      integer, intent(out) :: icon
    end subroutine

    ! Lower incomplete gamma function.
    subroutine igam1(v, x, f, icon)
      import
      real(c_float), intent(in) :: v
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Lower incomplete gamma function.
    subroutine digam1(v, x, f, icon)
      import
      real(c_double), intent(in) :: v
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Upper incomplete gamma function.
    subroutine igam2(v, x, f, icon)
      import
      real(c_float), intent(in) :: v
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Upper incomplete gamma function.
    subroutine digam2(v, x, f, icon)
      import
      real(c_double), intent(in) :: v
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Kummer's confluent hypergeometric function U.
    subroutine kumu(a, b, x, f, icon)
      import
      real(c_float), intent(in) :: a
      real(c_float), intent(in) :: b
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Kummer's confluent hypergeometric function U.
    subroutine dkumu(a, b, x, f, icon)
      import
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Complete elliptic integral of the first kind.
    subroutine celi1(x, celi, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: celi
      integer, intent(out) :: icon
    end subroutine

    ! Complete elliptic integral of the first kind.
    subroutine dceli1(x, celi, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: celi
      integer, intent(out) :: icon
    end subroutine

    ! Complete elliptic integral of the second kind.
    subroutine celi2(x, celi, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: celi
      integer, intent(out) :: icon
    end subroutine

    ! Complete elliptic integral of the second kind.
    subroutine dceli2(x, celi, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: celi
      integer, intent(out) :: icon
    end subroutine

    ! Exponential integral.
    subroutine expi(x, ei, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: ei
      integer, intent(out) :: icon
    end subroutine

    ! Exponential integral.
    subroutine dexpi(x, ei, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: ei
      integer, intent(out) :: icon
    end subroutine

    ! Sine integral.
    subroutine sini(x, si, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: si
      integer, intent(out) :: icon
    end subroutine

    ! Sine integral.
    subroutine dsini(x, si, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: si
      integer, intent(out) :: icon
    end subroutine

    ! Cosine integral.
    subroutine cosi(x, ci, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: ci
      integer, intent(out) :: icon
    end subroutine

    ! Cosine integral.
    subroutine dcosi(x, ci, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: ci
      integer, intent(out) :: icon
    end subroutine

    ! Fresnel sine integral.
    subroutine sfri(x, sf, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: sf
      integer, intent(out) :: icon
    end subroutine

    ! Fresnel sine integral.
    subroutine dsfri(x, sf, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: sf
      integer, intent(out) :: icon
    end subroutine

    ! Fresnel cosine integral.
    subroutine cfri(x, cf, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: cf
      integer, intent(out) :: icon
    end subroutine

    ! Fresnel cosine integral.
    subroutine dcfri(x, cf, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: cf
      integer, intent(out) :: icon
    end subroutine

    ! Generalised cosine integral.
    subroutine gcosi(v, x, f, icon)
      import
      real(c_float), intent(in) :: v
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Generalised cosine integral.
    subroutine dgcosi(v, x, f, icon)
      import
      real(c_double), intent(in) :: v
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Generalised sine integral.
    subroutine gsini(v, x, f, icon)
      import
      real(c_float), intent(in) :: v
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Generalised sine integral.
    subroutine dgsini(v, x, f, icon)
      import
      real(c_double), intent(in) :: v
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Normal distribution function, from 0.
    subroutine ndf(x, f, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Normal distribution function, from 0.
    subroutine dndf(x, f, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Upper tail of the normal distribution.
    subroutine ndfc(x, f, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Upper tail of the normal distribution.
    subroutine dndfc(x, f, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse of the normal distribution function NDF.
    subroutine indf(x, f, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse of the normal distribution function NDF.
    subroutine dindf(x, f, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse of the upper tail of the normal distribution.
    subroutine indfc(x, f, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse of the upper tail of the normal distribution.
    subroutine dindfc(x, f, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse error function.
    subroutine ierf(x, f, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse error function.
    subroutine dierf(x, f, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse complementary error function.
    subroutine ierfc(x, f, icon)
      import
      real(c_float), intent(in) :: x
      real(c_float), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Inverse complementary error function.
    subroutine dierfc(x, f, icon)
      import
      real(c_double), intent(in) :: x
      real(c_double), intent(out) :: f
      integer, intent(out) :: icon
    end subroutine

    ! Complex Fourier transform in any dimension, powers of two.
    subroutine cft(a, b, n, m, isn, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: n
!DIR$ IGNORE_TKR n
      integer, intent(in) :: n(*)
    end subroutine

    ! Complex Fourier transform in any dimension, powers of two.
    subroutine dcft(a, b, n, m, isn, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: n
!DIR$ IGNORE_TKR n
      integer, intent(in) :: n(*)
    end subroutine

    ! Complex Fourier transform in any dimension, mixed radix.
    subroutine cftm(a, b, n, m, isn, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: n
!DIR$ IGNORE_TKR n
      integer, intent(in) :: n(*)
    end subroutine

    ! Complex Fourier transform in any dimension, mixed radix.
    subroutine dcftm(a, b, n, m, isn, icon)
      import
      integer, intent(in) :: m
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
!GCC$ ATTRIBUTES NO_ARG_CHECK :: n
!DIR$ IGNORE_TKR n
      integer, intent(in) :: n(*)
    end subroutine

    ! Complex Fourier transform, to bit-reversed order.
    subroutine cftn(a, b, nt, n, ns, isn, icon)
      import
      integer, intent(in) :: nt
      integer, intent(in) :: n
      integer, intent(in) :: ns
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
    end subroutine

    ! Complex Fourier transform, to bit-reversed order.
    subroutine dcftn(a, b, nt, n, ns, isn, icon)
      import
      integer, intent(in) :: nt
      integer, intent(in) :: n
      integer, intent(in) :: ns
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
    end subroutine

    ! Complex Fourier transform, from bit-reversed order.
    subroutine cftr(a, b, nt, n, ns, isn, icon)
      import
      integer, intent(in) :: nt
      integer, intent(in) :: n
      integer, intent(in) :: ns
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
    end subroutine

    ! Complex Fourier transform, from bit-reversed order.
    subroutine dcftr(a, b, nt, n, ns, isn, icon)
      import
      integer, intent(in) :: nt
      integer, intent(in) :: n
      integer, intent(in) :: ns
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
    end subroutine

    ! Bit-reversal permutation.
    subroutine pnr(a, b, nt, n, ns, isn, icon)
      import
      integer, intent(in) :: nt
      integer, intent(in) :: n
      integer, intent(in) :: ns
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: b(*)
    end subroutine

    ! Bit-reversal permutation.
    subroutine dpnr(a, b, nt, n, ns, isn, icon)
      import
      integer, intent(in) :: nt
      integer, intent(in) :: n
      integer, intent(in) :: ns
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: b(*)
    end subroutine

    ! Inverse Laplace transform of a stable rational function.
    subroutine laps1(a, na, b, nb, t, delt, l, epsr, ft, t1, neps, errv, &
        icon)
      import
      integer, intent(in) :: na
      integer, intent(in) :: nb
      real(c_float), intent(in) :: t
      real(c_float), intent(in) :: delt
      integer, intent(in) :: l
      real(c_float), intent(in) :: epsr
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: ft(*)
      real(c_float), intent(out) :: t1(*)
      integer, intent(out) :: neps(*)
      real(c_float), intent(out) :: errv(*)
    end subroutine

    ! Inverse Laplace transform of a stable rational function.
    subroutine dlaps1(a, na, b, nb, t, delt, l, epsr, ft, t1, neps, errv, &
        icon)
      import
      integer, intent(in) :: na
      integer, intent(in) :: nb
      real(c_double), intent(in) :: t
      real(c_double), intent(in) :: delt
      integer, intent(in) :: l
      real(c_double), intent(in) :: epsr
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: ft(*)
      real(c_double), intent(out) :: t1(*)
      integer, intent(out) :: neps(*)
      real(c_double), intent(out) :: errv(*)
    end subroutine

    ! Inverse Laplace transform of any rational function.
    subroutine laps2(a, na, b, nb, t, delt, l, epsr, ft, t1, neps, errv, &
        iflg, vw, icon)
      import
      integer, intent(in) :: na
      integer, intent(in) :: nb
      real(c_float), intent(in) :: t
      real(c_float), intent(in) :: delt
      integer, intent(in) :: l
      real(c_float), intent(in) :: epsr
      integer, intent(out) :: iflg
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(out) :: ft(*)
      real(c_float), intent(out) :: t1(*)
      integer, intent(out) :: neps(*)
      real(c_float), intent(out) :: errv(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Inverse Laplace transform of any rational function.
    subroutine dlaps2(a, na, b, nb, t, delt, l, epsr, ft, t1, neps, errv, &
        iflg, vw, icon)
      import
      integer, intent(in) :: na
      integer, intent(in) :: nb
      real(c_double), intent(in) :: t
      real(c_double), intent(in) :: delt
      integer, intent(in) :: l
      real(c_double), intent(in) :: epsr
      integer, intent(out) :: iflg
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(out) :: ft(*)
      real(c_double), intent(out) :: t1(*)
      integer, intent(out) :: neps(*)
      real(c_double), intent(out) :: errv(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Inverse Laplace transform of a general function.
    subroutine laps3(fun, t, delt, l, epsr, r0, ft, t1, neps, errv, icon)
      import
      external :: fun
      real(c_float), intent(in) :: t
      real(c_float), intent(in) :: delt
      integer, intent(in) :: l
      real(c_float), intent(in) :: epsr
      real(c_float), intent(in) :: r0
      integer, intent(out) :: icon
      real(c_float), intent(out) :: ft(*)
      real(c_float), intent(out) :: t1(*)
      integer, intent(out) :: neps(*)
      real(c_float), intent(out) :: errv(*)
    end subroutine

    ! Inverse Laplace transform of a general function.
    subroutine dlaps3(fun, t, delt, l, epsr, r0, ft, t1, neps, errv, icon)
      import
      external :: fun
      real(c_double), intent(in) :: t
      real(c_double), intent(in) :: delt
      integer, intent(in) :: l
      real(c_double), intent(in) :: epsr
      real(c_double), intent(in) :: r0
      integer, intent(out) :: icon
      real(c_double), intent(out) :: ft(*)
      real(c_double), intent(out) :: t1(*)
      integer, intent(out) :: neps(*)
      real(c_double), intent(out) :: errv(*)
    end subroutine

    ! Test a polynomial for stability.
    subroutine hrwiz(a, na, isw, iflg, sa, vw, icon)
      import
      integer, intent(in) :: na
      integer, intent(in) :: isw
      integer, intent(out) :: iflg
      real(c_float), intent(out) :: sa
      integer, intent(out) :: icon
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(inout) :: vw(*)
    end subroutine

    ! Test a polynomial for stability.
    subroutine dhrwiz(a, na, isw, iflg, sa, vw, icon)
      import
      integer, intent(in) :: na
      integer, intent(in) :: isw
      integer, intent(out) :: iflg
      real(c_double), intent(out) :: sa
      integer, intent(out) :: icon
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(inout) :: vw(*)
    end subroutine

    ! Fourier transform of real data.
    subroutine rft(a, n, isn, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
    end subroutine

    ! Fourier transform of real data.
    subroutine drft(a, n, isn, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
    end subroutine

    ! Cosine transform, trapezoidal rule.
    subroutine fcost(a, n, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: tab(*)
    end subroutine

    ! Cosine transform, trapezoidal rule.
    subroutine dfcost(a, n, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: tab(*)
    end subroutine

    ! Sine transform, trapezoidal rule.
    subroutine fsint(a, n, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: tab(*)
    end subroutine

    ! Sine transform, trapezoidal rule.
    subroutine dfsint(a, n, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: tab(*)
    end subroutine

    ! Cosine transform, midpoint rule.
    subroutine fcosm(a, n, isn, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: tab(*)
    end subroutine

    ! Cosine transform, midpoint rule.
    subroutine dfcosm(a, n, isn, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: tab(*)
    end subroutine

    ! Sine transform, midpoint rule.
    subroutine fsinm(a, n, isn, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_float), intent(inout) :: a(*)
      real(c_float), intent(inout) :: tab(*)
    end subroutine

    ! Sine transform, midpoint rule.
    subroutine dfsinm(a, n, isn, tab, icon)
      import
      integer, intent(in) :: n
      integer, intent(in) :: isn
      integer, intent(out) :: icon
      real(c_double), intent(inout) :: a(*)
      real(c_double), intent(inout) :: tab(*)
    end subroutine
  end interface
end module
