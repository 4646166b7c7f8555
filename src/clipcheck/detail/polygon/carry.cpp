#include "clipcheck/detail/polygon/carry.hpp"

#include "clipcheck/detail/numbers/lattice.hpp"
#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail {
namespace {

using polygon::Vertex;

/// A place on the way from a to b, along one axis.
struct Between {
  double a, b, at;

  [[nodiscard]] bool exists() const {
    return a != b && std::min(a, b) <= at && at <= std::max(a, b);
  }

  /// The exact value there, rounded, of what is u at a and v at b.
  [[nodiscard]] double value(double u, double v) const {
    if (at == a || at == b) return at == a ? u : v;
    if (!std::isfinite(u) || !std::isfinite(v)) return u + v;
    return rounded(Lattice::f64, {std::min(u, v), std::max(u, v)}, [&]<class N>(const N&) {
      return Quotient<N>{N(u) * (N(b) - at) + N(v) * (N(at) - a), N(b) - a};
    });
  }
};

/// A place on an edge.
struct OnEdge {
  std::size_t start, end;
  Between where;

  [[nodiscard]] double value(const Carried& given, std::size_t k) const {
    return where.value(given.values[start * given.count + k], given.values[end * given.count + k]);
  }
};

/// A cut is placed by the side that made it, which gives the exact t. A crossing has only its
/// rounded t.
template <class T>
OnEdge place_of(Rings<T> paths, const Window<double>& w, const Provenance& from) {
  const auto end = std::upper_bound(paths.ends.begin(), paths.ends.end(), from.edge);
  const std::size_t first = end == paths.ends.begin() ? 0 : end[-1];
  const std::size_t next = from.edge + 1 == *end ? first : from.edge + 1;
  const Vertex a = convert<double>(paths.points[from.edge]);
  const Vertex b = convert<double>(paths.points[next]);
  for (const Between& cut : {Between{a.x, b.x, w.xmin}, Between{a.x, b.x, w.xmax},
                             Between{a.y, b.y, w.ymin}, Between{a.y, b.y, w.ymax}}) {
    if (cut.exists() && cut.value(0, 1) == from.t) return {from.edge, next, cut};
  }
  return {from.edge, next, {0, 1, from.t}};
}

/// Where an edge meets a line through a corner, and how far along that line.
struct Sighting {
  double at;
  std::optional<OnEdge> place = {};
};

/// The nearest before the corner and the nearest after it, `along` one axis.
template <class T>
std::array<Sighting, 2> sightings(Rings<T> rings, const Vertex& corner, double Vertex::*along,
                                  double Vertex::*across) {
  std::array<Sighting, 2> nearest{{{-HUGE_VAL}, {HUGE_VAL}}};
  rings.each_edge([&](std::size_t i, std::size_t next) {
    const Vertex a = convert<double>(rings.points[i]);
    const Vertex b = convert<double>(rings.points[next]);
    const Between level{a.*across, b.*across, corner.*across};
    if (!level.exists()) return;
    const Sighting seen{level.value(a.*along, b.*along), OnEdge{i, next, level}};
    if (nearest[0].at < seen.at && seen.at <= corner.*along) nearest[0] = seen;
    if (corner.*along <= seen.at && seen.at < nearest[1].at) nearest[1] = seen;
  });
  return nearest;
}

template <class T>
void carry_to_corner(Rings<T> rings, const Carried& given, const Vertex& corner,
                     std::vector<double>& out) {
  auto [left, right] = sightings(rings, corner, &Vertex::x, &Vertex::y);
  if (!left.place || !right.place) {
    // Only rounding has put the corner into the polygon, so an edge passes close by.
    const auto [below, above] = sightings(rings, corner, &Vertex::y, &Vertex::x);
    left = right = std::min(
        {Sighting{corner.x - left.at, left.place}, Sighting{right.at - corner.x, right.place},
         Sighting{corner.y - below.at, below.place}, Sighting{above.at - corner.y, above.place}},
        [](const Sighting& a, const Sighting& b) { return a.place && (!b.place || a.at < b.at); });
    left.at = right.at = corner.x;
  }
  for (std::size_t k = 0; k < given.count; ++k) {
    const auto value = [&](const Sighting& one) {
      return one.place ? one.place->value(given, k) : NAN;
    };
    out.push_back(Between{left.at, right.at, corner.x}.value(value(left), value(right)));
  }
}

}  // namespace

template <class T>
void carry(Rings<T> paths, const Carried& given, const Window<T>& window,
           std::span<const Point<T>> points, std::span<const Provenance> from,
           std::vector<double>& out) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (from[i].edge == Provenance::corner) {
      carry_to_corner(paths, given, convert<double>(points[i]), out);
    } else if (from[i].t == 0) {
      append(out, given.values.subspan(from[i].edge * given.count, given.count));
    } else {
      const OnEdge place = place_of(paths, convert<double>(window), from[i]);
      for (std::size_t k = 0; k < given.count; ++k) out.push_back(place.value(given, k));
    }
  }
}

template <class T>
void find_edges_at_corners(Rings<T> rings, std::span<const Point<T>> points,
                           std::span<Provenance> from) {
  // A ring that winds round the window has each corner many times.
  std::vector<std::pair<Vertex, Provenance>> known;
  for (std::size_t v = 0; v < points.size(); ++v) {
    if (from[v].edge != Provenance::corner) continue;
    const Vertex p = convert<double>(points[v]);
    const auto same =
        std::find_if(known.begin(), known.end(), [&](auto& k) { return k.first == p; });
    if (same != known.end()) {
      from[v] = same->second;
      continue;
    }
    rings.each_edge([&](std::size_t i, std::size_t next) {
      const Vertex a = convert<double>(rings.points[i]);
      const Vertex b = convert<double>(rings.points[next]);
      if (a == p) {
        from[v] = {i, 0};
      } else if (from[v].edge == Provenance::corner && b != p &&
                 contains(polygon::box_around(a, b), p) && polygon::side_of(a, b, p) == 0) {
        from[v] = {i, (a.x != b.x ? Between{a.x, b.x, p.x} : Between{a.y, b.y, p.y}).value(0, 1)};
      }
    });
    known.emplace_back(p, from[v]);
  }
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_CARRY(T)                                                                   \
  template void carry(Rings<T>, const Carried&, const Window<T>&, std::span<const Point<T>>, \
                      std::span<const Provenance>, std::vector<double>&);                    \
  template void find_edges_at_corners(Rings<T>, std::span<const Point<T>>, std::span<Provenance>);
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_CARRY(double)
CLIPCHECK_CARRY(float)
CLIPCHECK_CARRY(std::int32_t)

}  // namespace clipcheck::detail
