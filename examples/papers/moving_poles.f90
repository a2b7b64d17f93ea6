! Hashimoto and Nodera, "Inexact shift-invert rational Krylov method for evolution equations":
! 1300 u_t = 0.025 Laplacian u - 5 u_x on a rectangle with a hole, by linear elements on halved squares.
! The steady state is u = 10, so u - 10 is propagated. The paper's mesh has 390256 points.
program moving_poles
  use experiment
  implicit none
  real(dp), parameter :: t = 270
  type(triplets) :: a, mass
  real(dp), allocatable :: v(:), truth(:)
  integer, allocatable :: unknown(:, :)
  integer :: m, n, i, j, iop, info(10)

  m = merge(16, 64, is_small())
  allocate (unknown(-3 * m / 2:3 * m / 2, -m:m))
  unknown = 0
  n = 0
  do j = -m, m
    do i = -3 * m / 2, 3 * m / 2
      if (i == -3 * m / 2 .and. j >= -m / 2 .or. abs(i) < m / 2 .and. abs(j) < m / 4) cycle
      n = n + 1
      unknown(i, j) = n
    end do
  end do
  do j = -m, m - 1
    do i = -3 * m / 2, 3 * m / 2 - 1
      if (abs(2 * i + 1) < m .and. abs(2 * j + 1) < m / 2) cycle
      call add_triangle([unknown(i, j), unknown(i + 1, j), unknown(i + 1, j + 1)], [-1, 1, 0], [0, -1, 1])
      call add_triangle([unknown(i, j), unknown(i + 1, j + 1), unknown(i, j + 1)], [0, 1, -1], [-1, 0, 1])
    end do
  end do
  iop = operator_of(a, n)
  call link_mass(iop, mass, n)
  v = spread(-10d0, 1, n)
  truth = exponential(iop, v, t, 1d-11, 1, info)

  call heading('SIRK, Table 2: convection and diffusion around a hole, '//text(n)//' points')
  call set(iop, papers_test, 1)
  call set(iop, basis, 99)
  call run('moving poles, factored', 4, 1, 60)
  call run('moving poles, tight solves', 4, 3, 60)
  call run('moving poles, relaxed solves', 4, 2, 60)
  call set(iop, shift, t / 80)
  call run('one pole, gamma = t/80', 3, 1, 61)
  call set(iop, shift, t / 10)
  call run('one pole, gamma = t/10', 3, 1, 89)

contains

  ! The slopes of its three hat functions are in units of 1/h.
  subroutine add_triangle(corners, dx, dy)
    integer, intent(in) :: corners(3), dx(3), dy(3)
    integer :: p, q
    do p = 1, 3
      do q = 1, 3
        if (corners(p) == 0 .or. corners(q) == 0) cycle
        call add(a, corners(p), corners(q), 0.025d0 * (dx(p) * dx(q) + dy(p) * dy(q)) / 2 + 5d0 * dx(q) / (6 * m))
        call add(mass, corners(p), corners(q), 1300d0 * merge(2, 1, p == q) / (24 * m * m))
      end do
    end do
  end subroutine

  subroutine run(label, method, solver, steps)
    character(*), intent(in) :: label
    integer, intent(in) :: method, solver, steps
    real(dp) :: error
    call set(iop, inner, solver)
    error = error_of(exponential(iop, v, t, 1d-6, method, info), truth, 1d-4)
    call compare(label//': steps', steps, info(krylov_steps))
    if (solver > 1) call compare(label//': inner iterations', -1, info(inner_iterations))
    call compare(label//': error', -1d0, error)
  end subroutine
end program
