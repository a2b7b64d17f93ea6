! Kooij, Botchev and Geurts, "A block Krylov subspace implementation of the time-parallel Paraexp method and its
! extension for nonlinear partial differential equations": u_t + u_x = 0.01 u_xx + f on a ring, with p slices of
! length 1. Its Burgers case is in nonlinear_relaxation.f90. The efficiency is modelled from the slices' times.
module travelling_wave
  use experiment
  implicit none
  real(dp), allocatable :: x(:)

contains

  subroutine source(t, n, g, ier)
    integer :: n, ier
    real(dp) :: t, g(n)
    g = -0.5d0 * pi**2 * cos(10 * pi * (x - t))
  end subroutine

  function solution(t)
    real(dp), intent(in) :: t
    real(dp) :: solution(size(x))
    solution = (1 - cos(10 * pi * (x - t))) / 2
  end function
end module

program block_paraexp
  use travelling_wave
  implicit none
  integer, parameter :: n = 1000
  type(triplets) :: a
  real(dp) :: y(n), serial
  integer :: i, p, iop, info(10), icon

  x = [(dble(i) / n, i = 1, n)]
  do i = 1, n
    call add(a, i, i, 0.02d0 * n**2)
    call add(a, i, modulo(i - 2, n) + 1, -0.01d0 * n**2 - n / 2)
    call add(a, i, modulo(i, n) + 1, -0.01d0 * n**2 + n / 2)
  end do
  iop = operator_of(a, n)

  call heading('Block Paraexp, Table 1: the paper has errors of 2.7e-4 to 3.7e-4, and about 90%')
  call set(iop, papers_test, 1)
  call set(iop, samples, 100)
  call set(iop, source_rank, 2)
  do i = 0, merge(1, 5, is_small())
    p = 2**i
    call set(iop, slices, p)
    call dklin1(iop, n, source, 0d0, solution(0d0), [dble(p)], 1, y, n, 1d-4, 13, info, icon)
    call require(icon <= 10000, 'DKLIN1')
    call compare(text(p)//' slices: error', merge(3.05d-4, -1d0, p == 1), error_of(y, solution(dble(p)), 1d-3))
    call set(iop, slices, 1)
    serial = slowest_slice(iop, source, solution(0d0), 1d0, 1, 1d-4, 13)
    if (p > 1) call compare(text(p)//' slices: modelled efficiency, %', -1, &
      nint(100 * serial / slowest_slice(iop, source, solution(0d0), dble(p), p, 1d-4, 13)))
  end do
end program
