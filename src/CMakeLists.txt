find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_library(CLIPCHECK_GMP gmp REQUIRED)
set(reference ${PROJECT_SOURCE_DIR}/reference)

# The judge and what it needs. It is all that clipcheck::testing takes, so it is free of CGAL.
add_library(clipcheck_judge STATIC
  ${reference}/path_truth.cpp ${reference}/rational.cpp ${reference}/rational_interval.cpp
  ${reference}/rational_oracle.cpp ${reference}/rational_paths.cpp
  shapes/segment/families.cpp shapes/segment/faults.cpp shapes/segment/judge.cpp shapes/segment/simpler.cpp base/numbers.cpp
  subjects/call.cpp)
set_target_properties(clipcheck_judge PROPERTIES EXPORT_NAME judge)
target_include_directories(clipcheck_judge PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src;${PROJECT_SOURCE_DIR}>")
target_link_libraries(clipcheck_judge PUBLIC clipcheck_clip fmt::fmt ${CLIPCHECK_GMP}
                      $<BUILD_INTERFACE:Boost::headers>)

if(CLIPCHECK_TESTING)
  find_package(rapidcheck REQUIRED)
  add_library(clipcheck_testing STATIC testing/check.cpp testing/generators.cpp)
  add_library(clipcheck::testing ALIAS clipcheck_testing)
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

# Compiles a text file in as `const char clipcheck::NAME[]`.
function(embed name path)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  file(READ ${path} bytes HEX)
  string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
  file(CONFIGURE OUTPUT ${name}.cpp @ONLY CONTENT
       "namespace clipcheck {\nextern const char @name@[] = {@bytes@ 0};\n}\n")
endfunction()
embed(embedded_corpus ${PROJECT_SOURCE_DIR}/corpus/cases.csv)
embed(embedded_style ${CMAKE_CURRENT_SOURCE_DIR}/report/page.css)

add_library(clipcheck_suite STATIC
  ${reference}/cgal_oracle.cpp
  base/files.cpp base/installation.cpp base/interrupt.cpp base/program.cpp base/text.cpp
  subjects/builtins.cpp subjects/command_host.cpp subjects/compile.cpp subjects/descendants.cpp
  subjects/function.cpp subjects/function_host.cpp subjects/line_protocol.cpp subjects/process.cpp
  subjects/subject.cpp
  shapes/segment/files/case_file.cpp shapes/segment/files/decimal_marks.cpp shapes/segment/files/fields.cpp
  shapes/segment/files/layout.cpp base/lines.cpp
  audit/audit.cpp audit/corpus.cpp audit/examiner.cpp audit/shrinker.cpp audit/sources.cpp
  audit/tally.cpp
  report/html.cpp report/json_reader.cpp report/json_writer.cpp report/junit.cpp report/merge.cpp
  shapes/segment/picture.cpp report/text.cpp report/wording.cpp
  campaign/campaign.cpp campaign/folder.cpp campaign/records.cpp campaign/worker.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/embedded_corpus.cpp ${CMAKE_CURRENT_BINARY_DIR}/embedded_style.cpp)
target_include_directories(clipcheck_suite SYSTEM PUBLIC ${CLIPCHECK_CGAL})
target_link_libraries(clipcheck_suite
  PUBLIC clipcheck_judge ${CLIPCHECK_MPFR} ${CLIPCHECK_GMP} Threads::Threads ${CMAKE_DL_LIBS}
  PRIVATE nlohmann_json::nlohmann_json)
set_source_files_properties(base/installation.cpp PROPERTIES
                            COMPILE_DEFINITIONS CLIPCHECK_VERSION="${PROJECT_VERSION}")
# Cohen-Sutherland's endless loop is a finding, and the optimiser must leave it in.
set_source_files_properties(subjects/builtins.cpp PROPERTIES COMPILE_OPTIONS -fno-finite-loops)

add_executable(clipcheck
  cli/audit.cpp cli/clip.cpp cli/corpus.cpp cli/fuzz.cpp cli/list.cpp cli/main.cpp cli/merge.cpp
  cli/options.cpp cli/outputs.cpp cli/prove.cpp)
add_executable(clipcheck::clipcheck ALIAS clipcheck)
set_target_properties(clipcheck PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                      UNITY_BUILD ${CLIPCHECK_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(clipcheck PRIVATE clipcheck_suite CLI11::CLI11)
install(TARGETS clipcheck EXPORT clipcheck-targets DESTINATION bin)
