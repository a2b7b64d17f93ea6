! What the programs that repeat the papers' experiments share. Each takes the argument "small" for a quick run on a
! coarse mesh, which checks its own answers but cannot be compared with the paper.
module experiment
  use ssl2
  implicit none
  integer, parameter :: dp = kind(1d0)
  real(dp), parameter :: pi = acos(-1d0)

  ! Options of DKSET, and entries of INFO.
  integer, parameter :: basis = 1, shift = 2, inner = 3, ritz_vectors = 4, threads = 6, samples = 7, source_rank = 8, &
    slices = 9, step = 10, papers_test = 11, recycling = 12, drop_tolerance = 13
  integer, parameter :: products = 1, solves = 2, inner_iterations = 4, krylov_steps = 5, time_steps = 7

  ! Entries in any order; those of one place are summed.
  type :: triplets
    integer :: count = 0
    integer, allocatable :: row(:), column(:)
    real(dp), allocatable :: value(:)
  end type

  interface compare
    module procedure compare_counts, compare_reals
  end interface

contains

  logical function is_small()
    is_small = command_argument_count() > 0
  end function

  subroutine add(a, i, j, value)
    type(triplets), intent(inout) :: a
    integer, intent(in) :: i, j
    real(dp), intent(in) :: value
    if (a%count == 0) a = triplets(0, [0], [0], [0d0])
    if (a%count == size(a%row)) a = triplets(a%count, [a%row, a%row], [a%column, a%column], [a%value, a%value])
    a%count = a%count + 1
    a%row(a%count) = i
    a%column(a%count) = j
    a%value(a%count) = value
  end subroutine

  subroutine compress(a, rows, values, columns, starts)
    type(triplets), intent(in) :: a
    integer, intent(in) :: rows
    real(dp), allocatable, intent(out) :: values(:)
    integer, allocatable, intent(out) :: columns(:), starts(:)
    integer :: k
    allocate (values(a%count), columns(a%count), starts(rows + 1))
    starts = 0
    starts(1) = 1
    do k = 1, a%count
      starts(a%row(k)) = starts(a%row(k)) + 1
    end do
    do k = 1, rows
      starts(k + 1) = starts(k + 1) + starts(k)
    end do
    do k = a%count, 1, -1
      starts(a%row(k)) = starts(a%row(k)) - 1
      values(starts(a%row(k))) = a%value(k)
      columns(starts(a%row(k))) = a%column(k)
    end do
  end subroutine

  integer function operator_of(a, n) result(iop)
    type(triplets), intent(in) :: a
    integer, intent(in) :: n
    real(dp), allocatable :: values(:)
    integer, allocatable :: columns(:), starts(:)
    integer :: icon
    call compress(a, n, values, columns, starts)
    call dkcsr(values, columns, starts, n, a%count, iop, icon)
    call require(icon == 0, 'DKCSR')
  end function

  ! The matrix of a five-point stencil on nx by ny points with zero boundary values. `stencil` returns the weights of
  ! the centre, west, east, south and north.
  type(triplets) function five_points(nx, ny, stencil) result(a)
    integer, intent(in) :: nx, ny
    interface
      function stencil(i, j)
        import
        integer, intent(in) :: i, j
        real(dp) :: stencil(5)
      end function
    end interface
    real(dp) :: weights(5)
    integer :: i, j, k
    do j = 1, ny
      do i = 1, nx
        k = i + (j - 1) * nx
        weights = stencil(i, j)
        call add(a, k, k, weights(1))
        if (i > 1) call add(a, k, k - 1, weights(2))
        if (i < nx) call add(a, k, k + 1, weights(3))
        if (j > 1) call add(a, k, k - nx, weights(4))
        if (j < ny) call add(a, k, k + nx, weights(5))
      end do
    end do
  end function

  ! Botchev's -(D u_x)_x - (D u_y)_y/2 + Pe (v.grad u + div(v u))/2 on n by n points, times h**2.
  type(triplets) function convection_diffusion(n, peclet) result(a)
    integer, intent(in) :: n
    real(dp), intent(in) :: peclet
    integer, parameter :: di(4) = [-1, 1, 0, 0], dj(4) = [0, 0, -1, 1]
    real(dp) :: h, x, y, d, wind
    integer :: i, j, k, side
    h = 1d0 / (n + 1)
    do k = 1, n * n
      do side = 1, 4
        i = mod(k - 1, n) + 1
        j = (k - 1) / n + 1
        x = (i + di(side) / 2d0) * h
        y = (j + dj(side) / 2d0) * h
        d = merge(1000, 1, max(abs(x - 0.5d0), abs(y - 0.5d0)) <= 0.25d0) / merge(1d0, 2d0, side <= 2)
        wind = peclet * h / 2 * (di(side) * (x + y) + dj(side) * (x - y))
        call add(a, k, k, d)
        i = i + di(side)
        j = j + dj(side)
        if (min(i, j) >= 1 .and. max(i, j) <= n) call add(a, k, i + (j - 1) * n, wind - d)
      end do
    end do
  end function

  ! weight (-1, 2, -1).
  type(triplets) function second_differences(n, weight) result(a)
    integer, intent(in) :: n
    real(dp), intent(in) :: weight
    integer :: i
    do i = 1, n
      call add(a, i, i, 2 * weight)
      if (i > 1) call add(a, i, i - 1, -weight)
      if (i < n) call add(a, i, i + 1, -weight)
    end do
  end function

  ! The processor time of the slowest of p equal slices of Paraexp, each at its best of several runs.
  real(dp) function slowest_slice(iop, source, y0, span, p, eps, method) result(slowest)
    integer, intent(in) :: iop, p, method
    external source
    real(dp), intent(in) :: y0(:), span, eps
    real(dp) :: y(size(y0)), before, after, best(p)
    integer :: k, round, info(10), icon
    best = huge(best)
    do round = 1, 15
      do k = 1, p
        call cpu_time(before)
        call dkpara(iop, size(y), source, span * (k - 1) / p, span * k / p, merge(y0, 0 * y0, k == 1), [span], 1, y, &
          size(y), eps, method, info, icon)
        call cpu_time(after)
        call require(icon <= 10000, 'DKPARA')
        best(k) = min(best(k), after - before)
      end do
    end do
    slowest = max(maxval(best), 1d-6)
  end function

  function times(a, x, rows) result(y)
    type(triplets), intent(in) :: a
    real(dp), intent(in) :: x(:)
    integer, intent(in) :: rows
    real(dp) :: y(rows)
    integer :: k
    y = 0
    do k = 1, a%count
      y(a%row(k)) = y(a%row(k)) + a%value(k) * x(a%column(k))
    end do
  end function

  subroutine link_mass(iop, mass, n)
    integer, intent(in) :: iop, n
    type(triplets), intent(in) :: mass
    integer :: jop, icon
    jop = operator_of(mass, n)
    call dklink(iop, 1, jop, icon)
    call require(icon == 0, 'DKLINK')
    call dkfree(jop, icon)
  end subroutine

  subroutine set(iop, key, value)
    integer, intent(in) :: iop, key
    class(*), intent(in) :: value
    integer :: icon
    select type (value)
    type is (integer)
      call dkset(iop, key, real(value, dp), icon)
    type is (real(dp))
      call dkset(iop, key, value, icon)
    end select
    call require(icon == 0, 'DKSET')
  end subroutine

  function exponential(iop, v, t, eps, method, info) result(y)
    integer, intent(in) :: iop, method
    real(dp), intent(in) :: v(:), t, eps
    integer, intent(out) :: info(10)
    real(dp) :: y(size(v))
    integer :: icon
    call dkexpv(iop, size(v), v, [t], 1, y, size(v), eps, method, info, icon)
    call require(icon == 0, 'DKEXPV')
  end function

  ! The relative error, which must be below the bound.
  real(dp) function error_of(y, truth, bound)
    real(dp), intent(in) :: y(:), truth(:), bound
    error_of = norm2(y - truth) / norm2(truth)
    call require(error_of <= bound, 'the accuracy')
  end function

  subroutine require(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print '(2a)', 'FAILED: ', what
    stop 1
  end subroutine

  subroutine heading(title)
    character(*), intent(in) :: title
    print '(/, a, /, t63, a12, a12)', title, 'paper', 'ssl2'
  end subroutine

  subroutine print_row(label, paper, ours)
    character(*), intent(in) :: label, paper, ours
    if (is_small()) then
      print '(2x, a, t63, 2a12)', label, '-', ours
    else
      print '(2x, a, t63, 2a12)', label, paper, ours
    end if
    flush (6)
  end subroutine

  ! A negative figure stands for one that the paper does not give.
  subroutine compare_counts(label, paper, ours)
    character(*), intent(in) :: label
    integer, intent(in) :: paper, ours
    character(12) :: figures(2)
    write (figures, '(i12)') paper, ours
    call print_row(label, merge(figures(1), repeat(' ', 11)//'-', paper >= 0), figures(2))
  end subroutine

  subroutine compare_reals(label, paper, ours)
    character(*), intent(in) :: label
    real(dp), intent(in) :: paper, ours
    character(12) :: figures(2)
    write (figures, '(es12.2)') paper, ours
    call print_row(label, merge(figures(1), repeat(' ', 11)//'-', paper >= 0), figures(2))
  end subroutine

  function text(n)
    integer, intent(in) :: n
    character(:), allocatable :: text
    character(12) :: digits
    write (digits, '(i0)') n
    text = trim(digits)
  end function
end module
