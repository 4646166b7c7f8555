#include "shapes/ray/tasks.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "clipcheck/plugin.h"
#include "shapes/ray/families.hpp"
#include "shapes/ray/terms.hpp"
#include "shapes/ray/traits.hpp"
#include "task/images.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

unsigned skippable_in_ray(const RayView& c) {
  unsigned set = Skippable::zero_length;
  for (std::size_t k = 0; k < c.axes(); ++k) {
    if (c.moves(k)) set &= ~unsigned{Skippable::zero_length};
    if (c.low(k) == c.high(k)) set |= Skippable::flat_window;
  }
  return set;
}

std::vector<Rows> ray_steps(const Rows& input, Extent extent) {
  std::vector<Rows> steps;
  for (Image& image : reflections(input)) steps.push_back(std::move(image.input));
  const RayView c = view_of(input, extent);
  const std::size_t axes = c.axes();
  const auto change = [&](std::size_t first_axis, std::size_t end_axis, const auto& numbers) {
    Rows& next = steps.emplace_back(input);
    for (std::size_t k = first_axis; k < end_axis; ++k) {
      std::size_t at = k;
      for (const double v : numbers(k)) next.values[std::exchange(at, at + axes)] = v;
    }
  };
  const bool is_segment = extent == Extent::segment;
  for (std::size_t k = 0; k < axes; ++k) {
    // An axis that plays no part, and one that starts at 0.
    change(k, k + 1, [&](auto) { return std::array{1.0, is_segment ? 1.0 : 0.0, 0.0, 2.0}; });
    for (const double zero : {c.origin(k), c.low(k)}) {
      change(k, k + 1, [&](auto) {
        return std::array{c.origin(k) - zero, c.second(k) - (is_segment ? zero : 0),
                          c.low(k) - zero, c.high(k) - zero};
      });
    }
  }
  const double speed = largest_magnitude(c.ray.last(axes));
  for (const double length : {1, 2, 3, 5, 9}) {
    if (is_segment) break;
    change(0, axes, [&](std::size_t k) {
      return std::array{c.origin(k), std::rint(c.second(k) / speed * length)};
    });
  }
  return steps;
}

template <std::size_t variant>
constexpr Shape ray_shape{
    .key = "ray",
    .parameters = "ray, box",
    .window_name = "box",
    .point_names = {"the origin",
                    extent_of(variant) == Extent::segment ? "the end" : "the direction"},
    .form = Form::numbers,
    .dimensions = axes_of(variant),
    .default_count = 60'000,
    .block_size = 1024,
    .traits = ray_traits,
    .answer_forms = ray_answer_forms,
    .plain_case =
        [] {
          const double y = extent_of(variant) == Extent::segment ? 1 : 0;
          const double x = extent_of(variant) == Extent::segment ? 2 : 1;
          return rows_of(RayCase{{-1, 1, 1}, {x, y, y}, {0, 0, 0}, {4, 4, 4}}, axes_of(variant));
        },
    .families = ray_families,
    .everyday_family = "aimed",
    .make =
        [](std::string_view family, Draw& draw, std::uint64_t index) {
          return make_ray_case(family, draw, index, axes_of(variant), extent_of(variant));
        },
    .is_valid =
        [](const Rows& input) {
          return input.size() == 2 && input[0].size() == 2 * axes_of(variant) &&
                 (extent_of(variant) == Extent::segment ||
                  largest_magnitude(input[0].last(axes_of(variant))) > 0);
        },
    .skippable =
        [](const Rows& input) { return skippable_in_ray(view_of(input, extent_of(variant))); },
    .steps = [](const Rows& input) { return ray_steps(input, extent_of(variant)); },
    .images = reflections,
    .check_terms = check_ray_terms,
    .within_terms = within_ray_terms};

constexpr std::size_t numbers_in_reply(std::size_t task) {
  return std::array<std::size_t, 4>{0, axes_of(task), 1, 2}[task / ray_variants];
}

/// An `out` left unwritten reads as NaN.
template <std::size_t numbers>
int call_on_ray(AnyFunction function, const Rows& input, Rows& answer) {
  std::array<double, 6> ray{}, box{};
  std::copy(input[0].begin(), input[0].end(), ray.begin());
  std::copy(input[1].begin(), input[1].end(), box.begin());
  std::array<double, 3> out;
  out.fill(std::numeric_limits<double>::quiet_NaN());
  const int code = numbers == 0 ? reinterpret_cast<decltype(&clipcheck_ray_hit)>(function)(
                                      ray.data(), box.data())
                                : reinterpret_cast<decltype(&clipcheck_ray_entry)>(function)(
                                      ray.data(), box.data(), out.data());
  if (code == CLIPCHECK_VISIBLE) answer.add(Row(out).first(numbers));
  return code;
}

std::string ray_fault(Extent extent, const Witness& witness) {
  const RayTruth truth = rational_ray(view_of(witness.input, extent), Type::f64);
  constexpr std::array contacts{"misses the box", "meets the box in one point", "runs along a face",
                                "goes through the box"};
  const std::string ray = fmt::format("a {} that {}", name_of(extent),
                                      truth.starts_inside && truth.contact == Contact::inside
                                          ? "starts in the box"
                                          : contacts.at(static_cast<std::size_t>(truth.contact)));
  if (witness.actual.empty()) return "it finds no hit for " + ray;
  if (witness.expected.empty()) return "it finds a hit for " + ray;
  return fmt::format("it puts the hit at {}, for {}", format_numbers(witness.harm.point), ray);
}

constexpr std::array ray_kinds{Kind::crash,    Kind::hang,       Kind::phantom, Kind::lost,
                               Kind::decision, Kind::non_finite, Kind::outside, Kind::misrounded};

template <std::size_t i>
constexpr Task ray_variant() {
  constexpr std::array task_names{"ray-hit", "ray-entry", "ray-distance", "ray-interval"};
  constexpr std::array variant_names{"",
                                     " of a line",
                                     " of a segment",
                                     " in the plane",
                                     " of a line in the plane",
                                     " of a segment in the plane"};
  constexpr bool is_flag = asked_by(i) == Asked::hit;
  return {task_names[i / ray_variants],
          ray_shape<i % ray_variants>,
          is_flag ? Form::flag : Form::numbers,
          numbers_in_reply(i),
          std::span(ray_kinds).first(is_flag ? 5 : ray_kinds.size()),
          call_on_ray<numbers_in_reply(i)>,
          [](const Rows& input, const Rows* answer, const Contract& contract) {
            return judge_ray(asked_by(i), view_of(input, extent_of(i)), answer, contract);
          },
          "it finds a hit where there is none",
          "it misses the box, or the first part of it",
          [](Kind, const Witness& witness) { return ray_fault(extent_of(i), witness); },
          {.no_miss = true},
          [](const Promises&, const Rows&, const Rows& answer, const Verdict& verdict,
             const Contract&) { return answer.empty() && verdict.kind == Kind::decision; },
          variant_names[i % ray_variants],
          [](const Contract& contract) -> const Task& {
            return ray_tasks.at(i - i % ray_variants + (contract.ray.dimensions == 2 ? 3 : 0) +
                                static_cast<std::size_t>(contract.ray.extent));
          }};
}

template <std::size_t... i>
constexpr auto all_ray_variants(std::index_sequence<i...> /*tasks*/) {
  return std::array{ray_variant<i>()...};
}

}  // namespace

constinit const std::array<Task, ray_task_count> ray_tasks =
    all_ray_variants(std::make_index_sequence<ray_task_count>());

Rows rows_of(const RayCase& c, std::size_t axes) {
  Rows input;
  for (const auto* part : {&c.origin, &c.direction, &c.min, &c.max}) {
    input.values.insert(input.values.end(), part->begin(), part->begin() + axes);
    if (part == &c.direction || part == &c.max) input.end_row();
  }
  return input;
}

RayCase ray_case_of(const Rows& input) {
  RayCase c;
  const std::size_t axes = input.window().size() / 2;
  const double* next = input.values.data();
  for (auto* part : {&c.origin, &c.direction, &c.min, &c.max})
    std::copy_n(std::exchange(next, next + axes), axes, part->begin());
  return c;
}

}  // namespace clipcheck
