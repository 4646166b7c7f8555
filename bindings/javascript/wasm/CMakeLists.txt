# <clipcheck/exact.h> as exact.wasm, which needs none of Emscripten's JavaScript. Configure this
# folder with `emcmake cmake`.
cmake_minimum_required(VERSION 3.22)
project(exact_wasm LANGUAGES CXX)
set(root ${CMAKE_CURRENT_SOURCE_DIR}/../../..)
set(hwy_DIR ${root}/cmake/highway-headers)
# Vectors are for the scan of runs. Where the compiler makes its own, segments are an eighth slower.
add_compile_options(-DNDEBUG -msimd128 -fno-slp-vectorize -mbulk-memory -mnontrapping-fptoint -msign-ext
                    "SHELL:-include '${CMAKE_CURRENT_SOURCE_DIR}/bit_cast.hpp'")
add_subdirectory(${root} clipcheck EXCLUDE_FROM_ALL)

set(exports _malloc _free _clipcheck_exact_geometries _clipcheck_exact_tile_geometries
            _clipcheck_exact_geometries_hit)
foreach(name clip hit interval batch polylines_with polygons_with polyline_hit polygon_hit)
  list(APPEND exports _clipcheck_exact_${name} _clipcheck_exact_${name}_f32 _clipcheck_exact_${name}_i32)
endforeach()
list(JOIN exports , exports)

add_executable(exact no_memory.cpp $<TARGET_OBJECTS:clipcheck_clip>)
set_target_properties(exact PROPERTIES SUFFIX .wasm CXX_STANDARD 20)
target_link_options(exact PRIVATE -O3 --no-entry -sSTANDALONE_WASM -sEXPORTED_FUNCTIONS=${exports}
                    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=1048576 -sTOTAL_STACK=262144)
