#include "shapes/polyline/flaws.hpp"

#include "shapes/path/edge_index.hpp"
#include "shapes/plane/convex.hpp"
#include "shapes/polyline/walk.hpp"

namespace clipcheck {
namespace {

struct Exhibit {
  const Course& course;
  const Paths<double>& pieces;
  const Edges edges = edges_of_lines(pieces);
  const EdgeIndex input_index{course.edges};
  const EdgeIndex answer_index{edges};
};

template <class T>
class Inspection {
 public:
  Inspection(const Exhibit& exhibit, const T& tau, const Bracket& bracket)
      : exhibit_(exhibit),
        course_(exhibit.course),
        window_(convert<T>(course_.window)),
        tau_(tau),
        margin_(2 * bracket.tau() + 256 * bracket.slack()),
        contract_(bracket.contract) {}

  Flaws run(bool traces_right_answer) {
    if (!traces_right_answer) flaws_.flaw = solid_flaw();
    for (const MarginalEdge& edge : course_.marginal) inspect(edge);
    return flaws_;
  }

 private:
  [[nodiscard]] Window<Extended> around(const Segment<T>& s) const {
    return grown(bounding_box(Segment{approximately(s.a), approximately(s.b)}), margin_);
  }

  /// The middle of the longest part of `s` that is farther than τ from all the edges.
  [[nodiscard]] std::optional<FlawSpot> uncovered(const Segment<T>& s,
                                                  const EdgeIndex& edges) const {
    std::vector<Interval<T>> ranges;
    if (edges.any_in(around(s), [&](std::size_t i) {
          const auto range = Neighbourhood<T>(convert<T>(edges[i]), tau_).range_of(s);
          if (range.enter <= range.leave) ranges.push_back(range);
          return range.enter == 0 && range.leave == 1;
        })) {
      return std::nullopt;
    }
    std::sort(ranges.begin(), ranges.end(),
              [](const auto& a, const auto& b) { return a.enter < b.enter; });
    ranges.push_back({T(1), T(1)});
    Interval<T> gap{T(0), T(0)};
    T reached = 0;
    for (const auto& [enter, leave] : ranges) {
      if (enter - reached > gap.leave - gap.enter) gap = {reached, enter};
      reached = std::max(reached, leave);
    }
    if (gap.enter == gap.leave) return std::nullopt;
    return FlawSpot{approximately(point_at<T>(s, (gap.enter + gap.leave) / 2)),
                    approximately(T((gap.leave - gap.enter) * distance(s.a, s.b)))};
  }

  [[nodiscard]] bool is_answered(const Point<T>& p) const {
    return !uncovered({p, p}, exhibit_.answer_index);
  }

  /// What the answer lacks of an edge's core, or of its crossing of a window too thin for one.
  [[nodiscard]] std::optional<FlawSpot> lack_of(std::size_t i) const {
    const auto edge = convert<T>(course_.edges[i]);
    const Core<T> core = core_of(edge, window_, tau_);
    if (core.piece) return uncovered(*core.piece, exhibit_.answer_index);
    if (!core.needs_answer) return std::nullopt;
    const auto reach = part_in(edge, grown<T>(window_, 2 * tau_)).value_or(edge);
    const EdgeIndex& answer = exhibit_.answer_index;
    if (answer.any_in(around(reach), [&](std::size_t k) {
          const auto range = Neighbourhood<T>(convert<T>(answer[k]), tau_).range_of(reach);
          return range.enter <= range.leave;
        })) {
      return std::nullopt;
    }
    return FlawSpot{approximately(point_at<T>(reach, T(0.5))), 0};
  }

  /// Keeps the larger. Returns whether there is one.
  bool note(const std::optional<FlawSpot>& spot) {
    if (spot && spot->size >= flaws_.flaw_spot.size) flaws_.flaw_spot = *spot;
    return spot.has_value();
  }

  Flaw solid_flaw() {
    bool strays = false;
    for (const Point<double>& vertex : exhibit_.pieces.points) {
      const T gap = distance(convert<T>(vertex), window_);
      if (gap > tau_) strays |= note(FlawSpot{convert<Extended>(vertex), approximately(gap)});
    }
    if (strays) return Flaw::strays;
    std::vector<Path> pieces = each_path(exhibit_.pieces);
    Walk<T> walk(course_, tau_);
    if (walk.follows(pieces, false)) return Flaw::none;

    for (const Segment<double>& edge : exhibit_.edges) {
      strays |= note(uncovered(convert<T>(edge), exhibit_.input_index));
    }
    if (strays) return Flaw::strays;
    bool misses = false;
    for (std::size_t i = 0; i < course_.edges.size(); ++i) {
      misses |= course_.is_solid[i] && note(lack_of(i));
    }
    if (misses) return Flaw::misses;

    // It holds the right points, so the rest is a matter of order.
    const Point<double> where = walk.stuck_at.value_or(exhibit_.pieces.points.at(0));
    flaws_.flaw_spot = {convert<Extended>(where),
                        size_of(convert<Extended>(box_of(exhibit_.pieces.points)))};
    if (const Flaw flaw = flaw_in_length(); flaw != Flaw::none) return flaw;
    if (walk.follows(pieces, true)) return Flaw::reversed;
    std::reverse(pieces.begin(), pieces.end());
    const bool backward = runs_backward();
    if (backward && walk.follows(pieces, true)) return Flaw::reversed;
    return backward ? Flaw::regrouped_and_reversed : Flaw::regrouped;
  }

  /// Shows a stretch that is traced too often, or too seldom.
  [[nodiscard]] Flaw flaw_in_length() const {
    T length = 0;
    for (const Segment<double>& edge : exhibit_.edges) {
      length += distance(convert<T>(edge.a), convert<T>(edge.b));
    }
    T least = 0;
    T most = 4 * tau_ * T(static_cast<double>(exhibit_.edges.size()));
    for (std::size_t i = 0; i < course_.edges.size(); ++i) {
      const auto edge = convert<T>(course_.edges[i]);
      if (const auto part = part_in(edge, grown<T>(window_, 2 * tau_)))
        most += distance(part->a, part->b);
      const auto core = course_.is_solid[i] ? core_of(edge, window_, tau_).piece : std::nullopt;
      if (core) least += std::max<T>(distance(core->a, core->b) - 4 * tau_, T(0));
    }
    return length > most ? Flaw::repeats : length < least ? Flaw::misses : Flaw::none;
  }

  /// Whether an edge of the answer runs against every input edge at its middle.
  [[nodiscard]] bool runs_backward() const {
    return std::any_of(exhibit_.edges.begin(), exhibit_.edges.end(), [&](const auto& edge) {
      const auto line = convert<T>(edge);
      const Point<T> middle = point_at<T>(line, T(0.5));
      return !exhibit_.input_index.any_in(around({middle, middle}), [&](std::size_t i) {
        const auto input = convert<T>(course_.edges[i]);
        return distance(middle, input) <= tau_ && backward_run(line, input) <= 2 * tau_;
      });
    });
  }

  /// The rules, as bits, under which a visible piece is near enough to account for a point.
  [[nodiscard]] unsigned rules_that_show(const Point<T>& p) const {
    unsigned rules = 0;
    exhibit_.input_index.any_in(around({p, p}), [&](std::size_t i) {
      const auto edge = convert<T>(course_.edges[i]);
      if (distance(p, edge) > 2 * tau_) return false;
      const Truth truth = rational_oracle({course_.edges[i], course_.window}, Type::f64);
      // A near miss may have been kept by rounding.
      const bool doubtful =
          truth.contact == Contact::none || !contact_is_plain(course_.edges[i], course_.window);
      for (unsigned rule = 0; rule < 4; ++rule) {
        rules |= unsigned{doubtful || is_visible(truth, static_cast<Rule>(rule))} << rule;
      }
      return rules == 15;
    });
    return rules;
  }

  void inspect(const MarginalEdge& marginal) {
    const Segment<double>& edge = course_.edges[marginal.edge];
    const auto piece = convert<T>(marginal.truth.rounded);
    const Point<T> middle = point_at<T>(piece, T(0.5));
    const FlawSpot whole{approximately(middle), approximately(distance(piece.a, piece.b))};
    const auto lack = lack_of(marginal.edge);
    const auto lacks_end = [&](const Point<double>& p) {
      return contains(course_.window, p) && !is_answered(convert<T>(p));
    };
    const bool lacks_a = lacks_end(edge.a) && !is_answered(piece.b);
    const bool lacks_b = lacks_end(edge.b) && !is_answered(piece.a);
    const bool shows = marginal.truth.contact != Contact::inside && is_answered(middle);
    const unsigned accounted = shows ? rules_that_show(middle) : 15;

    const int now = Convention::of(contract_).border_index();
    for (int i = 0; i < Convention::border_choices; ++i) {
      const auto [rule, allowed, answer_form] = Convention::border_at(i);
      if (marginal.allowed <= allowed) continue;
      if (!is_visible(marginal.truth, rule)) {
        if ((accounted >> static_cast<int>(rule) & 1) != 0) continue;
        flaws_.kept |= 1U << i;
        if (i == now && whole.size >= flaws_.kept_spot.size) flaws_.kept_spot = whole;
      } else if (lack || (lacks_a && belongs(edge.a, course_.window, rule)) ||
                 (lacks_b && belongs(edge.b, course_.window, rule))) {
        flaws_.dropped |= 1U << i;
        const FlawSpot spot = lack.value_or(whole);
        if (i == now && spot.size >= flaws_.dropped_spot.size) flaws_.dropped_spot = spot;
      }
    }
  }

  const Exhibit& exhibit_;
  const Course& course_;
  Window<T> window_;
  T tau_;
  Extended margin_;
  const Contract& contract_;
  Flaws flaws_;
};

}  // namespace

Flaws flaws_of(const Course& course, const Paths<double>& pieces, bool traces_right_answer,
               const Bracket& bracket) {
  if (traces_right_answer && course.marginal.empty()) return {};
  const Exhibit exhibit{course, pieces};
  return bracket.decide([&]<class T>(const T& tau) {
    return Inspection<T>(exhibit, tau, bracket).run(traces_right_answer);
  });
}

}  // namespace clipcheck
