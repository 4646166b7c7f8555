find_package(hwy REQUIRED)

add_library(clipcheck_clip STATIC clip.cpp path_hit.cpp polygon.cpp polyline.cpp ring.cpp
            detail/polygon/bends.cpp detail/polygon/loops.cpp detail/polygon/nesting.cpp
            detail/polygon/sweep.cpp
            detail/fallback.cpp detail/runs.cpp detail/staged.cpp detail/vector.cpp)
add_library(clipcheck::clip ALIAS clipcheck_clip)
set_target_properties(clipcheck_clip PROPERTIES EXPORT_NAME clip OUTPUT_NAME clipcheck
                      INTERPROCEDURAL_OPTIMIZATION OFF UNITY_BUILD OFF)
target_compile_features(clipcheck_clip PUBLIC cxx_std_20)
target_include_directories(clipcheck_clip PRIVATE ${PROJECT_SOURCE_DIR}/src
                           INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
                                     $<INSTALL_INTERFACE:include>)
target_link_libraries(clipcheck_clip PRIVATE hwy::hwy)
# Always optimised and never link-time optimised: either way, the arithmetic cannot be merged with
# code that was compiled with the caller's flags.
target_compile_options(clipcheck_clip PRIVATE "$<IF:$<BOOL:${MSVC}>,/GL-,-O2;-fno-lto>")
# MinGW's GCC spills AVX registers to a stack that it has not aligned.
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  target_compile_options(clipcheck_clip PRIVATE -Wa,-muse-unaligned-vector-move)
endif()
# GCC otherwise leaves the kernel's long chains of operations one after another.
set_source_files_properties(detail/vector.cpp PROPERTIES COMPILE_OPTIONS
                            "$<$<CXX_COMPILER_ID:GNU>:-fschedule-insns;-fsched-pressure>")

clipcheck_publish_headers(case.hpp clip.hpp geometry.hpp paths.hpp plugin.h primitives.hpp ray.hpp
                          triage.hpp)
install(TARGETS clipcheck_clip EXPORT clipcheck-targets DESTINATION lib)
