#include <CGAL/Gmpq.h>
#include <CGAL/Intersections_2/Iso_rectangle_2_Line_2.h>
#include <CGAL/Intersections_2/Iso_rectangle_2_Ray_2.h>
#include <CGAL/Intersections_2/Iso_rectangle_2_Segment_2.h>
#include <CGAL/Intersections_3/Iso_cuboid_3_Line_3.h>
#include <CGAL/Intersections_3/Iso_cuboid_3_Ray_3.h>
#include <CGAL/Intersections_3/Iso_cuboid_3_Segment_3.h>
#include <CGAL/Simple_cartesian.h>

#include "base/types.hpp"
#include "reference/cgal_result.hpp"
#include "reference/cgal_rounding.hpp"
#include "reference/ray_truth.hpp"

namespace clipcheck {
namespace {

using RayKernel = CGAL::Simple_cartesian<CGAL::Gmpq>;

struct InPlane {
  using Spot = RayKernel::Point_2;
  using Box = RayKernel::Iso_rectangle_2;
  using Piece = RayKernel::Segment_2;
  using Ray = RayKernel::Ray_2;
  using Line = RayKernel::Line_2;
  static Spot spot(std::span<const double> v) { return {v[0], v[1]}; }
};

struct InSpace {
  using Spot = RayKernel::Point_3;
  using Box = RayKernel::Iso_cuboid_3;
  using Piece = RayKernel::Segment_3;
  using Ray = RayKernel::Ray_3;
  using Line = RayKernel::Line_3;
  static Spot spot(std::span<const double> v) { return {v[0], v[1], v[2]}; }
};

template <class Space>
RayTruth cgal_ray_in(const RayView& c, Type type) {
  using Spot = typename Space::Spot;
  using Piece = typename Space::Piece;
  const int axes = static_cast<int>(c.axes());
  const typename Space::Box box(Space::spot(c.box), Space::spot(c.box.last(axes)), 0);
  const Spot origin = Space::spot(c.ray);
  const Spot second = Space::spot(c.ray.last(axes));
  const Spot ahead = c.extent == Extent::segment ? second : origin + (second - CGAL::ORIGIN);
  const bool holds_origin = !box.has_on_unbounded_side(origin);
  int moving = 0;
  while (moving < axes && !c.moves(moving)) ++moving;

  const auto within = [&](const auto& thing) -> std::optional<Piece> {
    const auto found = CGAL::intersection(thing, box);
    if (!found) return std::nullopt;
    if (const auto* point = held<Spot>(*found)) return Piece(*point, *point);
    return *held<Piece>(*found);
  };
  const auto whole_line = [&] { return within(typename Space::Line(origin, ahead)); };
  const auto stop = [&](const Spot& p) {
    const double most = magnitudes(type).greatest;
    Stop found;
    if (moving < axes) {
      const auto t = (p[moving] - origin[moving]) / (ahead[moving] - origin[moving]);
      found.t = std::clamp(round_to_type(t, type), -most, most);
    }
    for (int k = 0; k < axes; ++k) found.point[k] = round_to_type(p[k], type);
    return found;
  };

  const std::optional<Piece> piece =
      moving == axes ? (holds_origin ? std::optional(Piece(origin, origin)) : std::nullopt)
      : c.extent == Extent::line ? whole_line()
      : c.extent == Extent::ray  ? within(typename Space::Ray(origin, ahead))
                                 : within(Piece(origin, ahead));
  if (!piece) return {};
  const Spot& a = piece->source();
  const Spot& b = piece->target();
  RayTruth truth{.contact = Contact::inside,
                 .first = stop(a),
                 .last = stop(b),
                 .starts_inside = holds_origin && c.extent != Extent::line,
                 .leaves = moving < axes};
  for (int k = 0; k < axes; ++k) {
    if (a[k] != b[k] || (a[k] != box.min_coord(k) && a[k] != box.max_coord(k))) continue;
    truth.contact = a == b ? Contact::touch : Contact::along;
    truth.on_max_side |= a[k] == box.max_coord(k);
  }
  if (moving == axes) {
    truth.entry = truth.first;
    truth.last.t = 1;
  } else if (truth.starts_inside || (c.extent == Extent::segment && b == ahead)) {
    const Piece all = whole_line().value();
    if (truth.starts_inside) truth.entry = stop(all.source());
    truth.leaves = all.target() == b;
  }
  return truth;
}

}  // namespace

RayTruth cgal_ray(const RayView& c, Type type) {
  return c.axes() == 2 ? cgal_ray_in<InPlane>(c, type) : cgal_ray_in<InSpace>(c, type);
}

}  // namespace clipcheck
