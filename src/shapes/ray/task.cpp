#include "shapes/ray/task.hpp"

#include <fmt/format.h>

#include <utility>

#include <deque>
#include "base/names.hpp"
#include "base/numbers.hpp"
#include "shapes/plane/hits.hpp"
#include "shapes/plane/images.hpp"
#include "shapes/plane/roles.hpp"
#include "shapes/ray/traits.hpp"
#include "task/plugin_call.hpp"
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

Shape ray_shape(std::size_t axes, Extent extent) {
  const bool is_segment = extent == Extent::segment;
  const std::array<double, 3> second =
      is_segment ? std::array{2.0, 1.0, 1.0} : std::array{1.0, 0.0, 0.0};
  return {.fields = {{"ray",
                      &points_role,
                      axes,
                      2 * axes,
                      "ray",
                      "ray",
                      {"the origin", is_segment ? "the end" : "the direction"}},
                     {"box", &box_role, axes, 2 * axes, "window"}},
          .default_count = 60'000,
          .block_size = 1024,
          .traits = ray_traits,
          .answer_forms = ray_answer_forms,
          .plain_case = rows_of(RayCase{{-1, 1, 1}, second, {0, 0, 0}, {4, 4, 4}}, axes),
          .families = [](const Contract& contract) { return ray_families(contract.range); },
          .everyday_family = "aimed",
          .make = [=](std::string_view family, Draw& draw, std::uint64_t index,
                      const Contract&) { return make_ray_case(family, draw, index, axes, extent); },
          .is_valid =
              [=](const Rows& input) {
                return is_segment || largest_magnitude(input[0].last(axes)) > 0;
              },
          .skippable = [=](const Rows& input) { return skippable_in_ray(view_of(input, extent)); },
          .steps = [=](const Rows& input) { return ray_steps(input, extent); },
          .images = reflections,
          .check_terms = check_ray_terms,
          .within_terms = within_ray_terms};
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

constexpr std::array<std::string_view, 4> ray_task_names{"ray-hit", "ray-entry", "ray-distance",
                                                         "ray-interval"};

std::string_view ray_variant_name(const Contract& contract) {
  constexpr std::array in_space{"", " of a line", " of a segment"};
  constexpr std::array in_plane{" in the plane", " of a line in the plane",
                                " of a segment in the plane"};
  return (contract.ray.dimensions == 2 ? in_plane : in_space)
      .at(static_cast<int>(contract.ray.extent));
}

Task ray_variant(Asked asked, const Shape& shape, const RayTerms& terms) {
  const auto place = static_cast<std::size_t>(asked);
  const bool is_flag = asked == Asked::hit;
  return {ray_task_names.at(place),
          shape,
          is_flag ? Form::flag : Form::numbers,
          std::array<std::size_t, 4>{0, shape.fields[0].axes, 1, 2}.at(place),
          std::span(ray_kinds).first(is_flag ? 5 : ray_kinds.size()),
          is_flag ? call_plugin<decltype(clipcheck_ray_hit)>
                  : call_plugin<decltype(clipcheck_ray_entry)>,
          [=](const Rows& input, const Rows* answer, const Contract& contract) {
            return judge_ray(asked, view_of(input, terms.extent), answer, contract);
          },
          "it finds a hit where there is none",
          "it misses the box, or the first part of it",
          [=](Kind, const Witness& witness) { return ray_fault(terms.extent, witness); },
          Promises{.no_miss = true},
          misses_by_rounding,
          Contract{.ray = terms},
          ray_variant_name,
          ray_tasks};
}

}  // namespace

std::span<const Task> ray_tasks() {
  static std::deque<Shape> shapes;
  static const auto tasks = [] {
    std::vector<Task> all;
    for (const int axes : {3, 2}) {
      for (const Extent extent : {Extent::ray, Extent::line, Extent::segment}) {
        const Shape& shape = shapes.emplace_back(ray_shape(axes, extent));
        for (const Asked asked : {Asked::hit, Asked::entry, Asked::distance, Asked::interval})
          all.push_back(ray_variant(asked, shape, {axes, extent}));
      }
    }
    return all;
  }();
  return tasks;
}

Asked asked_by(const Task& task) {
  return static_cast<Asked>(std::find(ray_task_names.begin(), ray_task_names.end(), task.name) -
                            ray_task_names.begin());
}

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
  const std::size_t axes = bounds_of(input).size() / 2;
  const double* next = input.values.data();
  for (auto* part : {&c.origin, &c.direction, &c.min, &c.max})
    std::copy_n(std::exchange(next, next + axes), axes, part->begin());
  return c;
}

}  // namespace clipcheck
