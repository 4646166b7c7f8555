# cmake -B build -DCMAKE_PREFIX_PATH=<where clipcheck is unpacked> && cmake --build build
cmake_minimum_required(VERSION 3.22)
project(app C)
find_package(clipcheck REQUIRED)

add_executable(app app.c)
target_link_libraries(app PRIVATE clipcheck::exact) # Or clipcheck::exact_static.
