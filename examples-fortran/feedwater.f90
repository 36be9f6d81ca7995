! Feedwater that is dosed with ammonia: from two conductivities of a cooled sample to the amounts,
! and from those to the pH at 230 C and 180 bar. The impurity is taken to be chloride.
program feedwater
  use ionprod
  implicit none
  integer, parameter :: wp = ionprod_wp
  ! Reading i is property ids(i), and gives the amount of solutes(i).
  integer, parameter :: ids(2) = [IONPROD_PROP_CONDUCTIVITY_25, IONPROD_PROP_CATION_CONDUCTIVITY_25]
  integer, parameter :: solutes(2) = [IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_CHLORIDE]
  ! In S/m. No water gives the third pair. Acid alone gives the last, and so does ammonia in it.
  real(wp), parameter :: readings(2, 4) = reshape([8e-4_wp, 0.6e-4_wp, 8e-4_wp, 0.054e-4_wp, &
    8e-4_wp, 0.04e-4_wp, 11.96e-4_wp, 11.96e-4_wp], [2, 4])
  real(wp) :: ppm(2), ph
  integer :: status, i

  print '(a)', '   uS/cm  cation   NH3 / ppm    Cl / ppb    pH 230 C'
  do i = 1, size(readings, 2)
    ppm = 0
    call ionprod_infer(298.15_wp, solutes, ppm, ids, readings(:, i), solutes, IONPROD_PPM, status)
    if (status >= 0) call ionprod_get_ph_tp(503.15_wp, 18e6_wp, solutes, ppm, ph, IONPROD_PPM, status)
    write (*, '(2f8.3)', advance='no') 1e4_wp * readings(:, i)
    if (status >= 0) write (*, '(f12.5, f12.3, f12.6)', advance='no') ppm(1), 1e3_wp * ppm(2), ph
    if (status /= IONPROD_OK) write (*, '(2x, a)', advance='no') ionprod_status_message(status)
    print '(a)', ''
  end do
end program
