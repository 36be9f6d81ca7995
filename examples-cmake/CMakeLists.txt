# The C and Fortran examples, against an installed ionprod or, if IONPROD_GIT is the path or the
# address of its repository, against its source.
cmake_minimum_required(VERSION 3.16...3.31)
project(examples LANGUAGES C Fortran)

if(IONPROD_GIT)
  include(FetchContent)
  FetchContent_Declare(ionprod GIT_REPOSITORY "${IONPROD_GIT}" GIT_TAG main)
  FetchContent_MakeAvailable(ionprod)
else()
  find_package(ionprod 1.0 REQUIRED)
endif()

add_executable(table-c ../examples-c/table.c)
target_link_libraries(table-c PRIVATE ionprod::ionprod)

add_executable(table-static ../examples-c/table.c)
target_link_libraries(table-static PRIVATE ionprod::static)

add_executable(table-fortran ../examples-fortran/table.f90)
target_link_libraries(table-fortran PRIVATE ionprod::fortran)
