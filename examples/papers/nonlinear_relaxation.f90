! Botchev, "On convergence of waveform relaxation for nonlinear systems of ordinary differential equations":
! Burgers' equation u_t = 3e-4 u_xx - u u_x, with the convection K(y) y in skew-symmetric form.
module burgers
  use experiment
  implicit none

contains

  subroutine convection(t, n, y, f, ier)
    integer :: n, ier
    real(dp) :: t, y(n), f(n)
    f = ((y + eoshift(y, -1)) * eoshift(y, -1) - (y + eoshift(y, 1)) * eoshift(y, 1)) * (n + 1) / 6
  end subroutine

  ! -K(y), which is not the exact Jacobian.
  subroutine frozen(t, n, y, jop, ier)
    integer :: n, jop, ier, i
    real(dp) :: t, y(n)
    type(triplets) :: k
    do i = 1, n - 1
      call add(k, i, i + 1, -(y(i) + y(i + 1)) * (n + 1) / 6)
      call add(k, i + 1, i, (y(i) + y(i + 1)) * (n + 1) / 6)
    end do
    jop = operator_of(k, n)
  end subroutine
end module

program nonlinear_relaxation
  use burgers
  implicit none
  real(dp), allocatable :: y0(:)
  integer :: n, i, iop

  n = merge(100, 500, is_small())
  y0 = [(1.5d0 * i / (n + 1) * (1 - i / (n + 1d0))**2, i = 1, n)]
  iop = operator_of(second_differences(n, 3d-4 * (n + 1)**2), n)

  call heading('Nonlinear waveform relaxation, Table 1: Burgers'' equation')
  call run('T = 0.5', 0.5d0, 1, 5, 5.17d-6)
  if (.not. is_small()) then
    call run('T = 1', 1d0, 1, 7, 2.03d-5)
    call run('T = 1.5', 1.5d0, 1, 10, 5.31d-5)
  end if
  call heading('The same in slices, as in the paper on block Paraexp: the iterations should not rise')
  do i = 0, merge(1, 3, is_small())
    call run('T = 1, '//text(2**i)//' slices', 1d0, 2**i, -1, -1d0)
  end do

contains

  subroutine run(label, t, count, iterations, error)
    character(*), intent(in) :: label
    real(dp), intent(in) :: t, error
    integer, intent(in) :: count, iterations
    real(dp) :: y(n), truth(n)
    integer :: info(10), icon, key
    do key = 1, 13
      call set(iop, key, -1)
    end do
    call set(iop, step, 1d-3)
    call dknlin(iop, n, convection, frozen, 0d0, y0, [t], 1, truth, n, 1d-11, 50, info, icon)
    call require(icon == 0, 'the reference')
    call set(iop, step, t)
    call set(iop, papers_test, 1)
    call set(iop, samples, 100)
    call set(iop, source_rank, 7)
    call set(iop, basis, 10)
    call set(iop, slices, count)
    call dknlin(iop, n, convection, frozen, 0d0, y0, [t], 1, y, n, 1d-3, 23, info, icon)
    call require(icon <= 10000, 'DKNLIN')
    call compare(label//': iterations', iterations, info(time_steps))
    call compare(label//': error', error, error_of(y, truth, 1d-3))
  end subroutine
end program
