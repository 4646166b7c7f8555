find_package(hwy REQUIRED)
# cmake/clipcheck-config.cmake says where an installation's Highway is.
set(highway $<BUILD_INTERFACE:hwy::hwy> $<INSTALL_INTERFACE:clipcheck::highway>)

add_library(clipcheck_clip STATIC clip.cpp exact.cpp exact_geometries.cpp exact_pieces.cpp
            features.cpp path_hit.cpp polygon.cpp polyline.cpp ring.cpp tile.cpp wkb.cpp
            detail/numbers/dyadic.cpp detail/numbers/lattice.cpp
            detail/polygon/arrangement.cpp detail/polygon/bends.cpp detail/polygon/carry.cpp
            detail/polygon/check.cpp detail/polygon/loops.cpp detail/polygon/nesting.cpp
            detail/polygon/quick_check.cpp
            detail/polygon/rerouting.cpp detail/polygon/snapping.cpp detail/polygon/spot.cpp
            detail/polygon/strokes.cpp detail/polygon/sweep.cpp
            detail/fallback.cpp detail/runs.cpp detail/staged.cpp detail/vector.cpp)
add_library(clipcheck::clip ALIAS clipcheck_clip)
set_target_properties(clipcheck_clip PROPERTIES EXPORT_NAME clip OUTPUT_NAME clipcheck
                      INTERPROCEDURAL_OPTIMIZATION OFF UNITY_BUILD OFF)
# A project of C alone knows no features of C++.
target_compile_features(clipcheck_clip PRIVATE cxx_std_20
                        INTERFACE $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_20>)
target_include_directories(clipcheck_clip PRIVATE ${PROJECT_SOURCE_DIR}/src
                           INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
                                     $<INSTALL_INTERFACE:include>)
target_link_libraries(clipcheck_clip PRIVATE ${highway})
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

# The static library for a project that has not enabled C++, and so would not link its run-time.
set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER runtime INCLUDE REGEX "^(.*c\\+\\+|m)$")
list(REMOVE_DUPLICATES runtime)
set(CLIPCHECK_RUNTIME ${runtime} PARENT_SCOPE)
foreach(library ${runtime})
  target_link_libraries(clipcheck_clip INTERFACE $<BUILD_INTERFACE:$<$<LINK_LANGUAGE:C>:${library}>>)
endforeach()
add_library(clipcheck_exact_static INTERFACE)
set_target_properties(clipcheck_exact_static PROPERTIES EXPORT_NAME exact_static)
target_link_libraries(clipcheck_exact_static INTERFACE $<TARGET_FILE:clipcheck::clip>
                      $<BUILD_INTERFACE:$<LINK_ONLY:hwy::hwy>> $<INSTALL_INTERFACE:clipcheck::highway>
                      ${runtime})
add_dependencies(clipcheck_exact_static clipcheck_clip)

set(for_c exact_static)

# The shared library has the same objects, and so the C++ functions too.
get_property(can_share GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(can_share)
  add_library(clipcheck_exact SHARED $<TARGET_OBJECTS:clipcheck_clip>)
  set_target_properties(clipcheck_exact PROPERTIES EXPORT_NAME exact OUTPUT_NAME clipcheck
                        SOVERSION 0 ARCHIVE_OUTPUT_NAME clipcheck-shared WINDOWS_EXPORT_ALL_SYMBOLS ON
                        LINKER_LANGUAGE CXX)
  target_link_libraries(clipcheck_exact PRIVATE ${highway})
  # Its calls of its own inline functions must not reach a caller's copies of them.
  target_link_options(clipcheck_exact PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:-Bsymbolic-functions>)
  # Within another project, whose Highway may be unfit for one, it is built only if it is used.
  set_target_properties(clipcheck_exact PROPERTIES EXCLUDE_FROM_ALL $<NOT:$<BOOL:${PROJECT_IS_TOP_LEVEL}>>)
  list(APPEND for_c exact)
endif()

foreach(name ${for_c})
  add_library(clipcheck::${name} ALIAS clipcheck_${name})
  target_include_directories(clipcheck_${name} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include> $<INSTALL_INTERFACE:include>)
  install(TARGETS clipcheck_${name} EXPORT clipcheck-targets DESTINATION lib OPTIONAL)
endforeach()

clipcheck_publish_headers(case.hpp clip.hpp exact.h features.hpp geometry.hpp paths.hpp plugin.h
                          paper.hpp primitives.hpp ray.hpp tile.hpp triage.hpp)
install(TARGETS clipcheck_clip EXPORT clipcheck-targets DESTINATION lib)
