! Whatever modes the program runs in, the library computes in the default ones, keeps its own exceptions to itself,
! and runs callbacks in the program's. Fortran 90, for the IEEE modules.
module callbacks
  use, intrinsic :: ieee_arithmetic
  implicit none
  logical :: halting, gradual, as_in_caller = .true., raise = .false.
  double precision, volatile :: least = tiny(1d0), one = 1, three = 3, zero = 0, third
end module

program environment
  use callbacks
  implicit none
  double precision, external :: integrand, not_a_number
  double precision :: a(2, 2), b(2), vw(2), er(2), ei(2), ev(2, 2), s, err
  integer :: ip(2), is, n, icon
  logical :: flags(3), now

  call ieee_get_halting_mode(ieee_overflow, halting)
  gradual = least / 4 > 0
  call ieee_set_flag(ieee_all, .false.)

  ! Subnormal numbers, given by their bits since the program may flush them.
  a = reshape(transfer([4_8, 0_8, 2_8, 8_8], 1d0, 4), [2, 2])
  b = transfer([8_8, 16_8], 1d0, 2)
  call dlax(a, 2, 2, b, 0d0, 1, is, vw, ip, icon)
  call check(icon == 0 .and. all(b == [1, 2]), 'subnormal system')

  ! These overflow, divide by zero or meet NaN inside.
  call dbin(800d0, 2, s, icon)
  call check(icon == 20000, 'overflow')
  a = 0
  call dlax(a, 2, 2, b, 0d0, 1, is, vw, ip, icon)
  call check(icon == 20000, 'zero matrix')
  a(2, 1) = not_a_number(0d0)
  call dlax(a, 2, 2, b, 0d0, 1, is, vw, ip, icon)
  call check(icon == 30000, 'NaN in a system')
  call deig1(a, 2, 2, 0, er, ei, ev, vw, icon)
  call check(icon == 30000, 'NaN in an eigenproblem')
  call daqe(0d0, 1d0, not_a_number, 0d0, 1d-9, 20, 641, s, err, n, icon)
  call check(icon == 20000 .and. n == 1, 'NaN from a callback')
  call ieee_get_flag(ieee_usual, flags)
  call check(.not. any(flags), 'flags left raised')

  call ieee_set_rounding_mode(ieee_up)
  third = one / three
  call daqe(0d0, 1d0, integrand, 0d0, 1d-9, 20, 641, s, err, n, icon)
  call check(icon == 0 .and. as_in_caller, 'modes in the callback')
  call ieee_get_halting_mode(ieee_overflow, now)
  call check(one / three == third .and. (now .eqv. halting) .and. (least / 4 > 0 .eqv. gradual), 'modes afterwards')

  if (.not. halting) then
    raise = .true.
    call daqe(0d0, 1d0, integrand, 0d0, 1d-9, 20, 641, s, err, n, icon)
    call ieee_get_flag(ieee_divide_by_zero, now)
    call check(now, 'a flag raised by the callback')
  end if
end program

! Without the IEEE modules, which would save and restore the environment around it.
double precision function integrand(x)
  use callbacks, only: as_in_caller, gradual, least, one, raise, third, three, zero
  double precision :: x
  double precision, volatile :: infinity
  as_in_caller = as_in_caller .and. one / three == third .and. (least / 4 > 0 .eqv. gradual)
  if (raise) infinity = one / zero
  raise = .false.
  integrand = x
end function

double precision function not_a_number(x)
  double precision :: x
  not_a_number = transfer(-1_8, x)
end function
