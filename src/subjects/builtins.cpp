#include "subjects/builtins.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <utility>

#include "base/names.hpp"
#include "classic/algorithms.hpp"
#include "classic/slab_glue.hpp"
#include "clipcheck/clip.hpp"
#include "reference/truth.hpp"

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
      {"slab",
       "rays: the plain slab test (Kay and Kajiya 1986)",
       {},
       "classic/slab_glue.hpp",
       "plain_slabs",
       {on_ray<double, plain_slabs>, on_ray<float, plain_slabs>}},
      {"slab-inverse",
       "rays: slabs with inverse directions (Williams et al. 2005)",
       {},
       "classic/slab_glue.hpp",
       "inverse_slabs",
       {on_ray<double, inverse_slabs>, on_ray<float, inverse_slabs>}},
      {"slab-padded",
       "rays: that, padded so as not to miss (Ize 2013)",
       {},
       "classic/slab_glue.hpp",
       "padded_slabs",
       {on_ray<double, padded_slabs>, on_ray<float, padded_slabs>}},
      {"exact",
       "clipcheck::clip and its kin, correctly rounded on every input",
       {over<double, clip>, over<float, clip>, over<std::int32_t, clip>}},
      {"rational", "the oracle on Boost.Multiprecision", oracle_by_type<rational_oracle>()},
      {"cgal", "the oracle on CGAL's exact rationals", oracle_by_type<cgal_oracle>()},
  };
}

std::string ray_glue(const Builtin& builtin, const Task& task, const Contract& contract) {
  constexpr auto source = R"(#include <clipcheck/plugin.h>
#include <clipcheck/{0}>
using namespace clipcheck;
extern "C" int clipcheck_{1}(const double* ray, const double* box{2}) {{
  double found[5];
  if (!on_ray<{3}, {4}>(ray, box, {5}, Extent::{6}, found)) return 0;
  {7}
  return 1;
}}
)";
  const bool has_out = task.reply_numbers > 0;
  return fmt::format(source, builtin.header, function_name(task), has_out ? ", double* out" : "",
                     contract.type == Type::f32 ? "float" : "double", builtin.function,
                     task.shape.dimensions, name_of(contract.ray.extent),
                     has_out ? fmt::format("std::copy_n(found + {}, {}, out);",
                                           task.name == "ray-entry" ? 2 : 0, task.reply_numbers)
                             : "");
}

}  // namespace

const std::vector<Builtin>& builtins() {
  static const auto table =
      make_builtins(std::make_index_sequence<std::size(algorithms<double>)>());
  return table;
}

std::string glue_for(const Builtin& builtin, const Task& task, const Contract& contract) {
  if (builtin.on_rays[0] != nullptr) return ray_glue(builtin, task, contract);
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
  if (builtin.header.empty()) return {};
  const bool has_out = task.reply_numbers > 0;
  return fmt::format(
      source, builtin.header, builtin.function, type == Type::f32 ? "float" : "double",
      type == Type::i32 ? "__builtin_rint" : "", task.name, has_out ? ", double* out" : "",
      task.reply_numbers, has_out ? "out[i]" : "[[maybe_unused]] double unused");
}

const Builtin* find_builtin(std::string_view name) {
  for (const Builtin& builtin : builtins()) {
    if (builtin.name == name) return &builtin;
  }
  return nullptr;
}

}  // namespace clipcheck
