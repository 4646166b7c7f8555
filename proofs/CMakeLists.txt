find_library(CLIPCHECK_Z3 z3 REQUIRED)

add_executable(prover z3/explorer.cpp z3/factors.cpp z3/guard.cpp z3/main.cpp z3/prover.cpp
               z3/replay.cpp z3/same_code.cpp z3/solver.cpp z3/statements.cpp z3/subjects.cpp
               z3/symbol.cpp z3/theorems.cpp z3/type_questions.cpp)
set_target_properties(prover PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CLIPCHECK_HELPERS} ENABLE_EXPORTS ON)
clipcheck_compile_by_folder(prover)
clipcheck_optimise_lightly(prover)
target_link_libraries(prover PRIVATE clipcheck_suite ${CLIPCHECK_Z3})
clipcheck_publish_headers(z3/prove.hpp z3/symbol.hpp)
install(TARGETS prover DESTINATION libexec/clipcheck)
