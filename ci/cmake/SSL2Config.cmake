# find_package(SSL2) gives SSL2::ssl2 and SSL2::ssl2_static, and for 8-byte integers SSL2::ssl2_64 and SSL2::ssl2_64_static.
# SSL2_MODULE_SOURCE names the source of the Fortran module.

get_filename_component(_ssl2_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_ssl2_prefix "${_ssl2_prefix}/../../.." ABSOLUTE)
set(SSL2_MODULE_SOURCE "${_ssl2_prefix}/include/ssl2.f90")

if(NOT TARGET SSL2::ssl2)
  foreach(_ssl2_name ssl2 ssl2_64)
    add_library(SSL2::${_ssl2_name} SHARED IMPORTED)
    set_target_properties(SSL2::${_ssl2_name} PROPERTIES
      IMPORTED_LOCATION "${_ssl2_prefix}/lib/lib${_ssl2_name}.so.1"
      IMPORTED_SONAME "lib${_ssl2_name}.so.1"
      INTERFACE_INCLUDE_DIRECTORIES "${_ssl2_prefix}/include")
    add_library(SSL2::${_ssl2_name}_static STATIC IMPORTED)
    set_target_properties(SSL2::${_ssl2_name}_static PROPERTIES
      IMPORTED_LOCATION "${_ssl2_prefix}/lib/lib${_ssl2_name}.a"
      INTERFACE_INCLUDE_DIRECTORIES "${_ssl2_prefix}/include"
      INTERFACE_LINK_LIBRARIES "m;pthread;dl")
  endforeach()
  set_target_properties(SSL2::ssl2_64 SSL2::ssl2_64_static PROPERTIES INTERFACE_COMPILE_DEFINITIONS SSL2_INT64)
endif()
unset(_ssl2_prefix)
