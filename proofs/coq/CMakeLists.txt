find_program(CLIPCHECK_COQC coqc REQUIRED)
# A digest of Coq's libraries, for the keys of the cache.
execute_process(COMMAND ${CLIPCHECK_COQC} -where OUTPUT_VARIABLE coq OUTPUT_STRIP_TRAILING_WHITESPACE)
file(GLOB_RECURSE libraries ${coq}/theories/*.vo ${coq}/user-contrib/Flocq/*.vo)
add_custom_command(OUTPUT libraries.txt DEPENDS ${libraries}
                   COMMAND ${CMAKE_COMMAND} -E md5sum ${libraries} > libraries.txt VERBATIM)

add_library(emit_recorder OBJECT model/emit/recorder.cpp)
target_include_directories(emit_recorder PUBLIC ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src)
target_compile_options(emit_recorder PUBLIC -O0)

# Compiles NAME.v of the build folder, after the files that it requires.
function(add_proof name)
  list(TRANSFORM ARGN APPEND .vo OUTPUT_VARIABLE required)
  add_custom_command(OUTPUT ${name}.vo BYPRODUCTS ${name}.txt DEPENDS ${name}.v ${required} libraries.txt
    COMMAND ${CLIPCHECK_PYTHON} ${PROJECT_SOURCE_DIR}/scripts/cached.py
            --inputs ${name}.v ${required} libraries.txt --outputs ${name}.vo --
            ${CLIPCHECK_COQC} -noglob -Q . Clipcheck ${name}.v > ${name}.txt VERBATIM)
  set(compiled ${compiled} ${name}.vo PARENT_SCOPE)
endfunction()

# Its proofs are checked again only if what the emitter prints has changed.
function(add_emitter source name)
  add_executable(emit_${source} model/emit/${source}.cpp)
  target_link_libraries(emit_${source} PRIVATE emit_recorder)
  add_custom_command(OUTPUT ${name}.v DEPENDS emit_${source}
    COMMAND emit_${source} > ${name}.new
    COMMAND ${CMAKE_COMMAND} -E copy_if_different ${name}.new ${name}.v VERBATIM)
  add_proof(${name} ${ARGN})
endfunction()

add_emitter(expressions Emitted Expression)
add_emitter(fallback EmittedFallback Machine)
add_emitter(staged EmittedStaged EmittedFallback)
add_emitter(lanes EmittedLanes EmittedStaged)
add_emitter(paths EmittedPaths Lists)

# All are compiled in one folder, so a file is required by its name alone.
file(GLOB_RECURSE proofs CONFIGURE_DEPENDS *.v)
foreach(proof ${proofs})
  cmake_path(GET proof STEM name)
  configure_file(${proof} ${name}.v COPYONLY)
  file(READ ${proof} text)
  string(REGEX MATCHALL "Clipcheck\\.[A-Za-z]+" required "${text}")
  list(TRANSFORM required REPLACE "Clipcheck\\." "")
  add_proof(${name} ${required})
endforeach()
add_custom_target(coq-proofs DEPENDS ${compiled})
