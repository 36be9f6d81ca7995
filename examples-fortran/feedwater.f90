! Feedwater that is dosed with ammonia: from two conductivities of a cooled sample to the amounts,
! and from those to the pH at 230 C and 180 bar. The impurity is taken to be chloride.
program feedwater
  use ionprod
  implicit none
  integer, parameter :: wp = ionprod_wp
  integer, parameter :: solutes(2) = [IONPROD_SOLUTE_CHLORIDE, IONPROD_SOLUTE_AMMONIA]
  real(wp), parameter :: t_sample = 298.15_wp, p_sample = 101325, t_hot = 503.15_wp, p_hot = 18e6_wp
  ! The readings are in uS/cm. No water gives the last pair.
  real(wp), parameter :: conductivities(3) = 8, cation_conductivities(3) = [0.6_wp, 0.054_wp, 0.04_wp]
  real(wp) :: ppm(2), ph(2)
  integer :: status, i

  print '(a)', '   uS/cm  cation   NH3 / ppm    Cl / ppb     pH 25 C    pH 230 C'
  do i = 1, size(conductivities)
    call infer(1e-4_wp * conductivities(i), 1e-4_wp * cation_conductivities(i), ppm, status)
    if (status >= 0) call ionprod_get_solution_tp(t_hot, p_hot, solutes, ppm, &
      [IONPROD_PROP_PH_25, IONPROD_PROP_PH], ph, IONPROD_PPM, status)
    write (*, '(2f8.3)', advance='no') conductivities(i), cation_conductivities(i)
    if (status >= 0) write (*, '(f12.5, f12.3, 2f12.6)', advance='no') ppm(2), 1e3_wp * ppm(1), ph
    if (status /= IONPROD_OK) write (*, '(2x, a)', advance='no') ionprod_status_message(status)
    print '(a)', ''
  end do

contains

  ! The ppm of the two solutes, from readings in S/m.
  subroutine infer(conductivity, cation_conductivity, ppm, status)
    real(wp), intent(in) :: conductivity, cation_conductivity
    real(wp), intent(out) :: ppm(2)
    integer, intent(out) :: status
    integer, parameter :: cation = IONPROD_PROP_CATION_CONDUCTIVITY_25
    real(wp) :: pure, reading

    ! No dose reaches a reading below pure water's. Up to 5 % below is the instrument's error.
    pure = ionprod_solution_tp(t_sample, p_sample, solutes(:0), ppm(:0), cation)
    reading = cation_conductivity
    if (reading < pure .and. reading >= 0.95_wp * pure) reading = pure
    ! The exchanger removes the ammonia, so cation conductivity gives the chloride by itself.
    call ionprod_get_dose_tp(t_sample, p_sample, solutes(:0), ppm(:0), solutes(1), cation, &
      reading, ppm(1), IONPROD_PPM, status)
    if (status < 0) return
    call ionprod_get_dose_tp(t_sample, p_sample, solutes(:1), ppm(:1), solutes(2), &
      IONPROD_PROP_CONDUCTIVITY_25, conductivity, ppm(2), IONPROD_PPM, status)
  end subroutine
end program
