#include "shapes/ray/toolkit.hpp"

#include <fmt/format.h>

#include "base/names.hpp"
#include "classic/slab_glue.hpp"
#include "clipcheck/plugin.h"
#include "shapes/ray/task.hpp"

namespace clipcheck {
namespace {

struct SlabTest {
  using OnRay = bool (*)(const double*, const double*, std::size_t, Extent, double*);

  std::string_view name, summary;
  std::string_view function;  ///< Its template in classic/slabs.hpp.
  OnRay on_doubles, on_floats;
};

constexpr SlabTest slab_tests[] = {
    {"slab", "rays: the plain slab test (Kay and Kajiya 1986)", "plain_slabs",
     on_ray<double, plain_slabs>, on_ray<float, plain_slabs>},
    {"slab-inverse", "rays: slabs with inverse directions (Williams et al. 2005)", "inverse_slabs",
     on_ray<double, inverse_slabs>, on_ray<float, inverse_slabs>},
    {"slab-padded", "rays: that, padded so as not to miss (Ize 2013)", "padded_slabs",
     on_ray<double, padded_slabs>, on_ray<float, padded_slabs>}};

const SlabTest* find_slab_test(std::string_view name) {
  for (const SlabTest& test : slab_tests) {
    if (test.name == name) return &test;
  }
  return nullptr;
}

/// Where the task's answer starts among the numbers that `on_ray` gives.
std::size_t start_of_answer(const Task& task) { return asked_by(task) == Asked::entry ? 2 : 0; }

}  // namespace

std::vector<Builtin> published_slab_tests() {
  std::vector<Builtin> all;
  for (const SlabTest& test : slab_tests)
    all.push_back({test.name, test.summary, &ray_task(Asked::interval)});
  return all;
}

Function slab_test(std::string_view name, const Task& task, Type type) {
  const SlabTest* test = find_slab_test(name);
  if (test == nullptr || type == Type::i32) return {};
  const auto call = type == Type::f32 ? test->on_floats : test->on_doubles;
  return [&task, call](const Rows& input, Rows& answer) {
    std::array<double, 5> found{};
    if (!call(input[0].data(), input[1].data(), axes_of(task), extent_of(task), found.data()))
      return CLIPCHECK_HIDDEN;
    answer.add(Row(found).subspan(start_of_answer(task), task.reply_numbers));
    return CLIPCHECK_VISIBLE;
  };
}

std::string slab_test_source(std::string_view name, const Task& task, const Contract& contract) {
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
  const SlabTest* test = find_slab_test(name);
  if (test == nullptr) return {};
  const bool has_out = task.reply_numbers > 0;
  return fmt::format(source, "classic/slab_glue.hpp", function_name(task),
                     has_out ? ", double* out" : "",
                     contract.type == Type::f32 ? "float" : "double", test->function, axes_of(task),
                     name_of(contract.ray.extent),
                     has_out ? fmt::format("std::copy_n(found + {}, {}, out);",
                                           start_of_answer(task), task.reply_numbers)
                             : "");
}

}  // namespace clipcheck
