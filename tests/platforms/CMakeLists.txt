# The library inside another project, for test_platforms.py to build with other toolchains.
cmake_minimum_required(VERSION 3.22)
project(platforms LANGUAGES CXX)
set(CMAKE_COMPILE_WARNING_AS_ERROR ON)
find_package(hwy REQUIRED)
add_subdirectory(../.. clipcheck)

add_executable(digest digest.cpp)
target_link_libraries(digest PRIVATE clipcheck::clip hwy::hwy)

if(CLIPCHECK_TESTING)
  find_package(GTest REQUIRED)
  add_executable(testing_test ../property/testing_test.cpp)
  target_link_libraries(testing_test PRIVATE clipcheck::testing clipcheck_judge GTest::gtest_main)
endif()
