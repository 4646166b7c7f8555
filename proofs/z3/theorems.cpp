#include "proofs/z3/theorems.hpp"

#include <fmt/format.h>

namespace clipcheck {
namespace {

using Failures = std::optional<Formulas>;

/// The inputs, and the definitions that the theorems are stated in.
struct Figure {
  explicit Figure(Solver& solver)
      : s{{{solver.inputs[0]}, {solver.inputs[1]}}, {{solver.inputs[2]}, {solver.inputs[3]}}},
        w{{solver.inputs[4]}, {solver.inputs[5]}, {solver.inputs[6]}, {solver.inputs[7]}},
        t{solver.context.real_const("t")},
        any{s.a.x + t * (s.b.x - s.a.x), s.a.y + t * (s.b.y - s.a.y)} {}

  [[nodiscard]] Point<Term> at(const Term& share) const {
    return {s.a.x + share * (s.b.x - s.a.x), s.a.y + share * (s.b.y - s.a.y)};
  }

  [[nodiscard]] z3::expr in_window(const Point<Term>& p) const {
    return gap(p.x, w.xmin) >= 0 && gap(p.x, w.xmax) <= 0 && gap(p.y, w.ymin) >= 0 &&
           gap(p.y, w.ymax) <= 0;
  }

  [[nodiscard]] z3::expr any_is_on_segment() const { return t.numerator >= 0 && t.numerator <= 1; }
  [[nodiscard]] z3::expr any_is_visible() const { return any_is_on_segment() && in_window(any); }

  /// Going from p to q runs against the segment along one axis. One formula for each axis.
  [[nodiscard]] Formulas backward(const Point<Term>& p, const Point<Term>& q) const {
    const auto opposite = [](const z3::expr& a, const z3::expr& b) {
      return (a < 0 && b > 0) || (a > 0 && b < 0);
    };
    return {opposite(gap(q.x, p.x), gap(s.b.x, s.a.x)), opposite(gap(q.y, p.y), gap(s.b.y, s.a.y))};
  }

  /// The ways in which p may not be a point of the intersection.
  [[nodiscard]] Formulas astray(const Point<Term>& p) const {
    const auto beyond = [](const Term& v, const Term& a, const Term& b) {
      return (gap(v, a) < 0 && gap(v, b) < 0) || (gap(v, a) > 0 && gap(v, b) > 0);
    };
    return {!in_window(p),
            gap((p.x - s.a.x) * (s.b.y - s.a.y), (p.y - s.a.y) * (s.b.x - s.a.x)) != 0,
            beyond(p.x, s.a.x, s.b.x) || beyond(p.y, s.a.y, s.b.y)};
  }

  Segment<Term> s;
  Window<Term> w;
  Term t;
  Point<Term> any;  ///< a + t (b - a)
};

Formulas joined(Formulas a, const Formulas& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Failures unless(bool holds, Solver& solver) {
  return holds ? Formulas{} : Formulas{solver.context.bool_val(true)};
}

Failures divides_safely(const Path& path, Solver& solver) {
  return unless(path.end != Ending::not_a_number, solver);
}

Failures rejects_only_empty(const Path& path, Solver& solver) {
  if (path.answer || path.end != Ending::returned) return std::nullopt;
  return Formulas{Figure(solver).any_is_visible()};
}

Failures first_end_is_visible(const Path& path, Solver& solver) {
  if (!path.answer) return std::nullopt;
  return Figure(solver).astray(path.answer->a);
}

Failures ends_are_visible(const Path& path, Solver& solver) {
  if (!path.answer) return std::nullopt;
  const Figure g(solver);
  return joined(g.astray(path.answer->a), g.astray(path.answer->b));
}

/// No visible point lies before the answer's first end, or after its second.
Failures is_whole(const Path& path, Solver& solver) {
  if (!path.answer) return std::nullopt;
  const Figure g(solver);
  Formulas failures = joined(g.backward(path.answer->a, g.any), g.backward(g.any, path.answer->b));
  for (z3::expr& failure : failures) failure = failure && g.any_is_visible();
  return failures;
}

Failures keeps_direction(const Path& path, Solver& solver) {
  if (!path.answer) return std::nullopt;
  return Figure(solver).backward(path.answer->a, path.answer->b);
}

/// Each witness of a contact is an end, or a crossing of a side's line. None of them is visible.
Failures accepts_only_contacts(const Path& path, Solver& solver) {
  if (!path.answer) return std::nullopt;
  const Figure g(solver);
  const auto& [a, b] = g.s;
  z3::expr shown = g.in_window(a) || g.in_window(b);
  const auto offer = [&](const Term& reach, const Term& run) {
    const Term t{reach.numerator, run.numerator};
    shown = shown || (run.numerator > 0 && reach.numerator >= 0 &&
                      reach.numerator <= run.numerator && g.in_window(g.at(t)));
  };
  offer(g.w.xmin - a.x, b.x - a.x);
  offer(a.x - g.w.xmax, a.x - b.x);
  offer(g.w.ymin - a.y, b.y - a.y);
  offer(a.y - g.w.ymax, a.y - b.y);
  return Formulas{!shown};
}

Failures nothing_visible_before(const Path& path, Solver& solver) {
  if (!path.answer) return std::nullopt;
  const Figure g(solver);
  Formulas failures = g.backward(path.answer->a, g.any);
  for (z3::expr& failure : failures) failure = failure && g.any_is_visible();
  return failures;
}

/// The theorem about a piece, for the points at an answer's two values of t.
template <Failures (*theorem)(const Path&, Solver&)>
Failures at_the_interval(const Path& path, Solver& solver) {
  if (!path.answer) return std::nullopt;
  const Figure g(solver);
  Path moved = path;
  moved.answer = {g.at(path.answer->a.x), g.at(path.answer->a.y)};
  return theorem(moved, solver);
}

Failures interval_is_ordered(const Path& path, Solver& /*solver*/) {
  if (!path.answer) return std::nullopt;
  const auto& [enter, leave] = path.answer->a;
  const Term one{enter.numerator.ctx().real_val(1)};
  return Formulas{enter.numerator<0, gap(enter, leave)> 0, gap(leave, one) > 0};
}

Failures divides_at_most_twice(const Path& path, Solver& solver) {
  return unless(path.divisions <= 2, solver);
}

/// Each quotient is the last to go into some coordinate of the answer, so none was superseded.
Failures divides_only_for_output(const Path& path, Solver& solver) {
  bool all_used = true;
  for (int division = 1; division <= path.divisions; ++division) {
    const auto from_it = [&](const Point<Term>& p) {
      return p.x.last_division == division || p.y.last_division == division;
    };
    all_used &= path.answer && (from_it(path.answer->a) || from_it(path.answer->b));
  }
  return unless(all_used, solver);
}

}  // namespace

std::vector<Theorem> clipper_theorems(const Task& task) {
  std::vector<Theorem> all{
      {"no-division-by-zero", "no divisor is zero, and no result is NaN or infinite",
       divides_safely},
      {"rejects-only-empty", "if it rejects, the intersection is empty", rejects_only_empty}};
  if (&task == &hit_task()) {
    all.push_back({"accepts-only-contacts", "if it accepts, the intersection is not empty",
                   accepts_only_contacts});
  } else if (&task == &entry_task()) {
    all.push_back(
        {"point-visible", "its point lies on the segment and in the window", first_end_is_visible});
    all.push_back({"first", "no visible point comes before it", nothing_visible_before});
  } else {
    const bool is_clip = &task == &clip_task();
    all.push_back({"ends-visible", "if it accepts, both ends lie on the segment and in the window",
                   is_clip ? ends_are_visible : at_the_interval<ends_are_visible>});
    all.push_back({"whole", "its answer is the whole intersection",
                   is_clip ? is_whole : at_the_interval<is_whole>});
    all.push_back({"direction", "its answer runs in the segment's direction",
                   is_clip ? keeps_direction : interval_is_ordered});
  }
  return all;
}

std::vector<Theorem> economy_theorems() {
  return {{"two-divisions", "it divides at most twice", divides_at_most_twice},
          {"no-false-intersection", "it divides only for points that it returns",
           divides_only_for_output}};
}

std::vector<Theorem> single_end_theorems() {
  return {{"accepts-only-visible", "if Clip accepts, its end lies on the segment and in the window",
           first_end_is_visible}};
}

std::vector<Lemma> table_one(Solver& solver) {
  const Figure g(solver);
  const z3::expr &x1 = solver.inputs[0], &y1 = solver.inputs[1];
  const z3::expr &x2 = solver.inputs[2], &y2 = solver.inputs[3];
  const z3::expr &xl = solver.inputs[4], &yb = solver.inputs[5];
  const z3::expr &xr = solver.inputs[6], &yt = solver.inputs[7];
  const z3::expr &x = g.any.x.numerator, &y = g.any.y.numerator;
  const auto z = [&](const z3::expr& cx, const z3::expr& cy) {
    return (cx - x2) * (y1 - cy) - (x1 - cx) * (cy - y2);
  };

  std::vector<Lemma> rows;
  const auto row = [&](const z3::expr& crosses, const z3::expr& predicate, const z3::expr& where,
                       const char* words) {
    rows.push_back({fmt::format("table-I-row-{}", rows.size() + 1),
                    fmt::format("its predicate holds exactly if the segment crosses {}", words),
                    {xl <= xr, yb <= yt, g.any_is_on_segment(), crosses},
                    predicate != where});
  };
  const z3::expr left = x1 < xl && x == xl;
  const z3::expr right = x1 > xr && x == xr;
  const z3::expr bottom = y1 < yb && y == yb;
  const z3::expr top = y1 > yt && y == yt;
  row(left, z(xl, yt) < 0, y > yt, "x = xL above yT");
  row(left, z(xl, yb) > 0, y < yb, "x = xL below yB");
  row(right, z(xr, yt) > 0, y > yt, "x = xR above yT");
  row(right, z(xr, yb) < 0, y < yb, "x = xR below yB");
  row(bottom, z(xl, yb) < 0, x < xl, "y = yB left of xL");
  row(bottom, z(xr, yb) > 0, x > xr, "y = yB right of xR");
  row(top, z(xl, yt) > 0, x < xl, "y = yT left of xL");
  row(top, z(xr, yt) < 0, x > xr, "y = yT right of xR");
  return rows;
}

}  // namespace clipcheck
