// Figures that take each count that a clipper may bound past 2^16: vertices, holes, pieces,
// crossings, and the length of a run outside. Each crosses a size with a role (shell or hole), a
// view, a scale and a position.
//
// A case's index sets its size, so every seed has each. The largest cost a tenth of a second or
// more. So they are few, and take in turn the roles and views that show a limit of their size.
// The smaller ones draw those at random.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/draw.hpp"

namespace clipcheck {

/// A ring of up to 76,000 vertices: as a shell, as a hole, or as the shell of a small hole.
PathCase long_ring(Draw& draw, std::uint64_t index);

/// A ring with up to 76,000 teeth, or 1,000 for i32.
PathCase toothed_ring(Draw& draw, std::uint64_t index);

/// Up to 76,000 holes, in pairs of which one lies within the other's bounding box.
PathCase paired_holes(Draw& draw, std::uint64_t index);

/// A convex ring of up to 76,000 vertices, or fewer where the type cannot keep them convex.
PathCase round_ring(Draw& draw, std::uint64_t index);

/// A polyline of up to 76,000 vertices: one long piece, or a long run outside.
PathCase long_line(Draw& draw, std::uint64_t index);

/// A zigzag of up to 76,000 edges, or 2,000 for i32, each of which may be a piece.
PathCase zigzag_line(Draw& draw, std::uint64_t index);

}  // namespace clipcheck
