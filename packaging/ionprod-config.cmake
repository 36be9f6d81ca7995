# For find_package(ionprod).
include("${CMAKE_CURRENT_LIST_DIR}/ionprod-targets.cmake")
get_filename_component(ionprod_PREFIX "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
if(NOT TARGET ionprod::ionprod)
  ionprod_add_targets(
    "${ionprod_VERSION}"
    "${ionprod_PREFIX}/include"
    "${ionprod_PREFIX}/lib/libionprod${CMAKE_SHARED_LIBRARY_SUFFIX}"
    "${ionprod_PREFIX}/lib/libionprod.a")
endif()
