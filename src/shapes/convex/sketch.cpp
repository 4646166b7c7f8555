#include "shapes/convex/sketch.hpp"

#include "shapes/plane/orientation.hpp"
#include "task/domain.hpp"
#include "task/family.hpp"

namespace clipcheck::convex {

std::span<const Sketcher> families_of(const Setting& setting, const Contract& contract) {
  if (setting.is_of_boxes()) return box_families(contract.promises.any_input);
  if (setting.problem == Problem::window) return window_families();
  if (setting.problem == Problem::box) return hit_families();
  if (contract.shapes >= Shapes::rectangle) return lattice_families();
  return setting.problem == Problem::plane ? plane_families() : frustum_families();
}

Rows make_case(const Shape& shape, std::string_view family, const Order& order) {
  const Contract& contract = order.contract;
  const auto table = families_of(order.setting, contract);
  for (int tries = 0; tries < 40; ++tries) {
    // At the ends of the range, a family may have no valid case.
    if (tries == 20) order.draw.set_scale(4);
    Rows made =
        fitted(shape, family_named(table, family).make(order), contract.type, contract.range);
    made = within_terms(shape, std::move(made), contract);
    if (shape.is_valid(made)) return made;
  }
  return shape.plain_case;
}

/// Andrew's monotone chain.
Polygon hull_of(Polygon points, const Draw& draw) {
  for (Point<double>& p : points) p = draw.fit(p);
  std::sort(points.begin(), points.end(), is_before);
  Polygon hull;
  for (int half = 0; half < 2 && !points.empty(); ++half) {
    const std::size_t start = hull.size();
    for (const Point<double>& p : points) {
      while (hull.size() > start + 1 && orientation(hull[hull.size() - 2], hull.back(), p) <= 0)
        hull.pop_back();
      hull.push_back(p);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

std::vector<double> flattened(const Polygon& points) {
  std::vector<double> numbers;
  for (const Point<double>& p : points) numbers.insert(numbers.end(), {p.x, p.y});
  return numbers;
}

Polygon polygon_of(Row numbers) {
  Polygon points;
  for (std::size_t i = 0; i + 1 < numbers.size(); i += 2)
    points.push_back({numbers[i], numbers[i + 1]});
  return points;
}

}  // namespace clipcheck::convex
