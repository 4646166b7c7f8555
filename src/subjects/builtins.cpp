#include "subjects/builtins.hpp"

#include <cmath>
#include <cstdint>
#include <utility>

#include "clipcheck/clip.hpp"
#include "reference/truth.hpp"
#include "classic/algorithms.hpp"

namespace clipcheck {
namespace {

template <class T, std::optional<Segment<T>> (*clipper)(const Segment<T>&, const Window<T>&)>
Answer over(const Case& c) {
  const auto piece = clipper(convert<T>(c.segment), convert<T>(c.window));
  return piece ? Answer{convert<double>(*piece)} : std::nullopt;
}

template <std::size_t i, class T>
Answer published(const Case& c) {
  return over<T, algorithms<T>[i].clip>(c);
}

/// The published algorithms need a real division, so on integers they work in double.
template <std::size_t i>
Answer published_on_integers(const Case& c) {
  Answer piece = published<i, double>(c);
  if (!piece) return piece;
  for (double* v : {&piece->a.x, &piece->a.y, &piece->b.x, &piece->b.y}) *v = std::rint(*v);
  return piece;
}

template <Truth (*oracle)(const Case&, Type), Type type>
Answer ask(const Case& c) {
  return right_answer(oracle(c, type));
}

template <Truth (*oracle)(const Case&, Type)>
std::array<Answer (*)(const Case&), 3> oracle_by_type() {
  return {ask<oracle, Type::f64>, ask<oracle, Type::f32>, ask<oracle, Type::i32>};
}

template <std::size_t... i>
std::vector<Builtin> make_builtins(std::index_sequence<i...> /*algorithms*/) {
  return {
      {algorithms<double>[i].name,
       algorithms<double>[i].summary,
       {published<i, double>, published<i, float>, published_on_integers<i>},
       algorithms<double>[i].header,
       algorithms<double>[i].function}...,
      {"exact",
       "clipcheck::clip and its kin, correctly rounded on every input",
       {over<double, clip>, over<float, clip>, over<std::int32_t, clip>}},
      {"rational", "the oracle on Boost.Multiprecision", oracle_by_type<rational_oracle>()},
      {"cgal", "the oracle on CGAL's exact rationals", oracle_by_type<cgal_oracle>()},
  };
}

}  // namespace

const std::vector<Builtin>& builtins() {
  static const auto table =
      make_builtins(std::make_index_sequence<std::size(algorithms<double>)>());
  return table;
}

const Builtin* find_builtin(std::string_view name) {
  for (const Builtin& builtin : builtins()) {
    if (builtin.name == name) return &builtin;
  }
  return nullptr;
}

}  // namespace clipcheck
