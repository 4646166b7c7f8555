// Prints EmittedFallback.v: exact_sum.hpp and fallback.hpp.
#include "clipcheck/detail/fallback.hpp"

#include "proofs/coq/model/emit/functions.hpp"

namespace emit {

using Sum = detail::ExactSum<Double>;
using Parts = detail::Parts<Word>;
using Approximation = detail::Approximation<Double>;
using Search = detail::Search<Integer>;

template <>
struct Record<Sum> {
  static void fields(auto& s, auto field) {
    field("digits", s.digits), field("lowest", s.low), field("highest", s.high);
  }
};

template <>
struct Record<Parts> {
  static void fields(auto& p, auto field) {
    field("significand", p.significand), field("place", p.place), field("sign_bit", p.negative);
  }
};

template <>
struct Record<Approximation> : AsPair {};
template <>
struct Record<Search> : AsPair {};

Parts split(const Word& bits) { return call<Parts>("split", bits); }

std::array<Word, 5> product_digits(const Word& x, const Word& y, const Word& shift) {
  const auto list = call<Term>("product_digits", x, y, shift);
  std::array<Word, 5> digits;
  for (int i = 0; i < 5; ++i)
    digits.at(i) = Word(applied("nth " + std::to_string(i), list, Word(0)));
  return digits;
}

void add_product(Sum& sum, const Double& a, const Double& b, const Word& doublings = 0) {
  sum = call<Sum>("add_product", sum, a, b, doublings);
}

void add_excess(Sum& sum, const Crossing& c, const Double& low, const Double& high) {
  sum = call<Sum>("add_excess", sum, c, low, high);
}

Approximation approximate(const Sum& sum) { return call<Approximation>("approximate", sum); }

Integer compare_crossing(const Crossing& c, const Double& low, const Double& high) {
  return call<Integer>("compare_crossing", c, low, high);
}

Double rough_cross(const Crossing& c) { return call<Double>("rough_cross", c); }
Integer rank_of(const Double& v) { return call<Integer>("rank_of", v); }
Double at_rank(const Integer& rank) { return call<Double>("at_rank", rank); }

void probe(Search& search, const Crossing& c, const Integer& rank) {
  search = call<Search>("probe", search, c, rank);
}

}  // namespace emit

int main() {
  using namespace emit;
  begin_file("");
  define("split", "bits", detail::split<Word>);
  define("product_digits", "x y shift", [](const Word& x, const Word& y, const Word& shift) {
    Text list;
    for (const Word& digit : detail::product_digits(x, y, shift)) list += digit.text() + " :: ";
    return Term("(" + list + "nil)");
  });
  define("add_product", "sum a b doublings",
         [](Sum sum, const Double& a, const Double& b, const Word& doublings) {
           detail::add_product(sum, a, b, doublings);
           return sum;
         });
  define("approximate", "sum", detail::approximate<Double>);
  define("exact_side", "p q c", detail::exact_side<Double>);
  define("add_excess", "sum c low high",
         [](Sum sum, const Crossing& c, const Double& low, const Double& high) {
           detail::add_excess(sum, c, low, high);
           return sum;
         });
  define("compare_crossing", "c low high", detail::compare_crossing<Double>);
  define("rough_cross", "c", detail::rough_cross<Double>);
  define("rank_of", "v", detail::rank_of<Double>);
  define("at_rank", "rank", detail::at_rank<Integer>);
  define("probe", "search c rank", [](Search search, const Crossing& c, const Integer& rank) {
    detail::probe(search, c, rank);
    return search;
  });
  define("exact_cross", "c", detail::exact_cross<Double>);
}
