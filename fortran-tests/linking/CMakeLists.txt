cmake_minimum_required(VERSION 3.16)
project(callers C Fortran)
find_package(SSL2 0.1 REQUIRED)

add_executable(demo ../../examples/demo.f)
target_link_libraries(demo SSL2::ssl2)

foreach(name ssl2 ssl2_static ssl2_64 ssl2_64_static)
  add_executable(${name} caller.c)
  target_link_libraries(${name} SSL2::${name} m)
endforeach()
