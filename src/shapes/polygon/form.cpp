#include "shapes/polygon/form.hpp"

#include <functional>
#include <map>
#include <numeric>
#include <set>

#include "shapes/path/edge_index.hpp"
#include "shapes/plane/bracket.hpp"
#include "shapes/plane/core.hpp"
#include "shapes/plane/orientation.hpp"
#include "shapes/polygon/chain.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

using Place = Point<Extended>;

struct FormFlaw {
  Place place;
  Extended size;
};

struct Measure {
  Extended area = 0, length = 0;
};

/// The area has a sign. `origin` is near the ring, so that little cancels.
Measure measure_of(Path ring, const Point<double>& origin) {
  Measure sum;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point<double>& next = ring[(i + 1) % ring.size()];
    const Place a{Extended{ring[i].x} - origin.x, Extended{ring[i].y} - origin.y};
    const Place b{Extended{next.x} - origin.x, Extended{next.y} - origin.y};
    sum.area += (a.x * b.y - a.y * b.x) / 2;
    sum.length += absolute(b.x - a.x) + absolute(b.y - a.y);
  }
  return sum;
}

Place middle_of(const Point<double>& a, const Point<double>& b) {
  return {(Extended{a.x} + b.x) / 2, (Extended{a.y} + b.y) / 2};
}

/// Of points on one line.
Segment<double> in_order(const Segment<double>& s) {
  return is_before(s.b, s.a) ? Segment<double>{s.b, s.a} : s;
}

class Inspector {
 public:
  Inspector(const PathCase& c, const Paths<double>& answer, Extended tau, bool is_strict)
      : c_(c), rings_(with_each_path(answer, open_ring)), tau_(tau), is_strict_(is_strict) {}

  /// Finds a ring that turns the wrong way. The answer is known to cover the right points, so only
  /// such a ring can make its signed area differ from the right one.
  [[nodiscard]] std::optional<FormFlaw> flip(const Paths<double>& right) const {
    if (rings_.points.empty()) return std::nullopt;
    const Point<double> origin = rings_.points[0];
    Measure excess;
    for (const auto& [paths, sign] : {std::pair(&rings_, 1), std::pair(&right, -1)}) {
      for (const Path ring : each_path(*paths)) {
        const Measure one = measure_of(ring, origin);
        excess = {excess.area + sign * one.area, excess.length + one.length};
      }
    }
    if (absolute(excess.area) <= 2 * tau_ * (excess.length + 4 * tau_)) return std::nullopt;
    const std::vector<Path> rings = each_path(rings_);
    const auto misfit = [&](Path ring) {
      return absolute(2 * measure_of(ring, origin).area - excess.area);
    };
    const Path worst = *std::min_element(rings.begin(), rings.end(),
                                         [&](Path a, Path b) { return misfit(a) < misfit(b); });
    return FormFlaw{middle_of(worst[0], worst[1 % worst.size()]), sqrt(absolute(excess.area) / 2)};
  }

  [[nodiscard]] std::optional<FormFlaw> spike() const {
    for (const Path ring : each_path(rings_)) {
      const std::size_t n = ring.size();
      for (std::size_t i = 0; i < n; ++i) {
        const Point<double>& tip = ring[i];
        const Point<double>& before = ring[(i + n - 1) % n];
        const Point<double>& after = ring[(i + 1) % n];
        if (is_before(before, tip) != is_before(after, tip) || orientation(before, tip, after) != 0)
          continue;
        const Point<double>& foot =
            is_before(before, after) == is_before(tip, before) ? before : after;
        if (const auto flaw = unexplained(middle_of(tip, foot), {tip, foot});
            flaw && (n < 3 || flaw->size > tau_ || is_strict_))
          return flaw;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<FormFlaw> invalidity() const {
    const Edges edges = edges_of_rings(rings_);
    const EdgeIndex index(edges);
    std::vector<std::size_t> ring_of;
    for (std::size_t r = 0; r < rings_.ends.size(); ++r) ring_of.resize(rings_.ends[r], r);
    std::optional<FormFlaw> flaw;
    Touches touches;
    for (std::size_t i = 0; i < edges.size() && !flaw; ++i) {
      index.any_in(convert<Extended>(bounding_box(edges[i])), [&](std::size_t j) {
        const std::size_t ring = ring_of[i];
        const std::size_t first = ring == 0 ? 0 : rings_.ends[ring - 1];
        const bool is_next =
            ring == ring_of[j] && (j == i + 1 || (i == first && j + 1 == rings_.ends[ring]));
        if (j > i && !is_next) flaw = meeting(edges[i], edges[j], ring, ring_of[j], touches);
        return flaw.has_value();
      });
    }
    return flaw || touches.empty() ? flaw : parted_interior(touches);
  }

 private:
  /// At each point where rings touch: for each ring, the two vertices that it runs toward.
  using Spokes = std::map<std::size_t, std::set<std::pair<double, double>>>;
  using Touches = std::map<std::pair<double, double>, Spokes>;

  /// Rounding can spoil the form only where the right answer is thinner than τ: between two edges,
  /// or an edge and a side, that come that close without meeting there.
  [[nodiscard]] bool is_thin_at(const Place& p) const {
    if (is_strict_) return false;
    const Window<double>& w = c_.window;
    const auto near = [&](const Extended& v, double bound) {
      return int{absolute(v - bound) <= tau_};
    };
    const int sides_in_x = near(p.x, w.xmin) + near(p.x, w.xmax);
    const int sides_in_y = near(p.y, w.ymin) + near(p.y, w.ymax);
    if (!is_flat(w) && std::max(sides_in_x, sides_in_y) == 2) return true;
    int count = int{sides_in_x + sides_in_y > 0};
    bool all_meet = true;
    if (!input_index_) input_index_.emplace(input_edges_ = edges_of_rings(c_.paths));
    return input_index_->any_in(grown<Extended>({p.x, p.y, p.x, p.y}, 2 * tau_), [&](auto i) {
      const Segment<double>& edge = input_edges_[i];
      const Segment<Extended> wide = convert<Extended>(edge);
      if (edge.a == edge.b || distance(p, wide) > tau_) return false;
      const Contact contact = rational_oracle({edge, w}, Type::f64).contact;
      if (contact == Contact::touch || contact == Contact::along) return false;
      all_meet &= p == wide.a || p == wide.b;
      return ++count >= 2 && !all_meet;
    });
  }

  [[nodiscard]] std::optional<FormFlaw> unexplained(const Place& p,
                                                    const Segment<double>& extent) const {
    if (is_thin_at(p)) return std::nullopt;
    return FormFlaw{p, distance(convert<Extended>(extent.a), convert<Extended>(extent.b))};
  }

  /// Two rings may touch in a point, which is noted.
  std::optional<FormFlaw> meeting(const Segment<double>& e, const Segment<double>& f,
                                  std::size_t e_ring, std::size_t f_ring, Touches& touches) const {
    const std::array sides{orientation(e.a, e.b, f.a), orientation(e.a, e.b, f.b),
                           orientation(f.a, f.b, e.a), orientation(f.a, f.b, e.b)};
    if (sides[0] * sides[1] > 0 || sides[2] * sides[3] > 0) return std::nullopt;
    Point<double> p = sides[0] == 0 ? f.a : sides[1] == 0 ? f.b : sides[2] == 0 ? e.a : e.b;
    if (sides == std::array{0, 0, 0, 0}) {
      const Segment<double> shared{std::max(in_order(e).a, in_order(f).a, is_before),
                                   std::min(in_order(e).b, in_order(f).b, is_before)};
      if (shared.a != shared.b) return unexplained(middle_of(shared.a, shared.b), shared);
      p = shared.a;
    } else if (std::count(sides.begin(), sides.end(), 0) == 0) {
      const auto height = [line = convert<Rational>(e)](const Point<double>& q) {
        const auto& [a, b] = line;
        return (Rational(q.x) - a.x) * (b.y - a.y) - (Rational(q.y) - a.y) * (b.x - a.x);
      };
      return unexplained(approximately(point_at<Rational>(
                             convert<Rational>(f), height(f.a) / (height(f.a) - height(f.b)))),
                         e);
    }
    if (e_ring == f_ring) return unexplained(convert<Extended>(p), e);
    for (const auto& [edge, ring] : {std::pair(e, e_ring), std::pair(f, f_ring)}) {
      for (const Point<double>& end : {edge.a, edge.b}) {
        if (end != p) touches[{p.x, p.y}][ring].insert({end.x, end.y});
      }
    }
    return std::nullopt;
  }

  /// Whether two rings cross at a point where they meet. On a circle around it, the edges of rings
  /// that only touch are nested like brackets. Overlapping edges have no order, and have been
  /// examined already, so they give false.
  static bool cross_at(const Point<double>& p, const Spokes& rings) {
    std::vector<std::pair<Point<double>, std::size_t>> spokes;
    for (const auto& [ring, ends] : rings) {
      if (ends.size() != 2) return false;
      for (const auto& [x, y] : ends) spokes.push_back({{x, y}, ring});
    }
    const auto precedes = [&](const auto& a, const auto& b) {
      const bool is_left = is_before(a.first, p);
      return is_left != is_before(b.first, p) ? is_left : orientation(p, a.first, b.first) > 0;
    };
    std::sort(spokes.begin(), spokes.end(), precedes);
    if (std::adjacent_find(spokes.begin(), spokes.end(), std::not_fn(precedes)) != spokes.end())
      return false;
    std::vector<std::size_t> open;
    for (const auto& [end, ring] : spokes) {
      if (!open.empty() && open.back() == ring) {
        open.pop_back();
      } else {
        open.push_back(ring);
      }
    }
    return !open.empty();
  }

  /// Rings must not cross where they touch, and those of one polygon must not touch in a cycle.
  [[nodiscard]] std::optional<FormFlaw> parted_interior(const Touches& touches) const {
    const std::vector<std::size_t> owners = owners_of(rings_);
    std::vector<std::size_t> groups(owners.size());
    std::iota(groups.begin(), groups.end(), 0);
    const auto root = [&](std::size_t ring) {
      while (groups[ring] != ring) ring = groups[ring] = groups[groups[ring]];
      return ring;
    };
    for (const auto& [at, rings] : touches) {
      const Place p{at.first, at.second};
      std::map<std::size_t, std::size_t> first_of_owner;
      if (is_thin_at(p)) continue;
      const bool is_crossing = cross_at({at.first, at.second}, rings);
      for (const auto& [ring, ends] : rings) {
        const auto [first, is_new] = first_of_owner.emplace(owners[ring], ring);
        if (is_crossing || (!is_new && root(ring) == root(first->second)))
          return FormFlaw{p, size_of(convert<Extended>(box_of(each_path(rings_)[ring])))};
        groups[root(ring)] = root(first->second);
      }
    }
    return std::nullopt;
  }

  const PathCase& c_;
  Paths<double> rings_;
  Extended tau_;
  bool is_strict_;             ///< Rounding explains no flaw of validity.
  mutable Edges input_edges_;  ///< Like their index, made when first needed.
  mutable std::optional<EdgeIndex> input_index_;
};

/// Exactly, since rounding could take the middle across an edge. Nothing if it is on one.
std::optional<bool> is_middle_inside(const Point<double>& from, const Point<double>& to,
                                     const Edges& edges) {
  const Point<Rational> p{(Rational(from.x) + to.x) / 2, (Rational(from.y) + to.y) / 2};
  bool inside = false;
  for (const Segment<double>& edge : edges) {
    const Segment<Rational> e = convert<Rational>(edge);
    const Rational side = (e.b.x - e.a.x) * (p.y - e.a.y) - (e.b.y - e.a.y) * (p.x - e.a.x);
    if (side == 0 && contains(bounding_box(e), p)) return std::nullopt;
    if ((e.a.y > p.y) != (e.b.y > p.y)) inside ^= (side > 0) == (e.b.y > p.y);
  }
  return inside;
}

/// By the first of its vertices, and then of its edges' middles, that is not on the other.
bool lies_in(Path ring, const Edges& other) {
  for (const Point<double>& p : ring) {
    if (const auto inside = is_inside(p, other)) return *inside;
  }
  for (std::size_t i = 1; i < ring.size(); ++i) {
    if (const auto inside = is_middle_inside(ring[i - 1], ring[i], other)) return *inside;
  }
  return false;
}

}  // namespace

std::vector<std::size_t> owners_of(const Paths<double>& rings) {
  const std::vector<Path> paths = each_path(rings);
  std::vector<Window<double>> boxes;
  Edges diagonals;
  for (const Path ring : paths) {
    const Window<double>& box = boxes.emplace_back(box_of(ring));
    diagonals.push_back({{box.xmin, box.ymin}, {box.xmax, box.ymax}});
  }
  const EdgeIndex index(diagonals);
  std::vector<std::vector<std::size_t>> around(paths.size());
  for (std::size_t outer = 0; outer < paths.size(); ++outer) {
    const Edges edges =
        edges_of_rings({{paths[outer].begin(), paths[outer].end()}, {paths[outer].size()}});
    index.any_in(convert<Extended>(boxes[outer]), [&](std::size_t r) {
      if (r != outer && joined(boxes[r], boxes[outer]) == boxes[outer] && lies_in(paths[r], edges))
        around[r].push_back(outer);
      return false;
    });
  }
  std::vector<std::size_t> owners(paths.size());
  for (std::size_t r = 0; r < paths.size(); ++r) {
    owners[r] = r;
    for (const std::size_t outer : around[r]) {
      if (around[r].size() % 2 == 1 && around[outer].size() + 1 == around[r].size())
        owners[r] = outer;
    }
  }
  return owners;
}

std::optional<std::pair<Kind, Harm>> flaw_of_form(const PathCase& c, const Paths<double>& answer,
                                                  const Paths<double>& right,
                                                  const Contract& contract,
                                                  const Promises& wanted) {
  if (answer.points.empty()) return std::nullopt;
  const auto tau = tolerance<Extended>(largest_magnitude(c.paths), contract);
  const Inspector inspector(c, answer, tau, wanted.strictly_valid);
  const bool wants_valid = wanted.valid || wanted.strictly_valid;
  Kind kind = Kind::flipped;
  std::optional<FormFlaw> flaw = wanted.orientation ? inspector.flip(right) : std::nullopt;
  if (!flaw && (wanted.no_spikes || wants_valid)) {
    kind = wanted.no_spikes ? Kind::spike : Kind::invalid;
    flaw = inspector.spike();
  }
  if (!flaw && wants_valid) {
    kind = Kind::invalid;
    flaw = inspector.invalidity();
  }
  if (!flaw) return std::nullopt;
  return std::pair(kind, Harm{numbers_of(flaw->place), saturated(flaw->size),
                              severity_of(flaw->size, scene_size(box_of(c.paths.points), c.window),
                                          tau, contract.type)});
}

}  // namespace clipcheck
