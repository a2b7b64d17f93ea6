! Xu and Xue, "Inexact rational Krylov subspace methods for approximating the action of functions of matrices":
! their matrix LinDir2D. The paper has 512 by 1024 cells and a multigrid preconditioner; here it is incomplete LU.
module lindir
  use experiment
  implicit none
  real(dp) :: hx, hy

contains

  function stencil(i, j)
    integer, intent(in) :: i, j
    real(dp) :: stencil(5), x, y, u, v, w
    x = i * hx
    y = j * hy
    u = exp(-2 * x * y) * (y**2 + 2 * sin(x)) / (2 * hx)
    v = cos(4 * x + y) * (x**3 + 3 * exp(-y)) / (2 * hy)
    w = (erf(x - y**2)**2 + 2d0**(-8)) / (atan(x**2 * cos(y)) + pi / 2)
    stencil = max(hx, hy)**2 * ([w, -u, u, -v, v] + [2, -1, -1, 0, 0] / hx**2 + [2, 0, 0, -1, -1] / hy**2)
  end function
end module

program inexact_rational
  use lindir
  implicit none
  real(dp), allocatable :: b(:), angle(:)
  integer :: cells, n, iop

  cells = merge(16, 128, is_small())
  hx = 1d0 / cells
  hy = exp(1d0) / (2 * cells)
  n = (cells - 1) * (2 * cells - 1)
  iop = operator_of(five_points(cells - 1, 2 * cells - 1, stencil), n)
  allocate (b(n), angle(n))
  call random_init(.true., .true.)
  call random_number(b)
  call random_number(angle)
  b = sqrt(-2 * log(1 - b)) * cos(2 * pi * angle)

  call heading('Inexact rational Krylov, Tables 5.2 and 5.3: '//text(cells)//' by '//text(2 * cells)//' cells')
  call run('z**(-1/2)', 1, -0.5d0, 49, 3314, 875)
  call run('exp(-sqrt z)', 3, 1d0, 44, 2811, 664)

contains

  subroutine run(label, ifun, c, steps, tight, relaxed)
    character(*), intent(in) :: label
    integer, intent(in) :: ifun, steps, tight, relaxed
    real(dp), intent(in) :: c
    real(dp) :: truth(n), y(n)
    integer :: info(10), icon, solver
    call set(iop, papers_test, 0)
    call set(iop, inner, 1)
    call dkfunv(iop, n, ifun, c, require, b, truth, 1d-13, 5, info, icon)
    call require(icon == 0, 'the reference')
    call set(iop, papers_test, 1)
    do solver = 3, 2, -1
      call set(iop, inner, solver)
      call dkfunv(iop, n, ifun, c, require, b, y, 1d-10, 6, info, icon)
      call require(icon == 0, 'DKFUNV')
      associate (name => label//trim(merge(', tight  ', ', relaxed', solver == 3)))
        call compare(name//': steps', steps, info(krylov_steps))
        call compare(name//': inner iterations', merge(tight, relaxed, solver == 3), info(inner_iterations))
        call compare(name//': error', -1d0, error_of(y, truth, 1d-8))
      end associate
    end do
  end subroutine
end program
