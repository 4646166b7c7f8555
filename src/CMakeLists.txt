find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_library(CLIPCHECK_GMP gmp REQUIRED)
set(fmt fmt::fmt)
if(CLIPCHECK_FUZZ_ENGINE) # Its builds use libc++, with which the system's fmt does not link.
  set(fmt fmt::fmt-header-only)
endif()
set(reference ${PROJECT_SOURCE_DIR}/reference)

# A build in which nobody edits these files compiles each library as one. That saves time, but
# would make each rebuild long.
function(compile_together target)
  clipcheck_compile_by_folder(${target})
  if(CLIPCHECK_ONCE OR CLIPCHECK_SANITIZE OR CLIPCHECK_FUZZ_ENGINE OR NOT PROJECT_IS_TOP_LEVEL)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources EXCLUDE REGEX "^\\$")
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP all)
  endif()
endfunction()

# Sets `variable` to the sources that match the patterns, and that no earlier call has taken.
function(take_sources variable)
  file(GLOB found CONFIGURE_DEPENDS ${ARGN})
  list(REMOVE_ITEM found ${taken})
  set(${variable} ${found} PARENT_SCOPE)
  set(taken ${taken} ${found} PARENT_SCOPE)
endfunction()

# In a shape's folder, files of these names are its Toolkit. The others are its Task.
take_sources(toolkits shapes/*/toolkit.cpp shapes/*/picture.cpp shapes/*/mutations.cpp
             shapes/*/built_ins.cpp shapes/*/*file.cpp shapes/*/columns.cpp shapes/plane/view.cpp)
take_sources(command_only task/reading.cpp causes/suspects.cpp)

# The judge and what it needs. It is all that clipcheck::testing takes, so it is free of CGAL.
take_sources(sources ${reference}/path_truth.cpp ${reference}/rational*.cpp shapes/*/*.cpp
             base/numbers.cpp base/text.cpp task/*.cpp causes/*.cpp)
add_library(clipcheck_judge STATIC ${sources})
set_target_properties(clipcheck_judge PROPERTIES EXPORT_NAME judge)
compile_together(clipcheck_judge)
target_include_directories(clipcheck_judge PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src;${PROJECT_SOURCE_DIR}>")
target_link_libraries(clipcheck_judge PUBLIC clipcheck_clip ${fmt} ${CLIPCHECK_GMP}
                      $<BUILD_INTERFACE:Boost::headers>)

if(CLIPCHECK_TESTING)
  find_package(rapidcheck REQUIRED)
  add_library(clipcheck_testing STATIC testing/check.cpp testing/clipper.cpp testing/convex.cpp
              testing/generators.cpp)
  add_library(clipcheck::testing ALIAS clipcheck_testing)
  clipcheck_compile_by_folder(clipcheck_testing)
  set_target_properties(clipcheck_testing PROPERTIES EXPORT_NAME testing)
  target_link_libraries(clipcheck_testing PUBLIC clipcheck_clip rapidcheck PRIVATE clipcheck_judge)
  clipcheck_publish_headers(testing/testing.hpp)
  install(TARGETS clipcheck_testing clipcheck_judge EXPORT clipcheck-testing-targets DESTINATION lib)
endif()

if(NOT CLIPCHECK_COMMAND)
  return()
endif()
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
# CGAL's own target would put -frounding-math on every file, and its headers are all that we need.
find_path(CLIPCHECK_CGAL CGAL/Simple_cartesian.h REQUIRED)
find_library(CLIPCHECK_MPFR mpfr REQUIRED)
find_library(CLIPCHECK_DW dw REQUIRED)
find_library(CLIPCHECK_ELF elf REQUIRED)

# Compiles a text file in as `const char clipcheck::NAME[]`.
function(embed name path)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  file(READ ${path} bytes HEX)
  string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
  file(CONFIGURE OUTPUT ${name}.cpp @ONLY CONTENT
       "namespace clipcheck {\nextern const char @name@[] = {@bytes@ 0};\n}\n")
  set(embedded ${embedded} ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp PARENT_SCOPE)
endfunction()
file(GLOB corpora CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/corpus/*.csv ${PROJECT_SOURCE_DIR}/corpus/*.jsonl)
foreach(corpus ${corpora})
  cmake_path(GET corpus STEM name)
  embed(embedded_${name} ${corpus})
endforeach()
embed(embedded_style ${CMAKE_CURRENT_SOURCE_DIR}/report/page.css)

take_sources(sources languages/*.cpp languages/*/*.cpp repair/*.cpp baseline/*.cpp report/*.cpp
             campaign/*.cpp explain/*.cpp steps/*.cpp)
add_library(clipcheck_once OBJECT ${sources})
compile_together(clipcheck_once)
clipcheck_optimise_lightly(clipcheck_once)
target_link_libraries(clipcheck_once PRIVATE clipcheck_judge nlohmann_json::nlohmann_json)

take_sources(sources ${reference}/*.cpp base/*.cpp subjects/*.cpp hosts/*.cpp shapes/*.cpp
             tables/*.cpp geometries/*.cpp audit/*.cpp)
add_library(clipcheck_suite STATIC $<TARGET_OBJECTS:clipcheck_once> ${sources} ${toolkits}
            ${command_only} ${embedded})
compile_together(clipcheck_suite)
target_include_directories(clipcheck_suite SYSTEM PUBLIC ${CLIPCHECK_CGAL})
target_link_libraries(clipcheck_suite
  PUBLIC clipcheck_judge ${CLIPCHECK_MPFR} ${CLIPCHECK_GMP} ${CLIPCHECK_DW} ${CLIPCHECK_ELF}
         Threads::Threads ${CMAKE_DL_LIBS}
  PRIVATE nlohmann_json::nlohmann_json)
set_source_files_properties(base/installation.cpp PROPERTIES
                            COMPILE_DEFINITIONS CLIPCHECK_VERSION="${PROJECT_VERSION}")
# Cohen-Sutherland's endless loop is a finding, and the optimiser must leave it in.
# The option also keeps each of these in an object of its own, which the fuzz worker replaces.
set_source_files_properties(shapes/segment/built_ins.cpp shapes/ray/built_ins.cpp
                            PROPERTIES COMPILE_OPTIONS -fno-finite-loops)

# What the command needs at run time: the runners of scripts, the hooks of stepped builds, and the
# built-ins' source to trace.
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/languages languages/*/*.*)
list(FILTER scripts EXCLUDE REGEX "\\.[ch]pp$")
foreach(script ${scripts})
  cmake_path(GET script PARENT_PATH folder)
  configure_file(languages/${script} ${CLIPCHECK_HELPERS}/${script} COPYONLY)
  install(FILES languages/${script} DESTINATION libexec/clipcheck/${folder})
endforeach()
configure_file(../fuzz/trace-compares ${CLIPCHECK_HELPERS}/trace-compares COPYONLY)
install(PROGRAMS ../fuzz/trace-compares DESTINATION libexec/clipcheck)
file(GLOB classic classic/*.hpp)
list(FILTER classic EXCLUDE REGEX algorithms)
foreach(header ${classic})
  cmake_path(GET header FILENAME name)
  configure_file(${header} ${PROJECT_BINARY_DIR}/include/clipcheck/classic/${name} COPYONLY)
endforeach()
install(FILES ${classic} DESTINATION include/clipcheck/classic)

take_sources(sources cli/*.cpp)
add_executable(clipcheck ${sources})
add_executable(clipcheck::clipcheck ALIAS clipcheck)
set_target_properties(clipcheck PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
clipcheck_compile_by_folder(clipcheck)
clipcheck_optimise_lightly(clipcheck)
target_link_libraries(clipcheck PRIVATE clipcheck_suite CLI11::CLI11)
# What traced and edited subjects call.
target_link_options(clipcheck PRIVATE
  LINKER:--export-dynamic-symbol=clipcheck_choice,--export-dynamic-symbol=__wrap___sanitizer_cov_trace_pc)
install(TARGETS clipcheck EXPORT clipcheck-targets DESTINATION bin)

find_library(CLIPCHECK_SECCOMP seccomp REQUIRED)
add_executable(confine hosts/confine/main.cpp)
target_link_libraries(confine PRIVATE ${CLIPCHECK_SECCOMP})
set_target_properties(confine PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CLIPCHECK_HELPERS})
add_dependencies(clipcheck confine)
install(TARGETS confine DESTINATION libexec/clipcheck)

if(CLIPCHECK_REPAIR)
  find_program(CLIPCHECK_CLANG clang++ REQUIRED)
  file(REAL_PATH ${CLIPCHECK_CLANG} clang)
  cmake_path(GET clang PARENT_PATH clang)
  find_path(CLIPCHECK_LIBCLANG_HEADERS clang-c/Index.h HINTS ${clang}/../include REQUIRED)
  find_library(CLIPCHECK_LIBCLANG clang HINTS ${clang}/../lib REQUIRED)
  add_executable(c-tokens languages/c/tokens/main.cpp)
  clipcheck_optimise_lightly(c-tokens)
  target_include_directories(c-tokens PRIVATE .)
  target_include_directories(c-tokens SYSTEM PRIVATE ${CLIPCHECK_LIBCLANG_HEADERS})
  target_link_libraries(c-tokens PRIVATE ${CLIPCHECK_LIBCLANG} nlohmann_json::nlohmann_json)
  set_target_properties(c-tokens PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CLIPCHECK_HELPERS})
  install(TARGETS c-tokens DESTINATION libexec/clipcheck)
endif()
