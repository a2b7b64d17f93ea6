! Paraexp with one slice of time for each rank: heat in a rod, under a source that is dear to evaluate.
!
!   mpif90 -frecursive paraexp_slices.f90 -lssl2 && mpirun -np 4 a.out
!
! The ranks need each other only for the final sum. With an argument the runs are timed: against the serial one on the
! ranks and on as many threads, and slice by slice for a model of 4 to 32 processors.
module rod
  implicit none
  integer, parameter :: n = 200
  double precision :: x(n)

contains

  ! Forty burners that wander to and fro.
  pure subroutine source(t, n, g, ier)
    double precision, intent(in) :: t
    integer, intent(in) :: n
    double precision, intent(out) :: g(n)
    integer, intent(inout) :: ier
    integer :: k
    g = 0
    do k = 1, 40
      g = g + exp(-200 * (x - 0.5d0 - 0.4d0 * sin(k * t + k))**2)
    end do
  end subroutine
end module

program paraexp_slices
  use mpi
  use rod
  implicit none
  ! Runge-Kutta steps on each slice; 10 would take the block Krylov method.
  integer, parameter :: method = 30
  double precision, parameter :: span = 2, eps = 1d-8, weight = 0.01d0 * (n + 1)**2
  double precision :: band(3, n), y0(n), y(n), serial(n), start, seconds(4), best(32), slowest
  integer :: rank, ranks, iop, i, p, round, rounds, info(10), icon, error

  call mpi_init(error)
  call mpi_comm_rank(mpi_comm_world, rank, error)
  call mpi_comm_size(mpi_comm_world, ranks, error)
  x = [(i / (n + 1d0), i = 1, n)]
  y0 = 4 * x * (1 - x)
  band = spread([-weight, 2 * weight, -weight], 2, n)
  band(:2, 1) = [2 * weight, -weight]
  call dkbnd(band, n, 1, 1, iop, icon)
  call dkset(iop, 10, 1d0 / 1024, icon)

  ! The cores of a shared machine change speed, so serial and parallel runs alternate, and the ranks take the serial in turn.
  rounds = merge(10, 1, command_argument_count() > 0)
  seconds = 0
  do round = 1, rounds
    if (mod(round, ranks) == rank) seconds(1) = seconds(1) + whole(1)
    call mpi_barrier(mpi_comm_world, error)
    start = mpi_wtime()
    call share(rank, ranks)
    call mpi_allreduce(mpi_in_place, y, n, mpi_double_precision, mpi_sum, mpi_comm_world, error)
    seconds(2) = seconds(2) + (mpi_wtime() - start)
  end do
  call mpi_allreduce(mpi_in_place, seconds, 1, mpi_double_precision, mpi_sum, mpi_comm_world, error)
  ! The other ranks leave, so that they do not spin on the cores that the threads need.
  call mpi_finalize(error)
  if (rank > 0) stop
  seconds(3) = whole(1)
  if (norm2(y - serial) > 1d-6 * norm2(serial)) error stop 'the shares do not add up to the serial solution'
  print '(i0, a, es8.1)', ranks, ' ranks; the serial run differs by', norm2(y - serial) / norm2(serial)
  if (command_argument_count() == 0) stop

  seconds(3:) = 0
  do round = 1, rounds
    seconds(3) = seconds(3) + whole(1)
    seconds(4) = seconds(4) + whole(ranks)
  end do
  print '(a, f6.3, 2(a, f5.2), a)', 'Serial', seconds(1) / rounds, ' s; the ranks are', seconds(1) / seconds(2), &
    ' times as fast, and as many threads', seconds(3) / seconds(4)
  call dkset(iop, 6, 1d0, icon)
  call dkset(iop, 9, 1d0, icon)
  do p = 2, 5
    seconds(1) = huge(1d0)
    best = huge(1d0)
    do round = 1, 9
      seconds(1) = min(seconds(1), timed_share(0, 1))
      best(:2**p) = min(best(:2**p), [(timed_share(i, 2**p), i = 0, 2**p - 1)])
    end do
    slowest = maxval(best(:2**p))
    print '(i0, a, i0, a)', 2**p, ' slices: modelled efficiency ', nint(100 * seconds(1) / (2**p * slowest)), '%'
  end do

contains

  subroutine share(k, slices)
    integer, intent(in) :: k, slices
    call dkpara(iop, n, source, span * k / slices, span * (k + 1) / slices, merge(y0, 0 * y0, k == 0), [span], 1, &
      y, n, eps / slices, method, info, icon)
    if (icon /= 0) error stop 'DKPARA failed'
  end subroutine

  ! The processor time of one slice.
  double precision function timed_share(k, slices)
    integer, intent(in) :: k, slices
    double precision :: before
    call cpu_time(before)
    call share(k, slices)
    call cpu_time(timed_share)
    timed_share = timed_share - before
  end function

  ! The seconds that the whole span takes, with a slice for each thread.
  double precision function whole(threads)
    integer, intent(in) :: threads
    call dkset(iop, 6, dble(threads), icon)
    call dkset(iop, 9, dble(threads), icon)
    whole = -now()
    call dklin1(iop, n, source, 0d0, y0, [span], 1, serial, n, eps, method, info, icon)
    whole = whole + now()
    if (icon /= 0) error stop 'DKLIN1 failed'
  end function

  double precision function now()
    integer(8) :: count, rate
    call system_clock(count, rate)
    now = dble(count) / rate
  end function
end program
