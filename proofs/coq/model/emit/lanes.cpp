// Prints EmittedLanes.v: triage.hpp, and the decisions of the vector path. A vector is one term in
// which the variable `lane` is true at a segment's first end, and false at its second.
#include "clipcheck/detail/sorting.hpp"
#include "clipcheck/triage.hpp"
#include "proofs/coq/model/emit/functions.hpp"

namespace emit {

using Spot = Point<Double>;
using Line = Segment<Double>;
using Box = Window<Double>;
using Approach = detail::Approach<Double>;

template <class T>
Term vector_of(const T& value) {
  return Term("(fun lane => " + term_of(value) + ")");
}

template <class T>
T lanes_of(const Term& vector, const Text& lane = "lane") {
  return value_of<T>(applied(vector.text(), Term(lane)));
}

template <class Result, class... Arguments>
Result call_by_lane(const Text& function, const Arguments&... arguments) {
  return lanes_of<Result>(
      call<Term>("each_lane", vector_of(Term(call_term(function, arguments...)))));
}

// The movement of lanes, as in lanes-inl.hpp.
Bool all_lanes(const Bool& mask) { return Bool(applied("all_lanes", vector_of(mask))); }
Bool no_lane(const Bool& mask) { return Bool(applied("no_lane", vector_of(mask))); }
Double first_lane(const Double& v) { return lanes_of<Double>(vector_of(v), "true"); }
Double second_lane(const Double& v) { return lanes_of<Double>(vector_of(v), "false"); }
Bool in_all_lanes(const Bool& set) { return set; }
template <class T>
T other_lane(const T& v) {
  return lanes_of<T>(vector_of(v), "(negb lane)");
}
Bool other_lane(const Double& /*v*/, const Bool& mask) { return other_lane(mask); }
Double load_point(const Spot& p) { return choose(Bool("lane"), p.x, p.y); }
void store_points(const Double& a, const Double& b, Line& s) {
  s = {{first_lane(a), second_lane(a)}, {first_lane(b), second_lane(b)}};
}
Spot other_ends(const Spot& p) { return other_lane(p); }
Double load_min(const Box& w) { return choose(Bool("lane"), w.xmin, w.ymin); }
Double load_max(const Box& w) { return choose(Bool("lane"), w.xmax, w.ymax); }
Spot load_ends(const Line& s) { return lanes_of<Spot>(Term(call_term("end_of", s))); }
void store_ends(const Spot& p, Line& s) { s = value_of<Line>(applied("ends", vector_of(p))); }

Approach approach(const Spot& p, const Spot& q, const Box& w, detail::FilteredSide /*side*/) {
  return call_by_lane<Approach>("approach filtered_side", p, q, w);
}

Approach approach(const Spot& p, const Spot& q, const Box& w, detail::FineSide /*side*/) {
  return call_by_lane<Approach>("approach fine_side", p, q, w);
}

/// A call of a function that returns an optional piece, as one that sets `piece`.
bool call_for_piece(const Text& function, const Line& s, const Box& w, Line& piece) {
  const auto found = call<std::optional<Line>>(function, s, w);
  if (found) piece = *found;
  return found.has_value();
}

template <class T>
bool clip_staged(const Line& s, const Box& w, Line& piece) {
  return call_for_piece("staged_clip " + type_name<T>(), s, w, piece);
}

bool hit_staged(const Line& s, const Box& w) { return call<Bool>("staged_intersects", s, w); }

// For triage.hpp. The first three are parameters of its definitions.
bool clip_at_one_side(const Line& s, const Box& w, bool second_is_outer, Line& piece) {
  return call_for_piece("at_one_side " + term_of(second_is_outer), s, w, piece);
}
bool clip_in_full(const Line& s, const Box& w, Line& piece) {
  return call_for_piece("in_full", s, w, piece);
}
bool intersects_in_full(const Line& s, const Box& w) { return call<Bool>("in_full", s, w); }
bool all_finite(const Line& s, const Box& w) { return Bool(call_term("all_finite", s, w)); }

}  // namespace emit

namespace clipcheck::detail {
#include "clipcheck/detail/ends-inl.hpp"
#include "clipcheck/detail/one_side-inl.hpp"
#include "clipcheck/detail/single-inl.hpp"
}  // namespace clipcheck::detail

namespace emit {

using RoundedCut = detail::RoundedCut<Double>;
using OuterEnd = detail::OuterEnd<Double>;
using VisibleEnd = detail::VisibleEnd<Double>;

template <>
struct Record<RoundedCut> {
  static void fields(auto& cut, auto field) {
    field("rounded", cut.value), field("certain", cut.certain);
  }
};

template <>
struct Record<OuterEnd> : AsPair {};
template <>
struct Record<VisibleEnd> : AsPair {};
template <>
struct Record<detail::Sorted<Flags>> : AsPair {};
template <>
struct Record<detail::Outcomes<Flags>> : AsPair {};

detail::Cut<Double> estimate_cut(const Crossing& c) {
  const auto [value, certain] = call<RoundedCut>("estimate_cut", c);
  return {{}, {}, value, {}, certain};
}

std::pair<Double, Double> enclose_cut(const Crossing& c) {
  return call<std::pair<Double, Double>>("enclose_cut", c);
}

template <class T>
Bool fit_for_filter(const Box& w) {
  return call<Bool>("fit_for_filter " + type_name<T>(), w);
}

template <class T>
Bool is_sure(const Spot& p, const Approach& how) {
  return call_by_lane<Bool>("is_sure " + type_name<T>(), p, how);
}

template <class T>
RoundedCut rounded_cut(const Crossing& c) {
  return call_by_lane<RoundedCut>("rounded_cut " + type_name<T>(), c);
}

template <class T>
VisibleEnd visible_end(const Spot& p, const Approach& how) {
  return lanes_of<VisibleEnd>(
      call<Term>("visible_end " + type_name<T>(), vector_of(p), vector_of(how)));
}

template <class T>
OuterEnd outer_end(const Double& p, const Double& q, const Double& low, const Double& high) {
  return lanes_of<OuterEnd>(call<Term>("outer_end " + type_name<T>(), vector_of(p), vector_of(q),
                                       vector_of(low), vector_of(high)));
}

template <class T>
Bool settle(const Spot& p, const Box& w, Approach& how) {
  const auto [sure, found] =
      call<std::pair<Bool, Term>>("settle " + type_name<T>(), vector_of(p), w);
  how = lanes_of<Approach>(found);
  return sure;
}

void define_ends() {
  define("fit_for_filter t", "w", [](const Box& w) {
    return for_its_type([&]<class T>(T) { return detail::fit_for_filter<T>(w); });
  });
  define("is_sure t", "p how", [](const Spot& p, const Approach& how) {
    return for_its_type([&]<class T>(T) { return detail::is_sure<T>(p, how); });
  });
  define("rounded_cut t", "c", [](const Crossing& c) {
    return for_its_type([&]<class T>(T) { return detail::rounded_cut<T>(c); });
  });
  define("visible_end t", "p how", [](const Term& p, const Term& how) {
    return for_its_type([&]<class T>(T) {
      return vector_of(detail::visible_end<T>(lanes_of<Spot>(p), lanes_of<Approach>(how)));
    });
  });
}

void define_one_side() {
  define("outer_end t", "p q low high",
         [](const Term& p, const Term& q, const Term& low, const Term& high) {
           return for_its_type([&]<class T>(T) {
             const auto in = [](const Term& vector) { return lanes_of<Double>(vector); };
             return vector_of(detail::outer_end<T>(in(p), in(q), in(low), in(high)));
           });
         });
  define("cut_at_one_side t (second : bool)", "s w", [](const Line& s, const Box& w) {
    return for_its_type([&]<class T>(T) {
      Line piece;
      return detail::cut_at_one_side<T>(s, w, Bool("second"), piece) ? std::optional(piece)
                                                                     : std::nullopt;
    });
  });
}

void define_sorting() {
  define("order_bit t", "first second", [](const Double& first, const Double& second) {
    return for_its_type([&]<class T>(T) { return detail::order_bit<T>(first, second); });
  });
  define("sort_segments t", "at_min at_max", [](const Flags& at_min, const Flags& at_max) {
    return for_its_type([&]<class T>(T) { return detail::sort_segments<T>(at_min, at_max); });
  });
  define("sort_outcomes", "passing sure uncertain all", detail::sort_outcomes<Flags>);
}

void define_single() {
  define("settle t", "p w", [](const Term& p, const Box& w) {
    return for_its_type([&]<class T>(T) {
      Approach how;
      const bool sure = detail::settle<T>(lanes_of<Spot>(p), w, how);
      return std::pair(sure, vector_of(how));
    });
  });
  define("clip_one t", "s w", [](const Line& s, const Box& w) {
    return for_its_type([&]<class T>(T) {
      Line piece;
      return detail::clip_one<T>(s, w, piece) ? std::optional(piece) : std::nullopt;
    });
  });
  define("hit_one t", "s w", [](const Line& s, const Box& w) {
    return for_its_type([&]<class T>(T) { return detail::hit_one<T>(s, w); });
  });
}

template <class T>
void define_finite_test() {
  define("not_finite_bit_" + type_name<T>(), "bits", detail::not_finite_bit<T, Word>);
  std::cout << "Definition exponent_bits_" << type_name<T>()
            << " := " << detail::exponent_bits<T> << ".\n\n";
}

}  // namespace emit

int main() {
  using namespace emit;
  begin_file("Clipcheck.EmittedStaged");
  define_ends();
  define_one_side();
  define_single();
  define_sorting();
  define_finite_test<double>();
  define_finite_test<float>();
  define("triaged_clip at_one_side in_full", "s w", detail::triaged_clip<Double>);
  define("triaged_intersects (in_full : _ -> _ -> option bool)", "s w",
         detail::triaged_intersects<Double>);
}
