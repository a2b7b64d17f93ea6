! Botchev, "A block Krylov subspace time-exact solution method for linear ordinary differential equation systems":
! convection and diffusion with the source that makes cos(2 pi t) e the solution.
module forced
  use experiment
  implicit none
  real(dp), allocatable :: e(:), ae(:)

contains

  subroutine source(t, n, g, ier)
    integer :: n, ier
    real(dp) :: t, g(n)
    g = cos(2 * pi * t) * ae - 2 * pi * sin(2 * pi * t) * e
  end subroutine
end module

program block_time_exact
  use forced
  implicit none
  type(triplets) :: a
  integer :: n, iop

  n = merge(20, 100, is_small())
  a = convection_diffusion(n, merge(100d0, 1000d0, is_small()))
  e = spread(1d0 / n, 1, n * n)
  ae = times(a, e, n * n)
  iop = operator_of(a, n * n)

  call heading('Block Krylov, exact in time, Table I: Pe = 1000')
  call set(iop, papers_test, 1)
  call set(iop, basis, 20)
  call set(iop, source_rank, 2)
  call run('24 samples', 24, 11, 196, 9.2d-5)
  call run('36 samples', 36, 11, 152, 1.6d-5)
  call run('48 samples', 48, 11, 112, 4.7d-6)
  call run('48 samples, shift-invert', 48, 13, 20, 4.7d-6)

contains

  subroutine run(label, count, method, steps, error)
    character(*), intent(in) :: label
    integer, intent(in) :: count, method, steps
    real(dp), intent(in) :: error
    real(dp) :: y(n * n)
    integer :: info(10), icon
    call set(iop, samples, count)
    call dklin1(iop, n * n, source, 0d0, e, [1.5d0], 1, y, n * n, 1d-8, method, info, icon)
    ! The samples are too few for EPS, which the library reports.
    call require(icon == 10000, 'DKLIN1')
    call compare(label//': steps', steps, info(krylov_steps))
    call compare(label//': error of y - y(0)', error, error_of(y - e, -2 * e, 1d-3))
  end subroutine
end program
