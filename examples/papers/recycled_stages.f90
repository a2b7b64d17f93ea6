! Niehoff's thesis (see deflated_restarts.f90): u_t = u_xx + 1/(1 + u**2) + Phi, whose solution is x (1 - x) exp(t),
! by Krogstad's method with steps of 0.1.
module reaction
  use experiment
  implicit none
  integer, parameter :: points = 100
  real(dp) :: x(points)

contains

  subroutine forcing(t, n, y, f, ier)
    integer :: n, ier
    real(dp) :: t, y(n), f(n)
    associate (u => x * (1 - x) * exp(t))
      f = 1 / (1 + y**2) + u + 2 * exp(t) - 1 / (1 + u**2)
    end associate
  end subroutine
end module

program recycled_stages
  use reaction
  implicit none
  character(*), parameter :: kinds(0:2) = [character(21) :: 'no recycling', 'Lanczos-Galerkin', 'orthogonal projection']
  real(dp) :: y(points)
  integer :: i, iop, info(10), icon

  x = [(i / (points + 1d0), i = 1, points)]
  iop = operator_of(second_differences(points, (points + 1d0)**2), points)
  call heading('Krogstad''s method, Table 6.1 of the thesis')
  call set(iop, step, 0.1d0)
  do i = 0, 2
    call set(iop, recycling, i)
    call dknlin(iop, points, forcing, forcing, 0d0, x * (1 - x), [1d0], 1, y, points, 1d-7, 51, info, icon)
    call require(icon == 0, 'DKNLIN')
    call compare(trim(kinds(i))//': error', 6.10d-6, error_of(y, x * (1 - x) * exp(1d0), 1d-5))
    call compare(trim(kinds(i))//': steps', -1, info(krylov_steps))
  end do
end program
