! Gander and Guettel, "PARAEXP: a parallel integrator for linear initial-value problems": heat with a moving source.
! The efficiency is modelled, as in the paper: the serial time over p times that of the slowest slice.
module moving_source
  use experiment
  implicit none
  integer, parameter :: n = 100
  real(dp) :: alpha, frequency, x(n)

contains

  subroutine source(t, n, g, ier)
    integer :: n, ier
    real(dp) :: t, g(n)
    g = 100 * sqrt(alpha) * max(1 - abs(0.5d0 + 0.45d0 * sin(2 * pi * frequency * t) - x) / 0.05d0, 0d0)
  end subroutine
end module

program paraexp
  use moving_source
  implicit none
  integer :: i

  x = [(i / (n + 1d0), i = 1, n)]
  call heading('Paraexp, Table 7.1: four slices of Runge-Kutta steps')
  call run('alpha = 0.01, f = 1', 0.01d0, 1d0, 2.17d-4, 50)
  if (is_small()) stop
  call run('alpha = 0.01, f = 10', 0.01d0, 10d0, 1.94d-4, 74)
  call run('alpha = 0.1, f = 10', 0.1d0, 10d0, 9.68d-5, 79)

contains

  subroutine run(label, diffusivity, cycles, error, efficiency)
    character(*), intent(in) :: label
    real(dp), intent(in) :: diffusivity, cycles, error
    integer, intent(in) :: efficiency
    real(dp), parameter :: ends(4) = [0.25d0, 0.5d0, 0.75d0, 1d0]
    real(dp) :: truth(n, 4), y(n, 4), h, serial
    integer :: iop, info(10), icon
    alpha = diffusivity
    frequency = cycles
    h = min(5d-5 / alpha, 0.01d0 / frequency)
    iop = operator_of(second_differences(n, alpha * (n + 1)**2), n)
    call set(iop, step, h / 32)
    call dklin1(iop, n, source, 0d0, 4 * x * (1 - x), ends, 4, truth, n, 1d-10, 30, info, icon)
    call require(icon == 0, 'the reference')
    call set(iop, step, h)
    serial = slowest_slice(iop, source, 0 * x, 1d0, 1, 1d-6, 30)
    call set(iop, step, h / 4**0.125d0)
    call compare(label//': modelled efficiency, %', efficiency, &
      nint(100 * serial / (4 * slowest_slice(iop, source, 4 * x * (1 - x), 1d0, 4, 1d-6, 30))))
    call set(iop, slices, 4)
    call dklin1(iop, n, source, 0d0, 4 * x * (1 - x), ends, 4, y, n, 1d-6, 30, info, icon)
    call require(icon == 0 .and. maxval(abs(y - truth)) < 1d-3, 'DKLIN1')
    call compare(label//': largest error', error, maxval(abs(y - truth)))
    call dkfree(iop, icon)
  end subroutine
end program
