// What `clipcheck prove SUBJECT` sets out to prove of each subject.
#pragma once

#include "proofs/z3/theorems.hpp"

namespace clipcheck {

struct Goal {
  std::string name;
  SymbolicFunction clipper;
  std::vector<Theorem> theorems;
  bool replays = false;      ///< It is the subject itself, so its counterexamples can be run.
  bool negated = false;      ///< The claim is that each theorem fails.
  std::string library = {};  ///< Of a user's template.
};

/// The shipped templates on symbols. Fails for a name that has none.
std::vector<Goal> built_in_goals(const std::string& subject);

/// The compiler's flags for a user's template on symbols.
std::string proving_flags(const std::string& flags);

/// Compiles a user's template for symbols, into `library`.
Goal template_goal(const std::string& source, const std::string& flags, const Task& task,
                   const std::string& library);

/// The subjects of a bare `clipcheck prove`.
std::vector<std::string> provable_subjects();

}  // namespace clipcheck
