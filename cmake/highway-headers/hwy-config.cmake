# Highway for a platform that the machine has no build of. With one instruction set chosen at
# compile time, its headers are enough. They are copied, to leave the machine's C library behind.
if(NOT TARGET hwy::hwy)
  file(COPY /usr/include/hwy DESTINATION ${CMAKE_BINARY_DIR}/highway)
  add_library(hwy::hwy INTERFACE IMPORTED GLOBAL)
  target_include_directories(hwy::hwy INTERFACE ${CMAKE_BINARY_DIR}/highway)
  target_compile_definitions(hwy::hwy INTERFACE HWY_COMPILE_ONLY_STATIC)
endif()
