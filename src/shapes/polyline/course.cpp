#include "shapes/polyline/course.hpp"

#include <utility>

#include "shapes/plane/core.hpp"

namespace clipcheck {

Course::Course(const PathCase& c, const Bracket& bracket)
    : window(c.window),
      edges(edges_of_lines(with_each_path(c.paths, without_repeats))),
      is_solid(edges.size()) {
  const Extended tau = bracket.tau();
  const auto deep = grown(convert<Extended>(window), -2 * tau - bracket.slack());
  std::vector<std::size_t> piece;  // Its edges so far, while it is no larger than τ.
  Window<double> box{};
  bool starts = true;
  const auto settle = [&](bool is_small) {
    for (const std::size_t i : std::exchange(piece, {})) {
      is_solid[i] =
          !is_small && (contains(deep, convert<Extended>(edges[i].a)) ||
                        !bracket.decide([&]<class T>(const T& near) {
                          return keeps_to_border(convert<T>(edges[i]), convert<T>(window), near);
                        }));
      if (is_solid[i]) continue;
      const Truth truth = rational_oracle({edges[i], window}, bracket.contract.type);
      marginal.push_back({i, truth,
                          is_small || truth.contact == Contact::touch ? AllowedContact::touch
                                                                      : AllowedContact::border});
    }
  };
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const Truth truth = rational_oracle({edges[i], window}, bracket.contract.type);
    if (truth.contact == Contact::none) continue;
    piece.push_back(i);
    box = starts ? bounding_box(truth.rounded) : joined(bounding_box(truth.rounded), box);
    const bool is_small = size_of(convert<Extended>(box)) <= tau;
    const bool ends = i + 1 == edges.size() || !contains(window, edges[i].b);
    if (ends || !is_small) settle(is_small);
    starts = ends;
  }
}

}  // namespace clipcheck
