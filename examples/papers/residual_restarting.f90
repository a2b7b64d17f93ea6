! Botchev, Grimm and Hochbruck, "Residual, restarting, and Richardson iteration for the matrix exponential".
program residual_restarting
  use experiment
  implicit none
  real(dp), allocatable :: v(:), truth(:)
  integer :: n, iop, info(10)

  n = merge(20, 100, is_small())
  iop = operator_of(convection_diffusion(n, 100d0), n * n)
  v = spread(1d0 / n, 1, n * n)
  call set(iop, basis, 300)
  truth = exponential(iop, v, 1d0, 1d-13, 1, info)

  call heading('Residual restarting, Table 6.2: convection and diffusion, Pe = 100')
  call set(iop, papers_test, 1)
  call run('basis 15', 15, 1, 240, 1.94d-9)
  call set(iop, ritz_vectors, 0)
  call run('basis 15, space 2 without Ritz vectors', 15, 2, 250, 1.45d-10)
  call run('basis 100', 100, 1, 168, 1.1d-10)
  call set(iop, shift, 0.1d0)
  call run('shift-invert', 100, 3, 11, 1.6d-10)

contains

  subroutine run(label, vectors, method, steps, error)
    character(*), intent(in) :: label
    integer, intent(in) :: vectors, method, steps
    real(dp), intent(in) :: error
    real(dp) :: y(n * n)
    call set(iop, basis, vectors)
    y = exponential(iop, v, 1d0, 1d-8, method, info)
    call compare(label//': steps', steps, info(krylov_steps))
    call compare(label//': error', error, error_of(y, truth, 1d-7))
  end subroutine
end program
