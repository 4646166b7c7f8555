#include "shapes/segment/toolkit.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <utility>

#include "classic/algorithms.hpp"
#include "clipcheck/clip.hpp"
#include "reference/truth.hpp"
#include "shapes/segment/task.hpp"

namespace clipcheck {
namespace {

struct NamedClipper {
  std::string_view name;
  std::array<SegmentClipper, 3> by_type;  ///< Indexed by Type.
};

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
constexpr std::array<SegmentClipper, 3> oracle_by_type() {
  return {ask<oracle, Type::f64>, ask<oracle, Type::f32>, ask<oracle, Type::i32>};
}

template <std::size_t... i>
constexpr auto all_clippers(std::index_sequence<i...> /*algorithms*/) {
  return std::array{
      NamedClipper{algorithms<double>[i].name,
                   {published<i, double>, published<i, float>, published_on_integers<i>}}...,
      NamedClipper{"exact", {over<double, clip>, over<float, clip>, over<std::int32_t, clip>}},
      NamedClipper{"rational", oracle_by_type<rational_oracle>()},
      NamedClipper{"cgal", oracle_by_type<cgal_oracle>()}};
}

}  // namespace

std::vector<Builtin> published_clippers() {
  std::vector<Builtin> all;
  for (const auto& one : algorithms<double>) all.push_back({one.name, one.summary, &clip_task()});
  return all;
}

SegmentClipper segment_clipper(std::string_view name, Type type) {
  for (const NamedClipper& one :
       all_clippers(std::make_index_sequence<std::size(algorithms<double>)>())) {
    if (one.name == name) return one.by_type.at(static_cast<std::size_t>(type));
  }
  return nullptr;
}

std::string segment_clipper_source(std::string_view name, const Task& task,
                                   const Contract& contract) {
  const Type type = contract.type;
  constexpr auto source = R"(#include <clipcheck/plugin.h>
#include <clipcheck/{0}>
using namespace clipcheck;
extern "C" int clipcheck_{4}(const double s[4], const double w[4]{5}) {{
  const auto piece = {1}(convert<{2}>(Segment<double>{{{{s[0], s[1]}}, {{s[2], s[3]}}}}),
                         convert<{2}>(Window<double>{{w[0], w[1], w[2], w[3]}}));
  if (!piece) return 0;
  const double ends[] = {{piece->a.x, piece->a.y, piece->b.x, piece->b.y}};
  for (int i = 0; i < {6}; ++i) {7} = {3}(ends[i]);
  return 1;
}}
)";
  const auto* found = std::find_if(std::begin(algorithms<double>), std::end(algorithms<double>),
                                   [&](const auto& one) { return one.name == name; });
  if (found == std::end(algorithms<double>)) return {};
  const bool has_out = task.reply_numbers > 0;
  return fmt::format(source, found->header, found->function, type == Type::f32 ? "float" : "double",
                     type == Type::i32 ? "__builtin_rint" : "", task.name,
                     has_out ? ", double* out" : "", task.reply_numbers,
                     has_out ? "out[i]" : "[[maybe_unused]] double unused");
}

}  // namespace clipcheck
