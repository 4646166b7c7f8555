// Discharges theorems and lemmas.
#pragma once

#include "proofs/z3/theorems.hpp"

namespace clipcheck {

struct Outcome {
  enum class Linkage { proved, refuted, unknown };
  std::string name;
  std::string statement;
  Linkage verdict = Linkage::unknown;
  int paths = 0;                           ///< That it speaks of. Each has an input that takes it.
  std::vector<Case> counterexamples = {};  ///< Z3's models, as doubles.
  std::string smtlib = {};                 ///< Every obligation, if they are exported.
  bool is_undefined = false;  ///< C++ does not say what the code does, so no run can confirm it.
};

/// First `terminates`, whose obligations are the branches left out as impossible, zero divisors
/// among them. Then one outcome for each theorem.
/// A theorem is proved only if every path was visited and at least one of them concerns it.
/// `examples` gets an input of each path, as doubles.
std::vector<Outcome> prove(Solver& solver, const SymbolicFunction& clipper,
                           const std::vector<Theorem>& theorems, bool exporting,
                           std::vector<Case>& examples);

/// Proved only if its assumptions are satisfiable.
Outcome prove(Solver& solver, const Lemma& lemma, bool exporting);

}  // namespace clipcheck
