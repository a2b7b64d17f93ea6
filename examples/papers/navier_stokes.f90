! Kooij, Botchev and Geurts, "An exponential time integrator for the incompressible Navier-Stokes equation":
! Q2-Q1 elements on [-1, 1]**2. The velocity on the boundary is a fixed field times a function of time, and is moved
! into f and d. The first pressure is fixed at 0. The cavity's flow is written to cavity.vtk.
module flow
  use experiment
  implicit none
  ! The nodes are (0:side, 0:side). A field holds u and then v at all nodes; the unknowns are those inside.
  integer :: side, nodes, unknowns, pressures
  integer, allocatable :: inside(:), unknown(:)
  real(dp) :: viscosity
  logical :: is_cavity
  real(dp), allocatable :: boundary(:)
  ! With the unknowns' rows, and columns for whole fields.
  type(triplets) :: mass, stiffness, divergence
  ! The quadratic shapes of an interval and their slopes, and the linear ones, at four Gauss points.
  real(dp) :: shapes(4, 3), slopes(4, 3), hats(4, 2), weights(4)

contains

  function coordinates(axis)
    integer, intent(in) :: axis
    real(dp) :: coordinates(nodes)
    integer :: k
    coordinates = [(2d0 * merge(mod(k, side + 1), k / (side + 1), axis == 1) / side - 1, k = 0, nodes - 1)]
  end function

  ! A function of x times one of y, at the 16 points of an element.
  function tensor(along_x, along_y)
    real(dp), intent(in) :: along_x(:, :), along_y(:, :)
    real(dp) :: tensor(16, size(along_x, 2)**2)
    integer :: i, j, p, q, m
    m = size(along_x, 2)
    tensor = reshape([((((along_x(p, i) * along_y(q, j), p = 1, 4), q = 1, 4), i = 1, m), j = 1, m)], shape(tensor))
  end function

  ! The integrals over an element of the products of two sets of functions.
  function integrals(tests, trials)
    real(dp), intent(in) :: tests(:, :), trials(:, :)
    real(dp) :: integrals(size(tests, 2), size(trials, 2)), weighted(16, size(trials, 2))
    weighted = spread(reshape(spread(weights, 1, 4) * spread(weights, 2, 4), [16]), 2, size(trials, 2)) * trials
    integrals = matmul(transpose(tests), weighted)
  end function

  function element_nodes(e)
    integer, intent(in) :: e
    integer :: element_nodes(9), i, j
    element_nodes = [((1 + 2 * mod(e, side / 2) + i + (side + 1) * (2 * (e / (side / 2)) + j), i = 0, 2), j = 0, 2)]
  end function

  ! Leaves out the rows numbered 0.
  subroutine scatter(a, rows, columns, block)
    type(triplets), intent(inout) :: a
    integer, intent(in) :: rows(:), columns(:)
    real(dp), intent(in) :: block(:, :)
    integer :: i, j
    do j = 1, size(columns)
      do i = 1, size(rows)
        if (rows(i) > 0) call add(a, rows(i), columns(j), block(i, j))
      end do
    end do
  end subroutine

  ! The columns of the unknowns.
  type(triplets) function restricted(a)
    type(triplets), intent(in) :: a
    integer :: k
    do k = 1, a%count
      if (unknown(a%column(k)) > 0) call add(restricted, a%row(k), unknown(a%column(k)), a%value(k))
    end do
  end function

  subroutine assemble(elements)
    integer, intent(in) :: elements
    real(dp) :: s(4), dx(16, 9), dy(16, 9), values(16, 9)
    logical, allocatable :: is_inside(:)
    integer :: e, k, part, at(9), corners(4)
    side = 2 * elements
    nodes = (side + 1)**2
    pressures = (elements + 1)**2 - 1
    s = [-1, -1, 1, 1] * sqrt((3 + [2, -2, -2, 2] * sqrt(1.2d0)) / 7)
    weights = (18 + [-1, 1, 1, -1] * sqrt(30d0)) / 36 / elements
    shapes = reshape([s * (s - 1) / 2, 1 - s**2, s * (s + 1) / 2], [4, 3])
    slopes = reshape([s - 0.5d0, -2 * s, s + 0.5d0], [4, 3]) * elements
    hats = reshape([1 - s, 1 + s], [4, 2]) / 2
    is_inside = max(abs(coordinates(1)), abs(coordinates(2))) < 1
    inside = pack([(k, k = 1, 2 * nodes)], [is_inside, is_inside])
    unknowns = size(inside)
    unknown = unpack([(k, k = 1, unknowns)], [is_inside, is_inside], 0)
    values = tensor(shapes, shapes)
    dx = tensor(slopes, shapes)
    dy = tensor(shapes, slopes)
    mass%count = 0
    stiffness%count = 0
    divergence%count = 0
    do e = 0, elements**2 - 1
      corners = e + e / elements + [0, 1, elements + 1, elements + 2]
      do part = 0, 1
        at = element_nodes(e) + part * nodes
        call scatter(mass, unknown(at), at, integrals(values, values))
        call scatter(stiffness, unknown(at), at, viscosity * (integrals(dx, dx) + integrals(dy, dy)))
        call scatter(divergence, corners, at, -integrals(tensor(hats, hats), merge(dx, dy, part == 0)))
      end do
    end do
  end subroutine

  ! The factor of the boundary field, and its derivative.
  function amplitude(t)
    real(dp), intent(in) :: t
    real(dp) :: amplitude(2)
    amplitude = merge([1 - exp(-t), exp(-t)], [1d0, -2 * pi**2 * viscosity] * exp(-2 * pi**2 * viscosity * t), is_cavity)
  end function

  function field(t, y)
    real(dp), intent(in) :: t, y(:)
    real(dp) :: field(2 * nodes), factors(2)
    factors = amplitude(t)
    field = factors(1) * boundary
    field(inside) = y
  end function

  ! -N(w), the convection by the field w.
  type(triplets) function convection(w)
    real(dp), intent(in) :: w(:)
    real(dp) :: values(16, 9), block(9, 9)
    integer :: e, at(9)
    values = tensor(shapes, shapes)
    do e = 0, side**2 / 4 - 1
      at = element_nodes(e)
      block = -integrals(values, spread(matmul(values, w(at)), 2, 9) * tensor(slopes, shapes) &
        + spread(matmul(values, w(at + nodes)), 2, 9) * tensor(shapes, slopes))
      call scatter(convection, unknown(at), at, block)
      call scatter(convection, unknown(at + nodes), at + nodes, block)
    end do
  end function

  subroutine forcing(t, n, y, f, ier)
    integer :: n, ier
    real(dp) :: t, y(n), f(n), factors(2)
    factors = amplitude(t)
    f = -factors(1) * times(stiffness, boundary, n) - factors(2) * times(mass, boundary, n)
    if (.not. is_cavity) f = f + times(convection(field(t, y)), field(t, y), n)
  end subroutine

  subroutine jacobian(t, n, y, jop, ier)
    integer :: n, jop, ier
    real(dp) :: t, y(n)
    if (.not. is_cavity) jop = operator_of(restricted(convection(field(t, y))), n)
  end subroutine

  subroutine inflow(t, nc, d, rate, ier)
    integer :: nc, ier
    real(dp) :: t, d(nc), rate(nc), factors(2)
    factors = amplitude(t)
    d = -factors(1) * times(divergence, boundary, nc)
    rate = -factors(2) * times(divergence, boundary, nc)
  end subroutine

  ! The field at t = 1, from `start`. Without samples and a rank the library chooses them.
  function solved(start, eps, method, count, rank, info, p)
    real(dp), intent(in) :: start(:), eps
    integer, intent(in) :: method, count, rank
    integer, intent(out) :: info(10)
    real(dp), intent(out) :: p(pressures)
    real(dp) :: solved(2 * nodes), y(unknowns)
    real(dp), allocatable :: c(:)
    integer, allocatable :: jc(:), ic(:)
    integer :: iop, icon
    iop = operator_of(restricted(stiffness), unknowns)
    call link_mass(iop, restricted(mass), unknowns)
    call set(iop, papers_test, merge(1, 0, count > 0))
    call set(iop, samples, count)
    call set(iop, source_rank, rank)
    call set(iop, basis, merge(100, -1, is_cavity))
    call compress(restricted(divergence), pressures, c, jc, ic)
    call dkdae(iop, unknowns, c, jc, ic, pressures, size(c), forcing, jacobian, inflow, 0d0, start(inside), [1d0], 1, &
      y, unknowns, p, pressures, eps, method, info, icon)
    call require(icon <= merge(10000, 1, count > 0), 'DKDAE')
    solved = field(1d0, y)
    call require(maxval(abs(times(divergence, solved, pressures))) < 1d-14, 'the constraint')
    call dkfree(iop, icon)
  end function

  ! At the elements' corners the pressure is known, and between them it is bilinear.
  subroutine write_vtk(w, p)
    real(dp), intent(in) :: w(:), p(0:)
    integer :: file, k, i, j, row
    row = side / 2 + 1
    open (newunit=file, file='cavity.vtk')
    write (file, '(a)') '# vtk DataFile Version 3.0', 'Lid-driven Stokes flow at t = 1', 'ASCII', &
      'DATASET STRUCTURED_POINTS', 'DIMENSIONS '//text(side + 1)//' '//text(side + 1)//' 1', 'ORIGIN -1 -1 0'
    write (file, '(a, 3f10.6)') 'SPACING', 2d0 / side, 2d0 / side, 1d0
    write (file, '(a)') 'POINT_DATA '//text(nodes), 'VECTORS velocity double'
    write (file, '(3es16.7e3)') (w(k), w(k + nodes), 0d0, k = 1, nodes)
    write (file, '(a)') 'SCALARS pressure double', 'LOOKUP_TABLE default'
    write (file, '(es16.7e3)') &
      ((sum(p(([0, 1, 0, 1] + i) / 2 + row * (([0, 0, 1, 1] + j) / 2))) / 4, i = 0, side), j = 0, side)
    close (file)
  end subroutine
end module

program navier_stokes
  use flow
  implicit none
  real(dp) :: errors(3)
  integer :: level

  call heading('Navier-Stokes, section 3.2.1: lid-driven Stokes flow')
  call cavity(merge(4, 16, is_small()))
  ! Fewer than 8 elements a side do not resolve the pressure.
  call heading('Navier-Stokes, section 3.1: the Taylor-Green vortex')
  do level = 1, merge(2, 3, is_small())
    errors(level) = vortex(4 * 2**level)
    if (level > 1) call compare('order of convergence', 4d0, log(errors(level - 1) / errors(level)) / log(2d0))
    if (level > 1) call require(errors(level) < errors(level - 1) / 6, 'the order')
  end do

contains

  subroutine cavity(elements)
    integer, intent(in) :: elements
    real(dp), allocatable :: truth(:), w(:), p(:)
    integer :: info(10)
    is_cavity = .true.
    viscosity = 0.02d0
    call assemble(elements)
    boundary = [merge(1 - coordinates(1)**4, 0d0, coordinates(2) >= 1), 0 * coordinates(1)]
    allocate (p(pressures))
    truth = solved(0 * boundary, 1d-13, 23, -1, -1, info, p)
    w = solved(0 * boundary, 1d-10, 21, 32, 2, info, p)
    call compare('steps', 114, info(krylov_steps))
    call compare('error', 1.7d-9, error_of(w, truth, 1d-7))
    call write_vtk(w, [0d0, p])
  end subroutine

  real(dp) function vortex(elements) result(error)
    integer, intent(in) :: elements
    real(dp), allocatable :: start(:), w(:), p(:)
    real(dp) :: factors(2)
    integer :: info(10)
    is_cavity = .false.
    viscosity = 0.01d0
    call assemble(elements)
    start = [-sin(pi * coordinates(1)) * cos(pi * coordinates(2)), cos(pi * coordinates(1)) * sin(pi * coordinates(2))]
    boundary = merge(0d0, start, unknown > 0)
    factors = amplitude(1d0)
    allocate (p(pressures))
    w = solved(start, 1d-3, 20, 17, 4, info, p)
    call compare(text(elements)//' elements a side: iterations', 4, info(time_steps))
    error = error_of(w, factors(1) * start, 0.2d0)
    call compare(text(elements)//' elements a side: error', -1d0, error)
    if (is_small()) return
    w = solved(start, 1d-7, 20, -1, -1, info, p)
    error = error_of(w, factors(1) * start, 0.2d0)
    call compare(text(elements)//' elements a side: error with EPS = 1e-7', -1d0, error)
  end function
end program
