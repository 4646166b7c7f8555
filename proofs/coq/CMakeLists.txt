add_executable(emit_coq emit/expressions.cpp emit_exact.cpp)
target_include_directories(emit_coq PRIVATE ${PROJECT_SOURCE_DIR}/src)

find_program(CLIPCHECK_COQC coqc REQUIRED)
set(proofs Rounding.v Expression.v Guard.v Filter.v FineFilter.v CutError.v Cut.v RoughCut.v
           Grid.v Paper.v Machine.v ExactSum.v Fallback.v Narrow.v Assumptions.v)
add_custom_command(OUTPUT assumptions.txt
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check $<TARGET_FILE:emit_coq> ${CMAKE_CURRENT_BINARY_DIR}
  DEPENDS emit_coq check ${proofs} VERBATIM)
add_custom_target(coq-proofs ALL DEPENDS assumptions.txt)
