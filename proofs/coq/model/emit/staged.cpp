// Prints EmittedStaged.v: the case analysis, the filters, the cuts, the grid, and staged.hpp.
#include "clipcheck/detail/staged.hpp"

#include "proofs/coq/model/emit/functions.hpp"

namespace emit {

using Spot = Point<Double>;
using Line = Segment<Double>;
using Box = Window<Double>;
using Approach = detail::Approach<Double>;
using Cut = detail::Cut<Double>;

template <>
struct Record<Cut> {
  static void fields(auto& cut, auto field) {
    field("rounded", cut.value), field("certain", cut.certain);
  }
};

template <>
struct Record<detail::Enclosure<Double>> : AsPair {};
template <>
struct Record<clipcheck::Interval<Double>> : AsPair {};

Term side_named(detail::PlainSide /*side*/) { return Term("plain_side"); }
Term side_named(detail::StagedSide side) {
  return Term(call_term("side_in_stages", side.filtered));
}

/// A parameter of the definition.
struct GivenSide {
  Sign operator()(const Spot& p, const Spot& q, const Spot& c) const {
    return call<Sign>("side", p, q, c);
  }
  friend Term side_named(GivenSide /*side*/) { return Term("side"); }
};

Bool apart(const Spot& p, const Spot& q, const Box& w) { return call<Bool>("apart", p, q, w); }

template <class Side>
Approach approach(const Spot& p, const Spot& q, const Box& w, const Side& side) {
  return call<Approach>("approach", side_named(side), p, q, w);
}

template <class Side, class Cross>
std::optional<Line> assemble(const Line& s, const Box& w, const Side& side, const Cross& cross) {
  const Term function("(fun c => " + body_of("c", std::function(cross)) + ")");
  return call<std::optional<Line>>("assemble", side_named(side), function, s, w);
}

Sign exact_side(const Spot& p, const Spot& q, const Spot& c) {
  return call<Sign>("exact_side", p, q, c);
}

Integer compare_crossing(const Crossing& c, const Double& low, const Double& high) {
  return call<Integer>("compare_crossing", c, low, high);
}

Bool valid_within(const Line& s, const Box& w, const Double& limit) {
  return call<Bool>("valid_within", s, w, limit);
}

Double exact_cross(const Crossing& c) { return call<Double>("exact_cross", c); }
Cut estimate_cut(const Crossing& c) { return call<Cut>("estimate_cut", c); }
Double larger(const Double& a, const Double& b) { return call<Double>("larger", a, b); }
Double power_below(const Double& v) { return call<Double>("power_below", v); }
Bool on_grid(const Line& s, const Box& w) { return call<Bool>("on_grid", s, w); }
Bool staged_intersects(const Line& s, const Box& w) {
  return call<Bool>("staged_intersects", s, w);
}

Double staged_cross(const Crossing& c, bool filtered) {
  return call<Double>("staged_cross", c, filtered);
}

template <class T>
Double narrow(const Crossing& c, const Double& value) {
  return call<Double>("narrow " + type_name<T>(), c, value);
}

template <class T>
Double staged_share(const Spot& p, const Spot& q, const Box& w, const Double& from,
                    const Double& to, bool filtered) {
  return call<Double>("staged_share " + type_name<T>(), p, q, w, from, to, filtered);
}

template <class Side>
void define_side(const Text& name) {
  define(name, "p q c",
         [](const Spot& p, const Spot& q, const Spot& c) { return Side{}(p, q, c); });
}

void define_stages() {
  define_side<detail::FilteredSide>("filtered_side");
  define_side<detail::FineSide>("fine_side");
  define_side<detail::PlainSide>("plain_side");
  define("estimate_cut", "c", detail::estimate_cut<Double>);
  define("enclose_cut", "c", detail::enclose_cut<Double>);
  define("larger", "a b", detail::larger<Double>);
  define("power_below", "v", detail::power_below<Double>);
  define("on_grid", "s w", detail::on_grid<Double>);
}

void define_analysis() {
  define("apart", "p q w", detail::apart<Double>);
  define("approach side", "p q w", [](const Spot& p, const Spot& q, const Box& w) {
    return detail::approach(p, q, w, GivenSide{});
  });
  define("assemble side cross", "s w", [](const Line& s, const Box& w) {
    return detail::assemble(s, w, GivenSide{},
                            [](const Crossing& c) { return call<Double>("cross", c); });
  });
}

void define_joins() {
  define("valid_within", "s w limit", detail::valid_within<Double>);
  define("side_in_stages", "filtered p q c",
         [](const Bool& filtered, const Spot& p, const Spot& q, const Spot& c) {
           return detail::StagedSide{filtered}(p, q, c);
         });
  define("staged_cross", "c filtered",
         [](const Crossing& c, const Bool& filtered) { return detail::staged_cross(c, filtered); });
  define("narrow t", "c value", [](const Crossing& c, const Double& value) {
    return for_its_type([&]<class T>(T) { return detail::narrow<T>(c, value); });
  });
  define("staged_clip t", "s w", [](const Line& s, const Box& w) {
    return for_its_type([&]<class T>(T) { return detail::staged_clip<T>(s, w); });
  });
  define("staged_intersects", "s w", detail::staged_intersects<Double>);
  define("staged_share t", "p q w from to filtered",
         [](const Spot& p, const Spot& q, const Box& w, const Double& from, const Double& to,
            const Bool& filtered) {
           return for_its_type(
               [&]<class T>(T) { return detail::staged_share<T>(p, q, w, from, to, filtered); });
         });
  define("staged_interval t", "s w", [](const Line& s, const Box& w) {
    return for_its_type([&]<class T>(T) { return detail::staged_interval<T>(s, w); });
  });
}

}  // namespace emit

int main() {
  emit::begin_file("Clipcheck.EmittedFallback");
  emit::define_stages();
  emit::define_analysis();
  emit::define_joins();
  emit::define("staged_side", "p q c", emit::detail::staged_side<emit::Double>);
}
