// A case in Extended, for questions that τ leaves room in. Each step is backward stable: its answer
// is right for points that are off by a few times 2^-64 of the magnitude. So a cut may be as nearly
// parallel, and a polygon as thin, as it likes.
#pragma once

#include <boost/container/static_vector.hpp>

#include "shapes/convex/task.hpp"

namespace clipcheck::convex {

using Spot = boost::container::static_vector<Extended, 4 + ConvexTerms::most_carried>;
using Spots = std::vector<Spot>;

/// A half-space, scaled so that `depth` is a distance in the maximum norm.
struct Bound {
  Spot normal;
  Extended offset = 0;
  /// Whether a point is on its border takes only a comparison of two numbers, as x = w does.
  bool is_comparison = false;
  Extended scale = 1;  ///< The plain side test, a dot or a cross product, gives `depth` times this.

  template <class Numbers>
  [[nodiscard]] Extended depth(const Numbers& p) const {
    Extended sum = offset;
    for (std::size_t k = 0; k < normal.size(); ++k) sum += normal[k] * p[k];
    return sum;
  }
};

/// The plane of the input, over the two axes along which it is least steep.
struct Chart {
  std::size_t across = 0, up = 1;
  Spot origin = {};
  Spot run = {}, rise = {};  ///< What a step of 1 along each of those axes adds.

  template <class Numbers>
  [[nodiscard]] Point<Extended> seen(const Numbers& p) const {
    return {p[across], p[up]};
  }
  [[nodiscard]] Spot lifted(const Point<Extended>& p) const;
};

struct Scene {
  Scene(const Setting& setting, const Rows& input);

  /// τ, and what rounding here adds to it. --epsilon may be meant for the value of a side test.
  [[nodiscard]] Extended tau(const Contract& contract) const;

  /// The input's part that is at least `margin` deep in each bound. With `spares_borders`, a bound
  /// that is a comparison does not count if all of the input is on its border.
  [[nodiscard]] Spots part(const Extended& margin, bool spares_borders = false) const;

  [[nodiscard]] bool lies_on(const Bound& bound) const;

  /// Bounds that hold the input, and between them little else.
  [[nodiscard]] std::vector<Bound> outline() const;

  ConvexView view;
  Spots points;
  std::vector<Bound> bounds;
  Chart chart;
  double magnitude;    ///< M.
  Extended extent;     ///< Of the input.
  Extended thickness;  ///< How far it reaches from its longest line, roughly.
  Extended size;       ///< Of the input or of its window, whichever is smaller and not 0.
};

std::vector<double> rounded(const Spot& spot);

}  // namespace clipcheck::convex
