# Stands for a real library: several sources, C and C++, its own defines, and code that needs more
# than is linked. tests/cli/test_projects.py builds it.
cmake_minimum_required(VERSION 3.16)
project(plot C CXX)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_library(plot STATIC src/clip.c src/outcode.c src/screen.cpp)
target_include_directories(plot PUBLIC include)
target_compile_definitions(plot PRIVATE PLOT_SIDES=4)
