! Hashimoto and Nodera, "Inexact shift-invert Arnoldi method for evolution equations": u_t = -0.01 Laplacian**2 u.
program inexact_shift_invert
  use experiment
  implicit none

  call heading('Inexact shift-invert Arnoldi, Table 2: the biharmonic heat equation')
  if (is_small()) then
    call run(33, 0, 0)
  else
    call run(65, 22, 52)
    call run(129, 30, 209)
    call run(257, 37, 857)
  end if

contains

  ! The square of the five-point Laplacian with zero boundary values, times `factor`.
  type(triplets) function biharmonic(n, factor) result(a)
    integer, intent(in) :: n
    real(dp), intent(in) :: factor
    integer, parameter :: moves(2, 5) = reshape([0, 0, -1, 0, 1, 0, 0, -1, 0, 1], [2, 5]), weights(5) = [4, -1, -1, -1, -1]
    integer :: k, first, second, via(2), to(2)
    do k = 1, n * n
      do first = 1, 5
        via = [mod(k - 1, n), (k - 1) / n] + moves(:, first)
        do second = 1, 5
          to = via + moves(:, second)
          if (minval([via, to]) < 0 .or. maxval([via, to]) >= n) cycle
          call add(a, k, 1 + to(1) + n * to(2), factor * weights(first) * weights(second))
        end do
      end do
    end do
  end function

  subroutine run(points, rational_steps, polynomial_steps)
    integer, intent(in) :: points, rational_steps, polynomial_steps
    character(:), allocatable :: label
    real(dp), allocatable :: v(:), truth(:), y(:)
    integer :: n, iop, icon, info(10)
    n = points - 2
    label = text(points)//' points a side, '
    iop = operator_of(biharmonic(n, 0.01d0 * ((points - 1) / 10d0)**4), n * n)
    v = spread(1d0, 1, n * n)
    call set(iop, papers_test, 1)
    call set(iop, basis, 1000)
    truth = exponential(iop, v, 0.1d0, 1d-8, 1, info)
    call compare(label//'Arnoldi: steps', polynomial_steps, info(krylov_steps))
    call set(iop, basis, 100)
    call set(iop, shift, 0.01d0)
    call set(iop, inner, 3)
    y = exponential(iop, v, 0.1d0, 1d-8, 3, info)
    call compare(label//'tight solves: steps', rational_steps, info(krylov_steps))
    call compare(label//'tight solves: inner iterations', -1, info(inner_iterations))
    call set(iop, inner, 2)
    y = exponential(iop, v, 0.1d0, 1d-8, 3, info)
    call compare(label//'relaxed solves: steps', rational_steps, info(krylov_steps))
    call compare(label//'relaxed solves: inner iterations', -1, info(inner_iterations))
    call compare(label//'relaxed solves: error', -1d0, error_of(y, truth, 1d-9))
    call dkfree(iop, icon)
  end subroutine
end program
