// The ways in which pieces can be wrong by more than τ. Each function gives the largest that it
// finds. docs/convex.md is the specification.
#pragma once

#include "shapes/convex/scene.hpp"

namespace clipcheck::convex {

struct Flaw {
  Spot point;
  Extended size;
  std::optional<Bound> beyond = {};  ///< If the point is a vertex of the answer.
};

/// A vertex that is not on the input, or not in a half-space.
std::optional<Flaw> stray_vertex(const Scene& scene, const Rows& answer, const Extended& tau);

// These three see the answer on the scene's chart, so it must have no stray vertex.

/// A point of the core that no piece covers. The core is what is more than τ inside both the input
/// and the half-spaces.
std::optional<Flaw> gap(const Scene& scene, const Rows& answer, const Extended& tau);

/// A point that several pieces cover.
std::optional<Flaw> double_cover(const Scene& scene, const Rows& answer, const Extended& tau);

/// A piece that runs the other way than the input.
std::optional<Flaw> flipped_piece(const Scene& scene, const Rows& answer, const Extended& tau);

}  // namespace clipcheck::convex
