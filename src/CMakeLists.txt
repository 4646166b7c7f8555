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
  if(CLIPCHECK_SANITIZE OR CLIPCHECK_FUZZ_ENGINE OR NOT PROJECT_IS_TOP_LEVEL)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources EXCLUDE REGEX "^\\$")
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP all)
  endif()
endfunction()

# The judge and what it needs. It is all that clipcheck::testing takes, so it is free of CGAL.
add_library(clipcheck_judge STATIC
  ${reference}/path_truth.cpp ${reference}/rational.cpp ${reference}/rational_interval.cpp
  ${reference}/rational_oracle.cpp ${reference}/rational_paths.cpp ${reference}/rational_ray.cpp
  shapes/plane/orientation.cpp
  shapes/segment/families.cpp shapes/segment/faults.cpp shapes/segment/judge.cpp
  shapes/segment/tasks.cpp shapes/segment/traits.cpp
  shapes/path/maps.cpp shapes/path/rows.cpp shapes/path/sizes.cpp shapes/path/sketches.cpp
  shapes/path/steps.cpp shapes/path/traits.cpp
  shapes/polyline/course.cpp shapes/polyline/families.cpp shapes/polyline/flaws.cpp
  shapes/polyline/judge.cpp shapes/polyline/task.cpp
  shapes/polygon/chain.cpp shapes/polygon/families.cpp shapes/polygon/judge.cpp
  shapes/polygon/form.cpp shapes/polygon/inputs.cpp shapes/polygon/restrictions.cpp
  shapes/polygon/task.cpp shapes/polygon/validity.cpp shapes/polygon/wrong_point.cpp
  shapes/path_hit/judge.cpp shapes/path_hit/tasks.cpp
  shapes/ray/families.cpp shapes/ray/judge.cpp shapes/ray/tasks.cpp shapes/ray/terms.cpp
  shapes/ray/traits.cpp
  base/numbers.cpp base/text.cpp
  task/domain.cpp task/conventions.cpp task/reply.cpp task/simplicity.cpp task/text.cpp
  causes/case_grades.cpp causes/causes.cpp causes/clusters.cpp causes/conditions.cpp
  causes/evidence.cpp causes/experiments.cpp
  causes/grouping.cpp causes/runs.cpp causes/tally.cpp)
set_target_properties(clipcheck_judge PROPERTIES EXPORT_NAME judge)
compile_together(clipcheck_judge)
target_include_directories(clipcheck_judge PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src;${PROJECT_SOURCE_DIR}>")
target_link_libraries(clipcheck_judge PUBLIC clipcheck_clip ${fmt} ${CLIPCHECK_GMP}
                      $<BUILD_INTERFACE:Boost::headers>)

if(CLIPCHECK_TESTING)
  find_package(rapidcheck REQUIRED)
  add_library(clipcheck_testing STATIC testing/check.cpp testing/clipper.cpp testing/generators.cpp)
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
embed(embedded_segment_corpus ${PROJECT_SOURCE_DIR}/corpus/cases.csv)
embed(embedded_path_corpus ${PROJECT_SOURCE_DIR}/corpus/paths.jsonl)
embed(embedded_ray_corpus ${PROJECT_SOURCE_DIR}/corpus/rays.jsonl)
embed(embedded_style ${CMAKE_CURRENT_SOURCE_DIR}/report/page.css)

file(GLOB languages CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} languages/*.cpp languages/*/*.cpp)
add_library(clipcheck_once OBJECT ${languages}
  repair/candidates.cpp repair/check.cpp repair/copies.cpp repair/patch.cpp repair/review.cpp
  repair/screen.cpp repair/search.cpp
  baseline/baseline.cpp baseline/rates.cpp
  report/bit_text.cpp report/enough.cpp report/entries.cpp report/since_baseline.cpp report/html.cpp report/json_reader.cpp
  report/json_writer.cpp report/junit.cpp report/merge.cpp
  report/steps_text.cpp report/text.cpp report/wording.cpp
  campaign/campaign.cpp campaign/folder.cpp campaign/records.cpp campaign/worker.cpp
  explain/explain.cpp explain/stepping.cpp explain/traces.cpp
  steps/choice.cpp)
compile_together(clipcheck_once)
clipcheck_optimise_lightly(clipcheck_once)
target_link_libraries(clipcheck_once PRIVATE clipcheck_judge nlohmann_json::nlohmann_json)

add_library(clipcheck_suite STATIC $<TARGET_OBJECTS:clipcheck_once>
  ${reference}/cgal_oracle.cpp ${reference}/cgal_ray.cpp ${reference}/gmp_memory.cpp
  base/files.cpp base/installation.cpp base/interrupt.cpp base/lines.cpp base/program.cpp
  task/reading.cpp causes/suspects.cpp
  subjects/subject.cpp
  hosts/command_host.cpp hosts/confinement.cpp hosts/descendants.cpp hosts/function.cpp
  hosts/function_host.cpp hosts/function_server.cpp hosts/line_protocol.cpp hosts/process.cpp
  hosts/slowness.cpp hosts/stream_host.cpp hosts/tools.cpp
  shapes/tasks.cpp shapes/plane/view.cpp shapes/segment/algorithms.cpp shapes/ray/slabs.cpp
  shapes/segment/files/case_file.cpp tables/decimal_marks.cpp
  tables/fields.cpp tables/layout.cpp tables/pasted_code.cpp shapes/segment/files/pasted.cpp
  shapes/segment/mutations.cpp shapes/segment/picture.cpp shapes/segment/toolkit.cpp
  geometries/clipping.cpp geometries/content.cpp geometries/file.cpp geometries/json.cpp
  geometries/nest.cpp geometries/printer.cpp geometries/scanner.cpp geometries/table.cpp
  geometries/text.cpp geometries/wkb.cpp geometries/wkt.cpp
  shapes/path/mutations.cpp shapes/path/path_file.cpp shapes/path/picture.cpp shapes/path/toolkit.cpp
  shapes/polyline/toolkit.cpp shapes/polygon/toolkit.cpp shapes/path_hit/toolkit.cpp
  shapes/ray/columns.cpp shapes/ray/mutations.cpp shapes/ray/picture.cpp shapes/ray/ray_file.cpp
  shapes/ray/toolkit.cpp
  audit/audit.cpp audit/corpus.cpp audit/examiner.cpp audit/glue.cpp
  audit/reach.cpp audit/shrinker.cpp audit/sources.cpp audit/whole_audit.cpp
  audit/window_fit.cpp
  ${embedded})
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
set_source_files_properties(shapes/segment/algorithms.cpp shapes/ray/slabs.cpp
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

add_executable(clipcheck
  cli/advice.cpp cli/audit.cpp cli/clip.cpp cli/corpus.cpp cli/fuzz.cpp cli/help.cpp cli/list.cpp cli/main.cpp
  cli/merge.cpp cli/options.cpp cli/outputs.cpp cli/prove.cpp cli/quick_start.cpp)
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
