add_library(clipcheck_fuzzing OBJECT compares.cpp input.cpp mutator.cpp)
target_link_libraries(clipcheck_fuzzing PUBLIC clipcheck_suite)
clipcheck_compile_by_folder(clipcheck_fuzzing)

if(CLIPCHECK_FUZZ)
  # The worker needs clang, whichever compiler builds the rest. Only the clippers are instrumented:
  # these objects come first in the link, and so replace their plain twins in the libraries.
  find_program(CLIPCHECK_CLANG clang++ REQUIRED)
  find_package(fmt REQUIRED)
  find_package(hwy REQUIRED)
  execute_process(COMMAND ${CLIPCHECK_CLANG} -print-resource-dir
                  OUTPUT_VARIABLE resources OUTPUT_STRIP_TRAILING_WHITESPACE)
  find_library(CLIPCHECK_LIBFUZZER REQUIRED
    NAMES clang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR} clang_rt.fuzzer_no_main
    HINTS ${resources}/lib/linux ${resources}/lib/${CMAKE_SYSTEM_PROCESSOR}-pc-linux-gnu)

  set(traced)
  foreach(source src/shapes/segment/built_ins.cpp src/shapes/ray/built_ins.cpp src/clipcheck/clip.cpp
                 src/clipcheck/detail/staged.cpp src/clipcheck/detail/fallback.cpp)
    string(MAKE_C_IDENTIFIER ${source} stem)
    set(object ${CMAKE_CURRENT_BINARY_DIR}/traced-${stem}.o)
    add_custom_command(OUTPUT ${object}
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/trace-compares ${PROJECT_SOURCE_DIR}/${source} ${object}
              ${CLIPCHECK_CLANG} -std=c++20 -O2 -fPIC -fno-finite-loops ${CLIPCHECK_ARITHMETIC}
              -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp
              -I${PROJECT_SOURCE_DIR} -I${PROJECT_SOURCE_DIR}/src -MD -MT ${object} -MF ${object}.d
      DEPENDS ${PROJECT_SOURCE_DIR}/${source} trace-compares
      DEPFILE ${object}.d VERBATIM)
    list(APPEND traced ${object})
  endforeach()

  add_library(clipcheck_worker OBJECT worker.cpp)
  target_link_libraries(clipcheck_worker PRIVATE clipcheck_suite)
  set(worker ${CLIPCHECK_HELPERS}/fuzz-worker)
  set(objects $<TARGET_OBJECTS:clipcheck_worker> $<TARGET_OBJECTS:clipcheck_fuzzing> ${traced})
  add_custom_command(OUTPUT ${worker}
    COMMAND ${CLIPCHECK_CLANG} -fsanitize=address,undefined -o ${worker} ${objects}
            # Only the hooks: any other export could stand in for a function of a subject's own.
            -Wl,--export-dynamic-symbol=clipcheck_*,--export-dynamic-symbol=__san*
            $<TARGET_FILE:clipcheck_suite> $<TARGET_FILE:clipcheck_judge>
            $<TARGET_FILE:clipcheck_clip> $<TARGET_LINKER_FILE:hwy::hwy>
            $<TARGET_LINKER_FILE:fmt::fmt> ${CLIPCHECK_MPFR} ${CLIPCHECK_GMP}
            ${CLIPCHECK_DW} ${CLIPCHECK_ELF}
            -Wl,--whole-archive ${CLIPCHECK_LIBFUZZER} -Wl,--no-whole-archive
    DEPENDS ${objects} clipcheck_worker clipcheck_fuzzing clipcheck_suite clipcheck_judge clipcheck_clip
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target(fuzz-worker ALL DEPENDS ${worker})
  install(PROGRAMS ${worker} DESTINATION libexec/clipcheck)
endif()

# The plain targets of build.sh, in a build that CXXFLAGS instruments throughout.
if(CLIPCHECK_FUZZ_ENGINE)
  separate_arguments(engine UNIX_COMMAND "${CLIPCHECK_FUZZ_ENGINE}")
  add_custom_target(fuzz-targets)
  function(add_fuzzer name source library)
    add_executable(${name}_fuzzer ${source})
    target_link_libraries(${name}_fuzzer PRIVATE ${library} ${engine})
    target_link_options(${name}_fuzzer PRIVATE "LINKER:--disable-new-dtags,-rpath,$ORIGIN/lib")
    add_dependencies(fuzz-targets ${name}_fuzzer)
  endfunction()
  function(add_clipper_fuzzer name subject task range require)
    add_fuzzer(${name} clipper_target.cpp clipcheck_fuzzing)
    target_compile_definitions(${name}_fuzzer PRIVATE CLIPCHECK_SUBJECT="${subject}"
      CLIPCHECK_TASK="${task}" CLIPCHECK_RANGE=${range} CLIPCHECK_REQUIRE=${require}
      CLIPCHECK_PROMISES="${ARGN}")
  endfunction()
  add_clipper_fuzzer(exact exact clip full exact)
  add_clipper_fuzzer(polyline exact polyline full exact)
  add_clipper_fuzzer(polygon exact polygon full exact)
  add_clipper_fuzzer(polygon_pieces exact polygon full exact
                     orientation,no-spikes,strictly-valid,any-input)
  add_clipper_fuzzer(ray ray clip ordinary approximate)
  add_fuzzer(geometry geometry_target.cpp clipcheck_judge)
  add_fuzzer(oracles oracles_target.cpp clipcheck_fuzzing)
  add_fuzzer(readers readers_target.cpp clipcheck_suite)
endif()
