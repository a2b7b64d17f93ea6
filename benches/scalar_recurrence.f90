! RANU2's recurrence as a program would write it for itself.
subroutine scalar_recurrence(seed, values, count)
  integer, intent(inout) :: seed
  integer, intent(in) :: count
  real, intent(out) :: values(count)
  integer(8) :: x
  x = seed
  do i = 1, count
    x = iand(32771 * x + 1234567891, 2147483647_8)
    values(i) = real(int(x)) / 2.0**31
  end do
  seed = int(x)
end
