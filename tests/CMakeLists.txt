find_package(GTest REQUIRED)
find_package(hwy REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS unit/*.cpp property/*.cpp)
add_executable(unit_tests ${sources})
target_link_libraries(unit_tests PRIVATE clipcheck_suite clipcheck_testing hwy::hwy GTest::gtest_main)
target_compile_definitions(unit_tests PRIVATE CLIPCHECK_SOURCE="${PROJECT_SOURCE_DIR}")
# The tests call optimised libraries, and optimising them too would triple their build.
target_compile_options(unit_tests PRIVATE -O0)
clipcheck_compile_by_folder(unit_tests)
if(CLIPCHECK_SANITIZE)
  return()
endif()

add_test(NAME unit COMMAND unit_tests --gtest_brief=1)
set_tests_properties(unit PROPERTIES LABELS quick)
find_library(CLIPCHECK_GEOS geos_c REQUIRED)
foreach(name tangles valid_pieces)
  add_executable(${name} geos/${name}.cpp)
  target_link_libraries(${name} PRIVATE clipcheck_judge ${CLIPCHECK_GEOS})
endforeach()

# The system's Python comes first, since that is the one that has Debian's pytest.
find_program(CLIPCHECK_PYTHON python3 HINTS /usr/bin REQUIRED)
add_subdirectory(${PROJECT_SOURCE_DIR}/proofs/coq coq EXCLUDE_FROM_ALL)

function(add_pytest name tier command file)
  add_test(NAME ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
           COMMAND ${CLIPCHECK_PYTHON} -B -m pytest -q -p no:cacheprovider ${file} ${ARGN})
  set_tests_properties(${name} PROPERTIES TIMEOUT 2400 LABELS ${tier}
                       ENVIRONMENT "CLIPCHECK=${command};CLIPCHECK_BUILD=${PROJECT_BINARY_DIR}")
endfunction()

add_test(NAME coq-proofs COMMAND flock ${PROJECT_BINARY_DIR}
                                 ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} -t coq-proofs -j 2)
set_tests_properties(coq-proofs PROPERTIES TIMEOUT 2400 LABELS proofs FIXTURES_SETUP checked)

# `./run test` runs the tests labelled quick, `./run test-slow` all others, and `./run proofs` those
# of the Coq proofs alone. In any other script, a mark of cli/conftest.py makes a test slow.
set(of_proofs coq coq_agrees emitted)
set(all_slow bare_roots bindings docs git_install maps npm_package other_languages
             oss_fuzz packages python_package seeds survey tutorial)
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
list(FILTER scripts EXCLUDE REGEX test_platforms)
foreach(script ${scripts})
  string(REGEX REPLACE ".*/test_(.*)\\.py" "\\1" name ${script})
  if(name IN_LIST of_proofs)
    add_pytest(${name} proofs $<TARGET_FILE:clipcheck> ${script})
    set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED checked)
    continue()
  elseif(name IN_LIST all_slow)
    add_pytest(${name} slow $<TARGET_FILE:clipcheck> ${script})
    continue()
  endif()
  add_pytest(${name} quick $<TARGET_FILE:clipcheck> ${script} -m "not slow")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${script})
  file(STRINGS ${script} marks REGEX "mark\\.(slow|matrix)")
  if(marks)
    add_pytest(${name}-slow slow $<TARGET_FILE:clipcheck> ${script} -m slow)
  endif()
endforeach()

# One of these builds the judge, which changes often, and the others only the library.
add_pytest(extended slow $<TARGET_FILE:clipcheck> tests/cli/test_platforms.py -k long_double)
add_pytest(platforms slow $<TARGET_FILE:clipcheck> tests/cli/test_platforms.py -k "not long_double")

# `./run test-slow` makes this second build, with CLIPCHECK_SANITIZE.
set(sanitized ${PROJECT_BINARY_DIR}/sanitized)
add_test(NAME sanitized-unit COMMAND ${sanitized}/tests/unit_tests --gtest_brief=1)
set_tests_properties(sanitized-unit PROPERTIES LABELS slow)
set(sanitized_scripts audit case_files corpus geometry_tables hosts merge tasks)
foreach(name ${sanitized_scripts})
  add_pytest(sanitized-${name} slow ${sanitized}/clipcheck tests/cli/test_${name}.py)
endforeach()
# Long stacks for each allocation would take a quarter of their time. The fault's own stays whole.
foreach(name unit ${sanitized_scripts})
  set_property(TEST sanitized-${name} APPEND PROPERTY
               ENVIRONMENT ASAN_OPTIONS=malloc_context_size=4)
endforeach()

# The longest start first.
set_tests_properties(coq-proofs coq survey git_install bare_roots extended
                     limits-slow templates-slow matrix-slow planted-slow
                     stored fuzz scripts unit
                     PROPERTIES COST 1000)
set_tests_properties(oss_fuzz seeds packages platforms tutorial bindings emitted coq_agrees
                     sanitized-unit sanitized-hosts sanitized-case_files sanitized-audit
                     sanitized-merge sanitized-tasks hosts-slow fuzz-slow prove-slow promises-slow
                     hosts steps builds merge pages fixing audit baseline projects
                     PROPERTIES COST 500)
