! exp(-t A) v for convection and diffusion on a square, whose lines are dealt out to the ranks.
!
!   mpif90 distributed_rows.f90 -lssl2 && mpirun -np 2 a.out
!
! The library never calls MPI itself: MV exchanges the lines at the edges, and GSUM is MPI_Allreduce.
module strip
  use mpi
  implicit none
  integer, parameter :: side = 96
  integer :: rank, ranks, reductions = 0
  ! MV fails on the last rank when this counts down to 0.
  integer :: fuse = -1

contains

  ! The stencil, given the lines below and above.
  subroutine apply(lines, below, x, above, y)
    integer, intent(in) :: lines
    double precision, intent(in) :: below(side), x(side, lines), above(side)
    double precision, intent(out) :: y(side, lines)
    y = 4 * x - 1.1d0 * eoshift(x, -1, dim=1) - 0.9d0 * eoshift(x, 1, dim=1) &
      - 1.05d0 * eoshift(x, -1, below, dim=2) - 0.95d0 * eoshift(x, 1, above, dim=2)
  end subroutine

  subroutine whole_product(iop, n, x, y, ier)
    integer :: iop, n, ier
    double precision :: x(n), y(n)
    call apply(side, spread(0d0, 1, side), x, spread(0d0, 1, side), y)
  end subroutine

  subroutine strip_product(iop, n, x, y, ier)
    integer :: iop, n, ier, down, up, error
    double precision :: x(n), y(n), below(side), above(side)
    down = merge(rank - 1, mpi_proc_null, rank > 0)
    up = merge(rank + 1, mpi_proc_null, rank < ranks - 1)
    below = 0
    above = 0
    call mpi_sendrecv(x, side, mpi_double_precision, down, 0, above, side, mpi_double_precision, up, 0, &
      mpi_comm_world, mpi_status_ignore, error)
    call mpi_sendrecv(x(n - side + 1:), side, mpi_double_precision, up, 1, below, side, mpi_double_precision, down, 1, &
      mpi_comm_world, mpi_status_ignore, error)
    call apply(n / side, below, x, above, y)
    ! A product that fails must still make its exchanges.
    fuse = fuse - 1
    if (fuse == 0 .and. rank == ranks - 1) ier = 1
  end subroutine

  subroutine global_sum(iop, n, x, ier)
    integer :: iop, n, ier
    double precision :: x(n)
    reductions = reductions + 1
    call mpi_allreduce(mpi_in_place, x, n, mpi_double_precision, mpi_sum, mpi_comm_world, ier)
  end subroutine

  subroutine require(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    integer :: error
    if (holds) return
    print '(a, i0, 2a)', 'rank ', rank, ' FAILED: ', what
    call mpi_abort(mpi_comm_world, 1, error)
  end subroutine
end module

program distributed_rows
  use strip
  implicit none
  double precision, parameter :: t(1) = 40, eps = 1d-10
  double precision :: v(side**2), serial(side**2), y(side**2), difference
  integer :: first, last, n, i, whole, part, info(10), icon, error

  call mpi_init(error)
  call mpi_comm_rank(mpi_comm_world, rank, error)
  call mpi_comm_size(mpi_comm_world, ranks, error)
  first = side * (side * rank / ranks) + 1
  last = side * (side * (rank + 1) / ranks)
  n = last - first + 1
  v = [(1 + sin(dble(i)**2), i = 1, side**2)]

  call dkmfo(whole_product, whole_product, global_sum, side**2, 0, whole, icon)
  call dkexpv(whole, side**2, v, t, 1, serial, side**2, eps, 0, info, icon)
  call require(icon == 0, 'the serial run')

  call dkmfo(strip_product, strip_product, global_sum, n, 4, part, icon)
  fuse = 20
  call dkexpv(part, n, v(first:last), t, 1, y, n, eps, 0, info, icon)
  call require(icon == 23000, 'a failure on one rank stops all')

  reductions = 0
  call dkexpv(part, n, v(first:last), t, 1, y, n, eps, 0, info, icon)
  difference = norm2(y(:n) - serial(first:last)) / norm2(v)
  call require(icon == 0 .and. difference <= eps, 'the ranks agree with the serial run')
  call require(reductions <= 3 * info(5), 'at most three reductions a step')
  if (rank == 0) print '(3(i0, a), es8.1)', ranks, ' ranks, ', info(5), ' steps, ', reductions, &
    ' reductions; the serial run differs by', difference

  call dkfree(part, icon)
  call dkfree(whole, icon)
  call mpi_finalize(error)
end program
