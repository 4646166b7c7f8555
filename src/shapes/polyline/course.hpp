// A polyline's edges, as those that a clipper must show, and those whose contact with the window is
// so slight that a rule or a flag may drop it.
#pragma once

#include "shapes/path/rows.hpp"
#include "shapes/plane/bracket.hpp"

namespace clipcheck {

/// An edge whose contact a rule may drop, or an --allow may leave open.
struct MarginalEdge {
  std::size_t edge;
  Truth truth;
  AllowedContact allowed;  ///< The least --allow that leaves it open.
};

struct Course {
  Course(const PathCase& c, const Bracket& bracket);

  Window<double> window;
  Edges edges;                 ///< Without repeated vertices.
  std::vector<bool> is_solid;  ///< The edge goes more than τ into the window.
  std::vector<MarginalEdge> marginal;
};

}  // namespace clipcheck
