find_package(benchmark REQUIRED)
find_package(hwy REQUIRED)
find_library(CLIPCHECK_S2 s2) # Debian 13 has none.
find_library(CLIPCHECK_GEOS geos_c REQUIRED)
find_library(CLIPCHECK_AGG_LIBRARY agg REQUIRED)
find_path(CLIPCHECK_AGG agg_clip_liang_barsky.h PATH_SUFFIXES agg2 REQUIRED)

add_executable(benchmarks audit.cpp cgal_exact.cpp clippers.cpp main.cpp matrix.cpp memory.cpp
               paper_table.cpp tiles.cpp workloads.cpp)
set_target_properties(benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set_source_files_properties(cgal_exact.cpp PROPERTIES COMPILE_OPTIONS -frounding-math)
target_compile_definitions(benchmarks PRIVATE NDEBUG)
target_include_directories(benchmarks SYSTEM PRIVATE ${CLIPCHECK_AGG})
target_link_libraries(benchmarks PRIVATE clipcheck_suite benchmark::benchmark hwy::hwy
                      ${CLIPCHECK_GEOS} ${CLIPCHECK_AGG_LIBRARY})
foreach(level 2 3)
  add_library(peers${level} OBJECT peers.cpp)
  target_include_directories(peers${level} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src)
  target_compile_definitions(peers${level} PRIVATE NDEBUG CLIPCHECK_LEVEL=${level})
  target_compile_options(peers${level} PRIVATE -O${level})
  target_link_libraries(benchmarks PRIVATE peers${level})
endforeach()
if(CLIPCHECK_S2)
  target_compile_definitions(benchmarks PRIVATE CLIPCHECK_HAS_S2)
  target_link_libraries(benchmarks PRIVATE ${CLIPCHECK_S2})
endif()

add_library(timed_batch MODULE timed_batch.cpp)
target_link_libraries(timed_batch PRIVATE clipcheck_clip)
