! Botchev, Oseledets and Tyrtyshnikov, "Iterative across-time solution of linear differential equations: Krylov subspace
! versus waveform relaxation". The paper gives neither Pe nor T; they are 1000 and 1 here.
subroutine no_source(t, n, g, ier)
  integer :: n, ier
  double precision :: t, g(n)
  g = 0
end subroutine

program waveform_relaxation
  use experiment
  implicit none
  external no_source
  real(dp), allocatable :: v(:), y(:), truth(:)
  integer :: n, iop, info(10), icon

  n = merge(30, 400, is_small())
  iop = operator_of(convection_diffusion(n, merge(100d0, 1000d0, is_small())), n * n)
  v = spread(1d0 / n, 1, n * n)
  truth = exponential(iop, v, 1d0, 1d-13, 3, info)
  y = v

  call heading('Waveform relaxation, Table 3: '//text(n)//' by '//text(n)//' points')
  call set(iop, papers_test, 1)
  call set(iop, drop_tolerance, 1d-7)
  call set(iop, samples, 33)
  call dklin1(iop, n * n, no_source, 0d0, v, [1d0], 1, y, n * n, 1d-8, 23, info, icon)
  call require(icon <= 10000, 'DKLIN1')
  call compare('iterations', 2, info(time_steps))
  call compare('solves', 27, info(solves))
  call compare('error', 2.4d-9, error_of(y, truth, 1d-6))
end program
