// What a right clipper does, as obligations on each of its paths.
#pragma once

#include <string>

#include "proofs/z3/explorer.hpp"
#include "shapes/segment/task.hpp"

namespace clipcheck {

struct Theorem {
  std::string name;
  std::string statement;
  /// Ways in which the theorem could fail on the path; each must be unsatisfiable with the path's
  /// conditions. Nothing if the theorem does not speak of this path.
  std::optional<Formulas> (*failures)(const Path& path, Solver& solver);
};

/// The clipper gives the exact answer to a task on segments.
std::vector<Theorem> clipper_theorems(const Task& task = clip_task());

/// The paper's claim of no false intersection.
std::vector<Theorem> economy_theorems();

/// Of Clip on its own, which moves only the first end.
std::vector<Theorem> single_end_theorems();

/// An obligation that is not about a path: `failure` is unsatisfiable with the `assumptions`.
struct Lemma {
  std::string name;
  std::string statement;
  Formulas assumptions;
  z3::expr failure;
};

/// The eight rows of the paper's Table I, each with the corner that its predicate really tests.
std::vector<Lemma> table_one(Solver& solver);

}  // namespace clipcheck
