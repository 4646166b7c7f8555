// Which polygons a subject is given. Its promises decide that.
#pragma once

#include "shapes/path/rows.hpp"

namespace clipcheck {

struct PolygonInputs {
  bool clockwise = false;  ///< Shells may turn either way.
  bool any = false;        ///< Rings may cross themselves, or be flat.
};

inline PolygonInputs inputs_under(const Promises& made) {
  return {made.orientation, made.any_input};
}

/// The rings as such a subject gets them: none ends in its first vertex, and holes turn against
/// their shell. Rings that make no valid polygon turn as they are.
Paths<double> as_given(const Paths<double>& rings, PolygonInputs inputs);

/// Whether `as_given` leaves them alone, and they are valid or need not be.
bool is_given(const Paths<double>& rings, PolygonInputs inputs);

Paths<double> turned_round(const Paths<double>& rings);

}  // namespace clipcheck
