! Niehoff, "Projektionsverfahren zur Approximation von Matrixfunktionen mit Anwendungen auf die Implementierung
! exponentieller Integratoren". The thesis stops on the true error, so this looks for the loosest EPS that meets it.
program deflated_restarts
  use experiment
  implicit none
  real(dp), parameter :: t = 0.1d0, goal = 1.2d-6
  type(triplets) :: a
  real(dp), allocatable :: sines(:, :), rates(:), modes(:), v(:), truth(:)
  integer :: n, i, k, axis, place(3), iop

  n = merge(12, 50, is_small())
  sines = reshape([((sin(i * k * pi / (n + 1)), i = 1, n), k = 1, n)], [n, n])
  rates = [(4 * (n + 1)**2 * sin(k * pi / (2 * n + 2))**2, k = 1, n)]
  allocate (modes(n**3), truth(n**3))
  do i = 1, n**3
    place = mod((i - 1) / [1, n, n * n], n) + 1
    modes(i) = 1d0 / sum(place)
    truth(i) = modes(i) * exp(-t * sum(rates(place)))
    call add(a, i, i, 6d0 * (n + 1)**2)
    do axis = 1, 3
      if (place(axis) > 1) call add(a, i, i - n**(axis - 1), -1d0 * (n + 1)**2)
      if (place(axis) < n) call add(a, i, i + n**(axis - 1), -1d0 * (n + 1)**2)
    end do
  end do
  v = synthesis(modes)
  truth = synthesis(truth)
  iop = operator_of(a, n**3)

  call heading('Deflated restarts, Table 3.1: heat in a cube, steps to an error of 1.2e-6')
  call set(iop, basis, merge(10, 40, is_small()))
  call compare('no Ritz vectors', 237, steps_needed(0))
  call compare('4 Ritz vectors', 200, steps_needed(4))

contains

  function synthesis(coefficients) result(u)
    real(dp), intent(in) :: coefficients(:)
    real(dp) :: u(n**3)
    integer :: pass
    u = coefficients
    do pass = 1, 3
      u = reshape(transpose(matmul(sines, reshape(u, [n, n * n]))), [n**3])
    end do
  end function

  integer function steps_needed(kept)
    integer, intent(in) :: kept
    real(dp) :: low, high, eps
    integer :: trial, info(10)
    call set(iop, ritz_vectors, kept)
    steps_needed = 0
    low = 1d-10
    high = 1d-3
    do trial = 1, 7
      eps = sqrt(low * high)
      if (norm2(exponential(iop, v, t, eps, 2, info) - truth) <= goal) then
        steps_needed = info(krylov_steps)
        low = eps
      else
        high = eps
      end if
    end do
    call require(steps_needed > 0, 'the accuracy')
  end function
end program
