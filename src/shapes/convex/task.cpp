#include "shapes/convex/task.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <deque>

#include "shapes/convex/domain.hpp"
#include "shapes/convex/judge.hpp"
#include "shapes/convex/sketch.hpp"
#include "shapes/convex/steps.hpp"
#include "shapes/convex/traits.hpp"
#include "shapes/plane/hits.hpp"
#include "shapes/plane/roles.hpp"
#include "task/family.hpp"
#include "task/plugin_call.hpp"
#include "task/reply.hpp"

namespace clipcheck::convex {
namespace {

constexpr std::array<std::string_view, 6> task_names{"convex",       "plane",   "frustum",
                                                     "triangle-hit", "overlap", "iou"};

template <std::size_t own_axes, Form form = Form::points>
constexpr Role vertices_role{
    .form = form, .has_vertices = true, .number_name = [](const Field& field, std::size_t place) {
      return fmt::format("the {} of {}vertex {}", axis_name(place % field.axes, own_axes),
                         field.name == "window" ? "the window's " : "", place / field.axes + 1);
    }};

constexpr std::array plane_quantities{Quantity::other, Quantity::other, Quantity::other,
                                      Quantity::length};
constexpr Role plane_role{.form = Form::numbers,
                          .quantities = plane_quantities,
                          .number_name = [](const Field&, std::size_t place) {
                            return fmt::format("the plane's {}", "abcd"[place]);
                          }};

constexpr std::array turned_box_quantities{Quantity::position, Quantity::position, Quantity::length,
                                           Quantity::length, Quantity::other};
constexpr Role turned_box_role{.form = Form::numbers,
                               .quantities = turned_box_quantities,
                               .number_name = [](const Field& field, std::size_t place) {
                                 constexpr std::array parts{"cx", "cy", "width", "height", "angle"};
                                 return fmt::format("{}'s {}", field.name, parts.at(place));
                               }};

std::vector<Field> fields_of(const Setting& setting) {
  const std::size_t axes = setting.axes();
  switch (setting.problem) {
    case Problem::window:
      return {{"points", &vertices_role<2>, 2, 0}, {"window", &vertices_role<2>, 2, 0}};
    case Problem::plane:
      return {{"points", &vertices_role<3>, axes, 0}, {"plane", &plane_role, 3, 4}};
    case Problem::frustum:
      return {{"points", &vertices_role<4>, axes, 0}};
    case Problem::box:
      return {{"triangle", &vertices_role<3, Form::numbers>, 3, 9}, {"box", &box_role, 3, 6}};
    default:
      return {{"a", &turned_box_role, 2, 5}, {"b", &turned_box_role, 2, 5}};
  }
}

Rows plain_case_of(const Setting& setting) {
  if (setting.is_of_boxes())
    return {std::array{4.0, 4.0, 4.0, 2.0, 0.0}, std::array{5.0, 5.0, 6.0, 3.0, 1.0}};
  Rows rows;
  for (const auto& point : {std::array{1, 1, 1, 4}, {6, 2, 2, 4}, {2, 3, 3, 4}}) {
    for (std::size_t k = 0; k < setting.axes(); ++k) rows.values.push_back(point.at(k % 4));
  }
  rows.end_row();
  if (setting.problem == Problem::window) rows.add(std::array<double, 8>{0, 0, 4, 0, 4, 4, 0, 4});
  if (setting.problem == Problem::plane) rows.add(std::array<double, 4>{-1, 0, 0, 4});
  if (setting.problem == Problem::box) rows.add(std::array<double, 6>{0, 0, 0, 4, 4, 4});
  return rows;
}

/// Whether it is a segment without length, or a triangle without area.
bool is_flat(const ConvexView& c, std::size_t own_axes) {
  if (c.count() == 2)
    return std::equal(c.points.data(), c.points.data() + own_axes, c.point(1).begin());
  for (std::size_t y = 1; y < own_axes; ++y) {
    for (std::size_t x = 0; x < y; ++x) {
      if (c.count() != 3 || way_round(c, x, y) != 0) return false;
    }
  }
  return true;
}

unsigned skippable_in(const Setting& setting, const Rows& input) {
  if (setting.is_of_boxes())
    return TurnedBox(input[0]).area() * TurnedBox(input[1]).area() == 0 ? flat_window : 0U;
  unsigned set = is_flat({input[0], setting.axes()}, setting.own_axes()) ? zero_length : 0U;
  for (std::size_t k = 0; k < 3 && setting.problem == Problem::box; ++k) {
    if (input[1][k] == input[1][k + 3]) set |= flat_window;
  }
  return set;
}

constexpr std::array figure_restrictions{Shapes::segment, Shapes::triangle, Shapes::rectangle,
                                         Shapes::convex};

/// The shape must stay where it is, since its functions refer to it.
void fill_in(Shape& shape, const Setting& setting) {
  shape = {.fields = fields_of(setting),
           .default_count = setting.problem == Problem::plane || setting.problem == Problem::box
                                ? 60'000U
                                : 36'000U,
           .block_size = 512,
           .traits = traits_of(setting),
           .plain_case = plain_case_of(setting),
           .families =
               [=](const Contract& contract) {
                 return family_names(families_of(setting, contract), contract.range);
               },
           .everyday_family = "uniform",
           .make =
               [=, &shape](std::string_view family, Draw& draw, std::uint64_t index,
                           const Contract& contract) {
                 return make_case(shape, family, {draw, index, setting, contract});
               },
           .is_valid =
               [=, &shape](const Rows& input) {
                 return has_layout(shape.fields, input) && objection_to(setting, input).empty();
               },
           .skippable = [=](const Rows& input) { return skippable_in(setting, input); },
           .steps = [=](const Rows& input) { return steps_from(setting, input); },
           .images = [=](const Rows& input) { return images_of(setting, input); },
           .check_terms = check_terms,
           .within_terms =
               [=](Rows input, const Contract& contract) {
                 return within(setting, std::move(input), contract);
               },
           .restrictions = std::span(figure_restrictions).first(setting.gives_pieces() ? 4 : 0),
           .other_terms = other_terms};
}

/// All that have a variant of some task, with the flags that name them. The default comes first.
const std::vector<std::pair<ConvexTerms, std::string>>& all_terms() {
  static const auto all = [] {
    std::vector<ConvexTerms> terms;
    for (int carry = 0; carry <= ConvexTerms::most_carried; ++carry) {
      for (const Depth depth : {Depth::minus_w, Depth::zero}) {
        for (const Planes planes : {Planes::all, Planes::near_only, Planes::depth_only})
          terms.push_back({.depth = depth, .planes = planes, .carry = carry});
      }
    }
    terms.insert(terms.end(),
                 {{AngleUnit::degrees, true}, {AngleUnit::radians}, {AngleUnit::radians, true}});
    std::vector<std::pair<ConvexTerms, std::string>> named;
    for (const ConvexTerms& one : terms) {
      std::string name;
      for (const std::string& flag : flags_of(one)) name.append(" ").append(flag);
      named.emplace_back(one, name);
    }
    return named;
  }();
  return all;
}

std::string_view name_of_variant(const Contract& contract) {
  for (const auto& [terms, name] : all_terms()) {
    if (terms == contract.convex) return name;
  }
  return {};
}

bool has_variant(Problem problem, const ConvexTerms& terms) {
  ConvexTerms own;
  if (problem >= Problem::overlap) own = {terms.angle, terms.clockwise};
  if (problem == Problem::plane) own.carry = terms.carry;
  if (problem == Problem::frustum)
    own = {.depth = terms.depth, .planes = terms.planes, .carry = terms.carry};
  return own == terms;
}

constexpr std::array kinds_of_pieces{Kind::crash,   Kind::hang,     Kind::non_finite,
                                     Kind::phantom, Kind::lost,     Kind::flipped,
                                     Kind::outside, Kind::decision, Kind::misrounded};
constexpr std::array kinds_of_areas{Kind::crash, Kind::hang,    Kind::non_finite, Kind::phantom,
                                    Kind::lost,  Kind::outside, Kind::decision,   Kind::misrounded};

Task variant_of(const Setting& setting, const Shape& shape) {
  const auto place = static_cast<std::size_t>(setting.problem);
  constexpr std::array calls{
      call_plugin<decltype(clipcheck_convex)>,  call_plugin<decltype(clipcheck_plane)>,
      call_plugin<decltype(clipcheck_frustum)>, call_plugin<decltype(clipcheck_triangle_hit)>,
      call_plugin<decltype(clipcheck_overlap)>, call_plugin<decltype(clipcheck_iou)>};
  const auto judge = setting.gives_pieces()  ? judge_pieces
                     : setting.is_of_boxes() ? judge_area
                                             : judge_hit;
  Task task{
      .name = task_names.at(place),
      .shape = shape,
      .reply = Form::pieces,
      .reply_numbers = setting.axes(),
      .kinds = kinds_of_pieces,
      .call = calls.at(place),
      .judge = std::bind_front(judge, setting),
      .phantom = "it returns a part that is not visible, or covers one twice",
      .lost = "it leaves out a visible part",
      .describe_fault = std::bind_front(describe_fault, setting),
      .promises = {.orientation = true},
      .would_break =
          [=](const Promises&, const Rows& input, const Rows& answer, const Verdict&,
              const Contract& contract) { return is_flipped(setting, input, answer, contract); },
      .terms = {.convex = setting.terms},
      .variant_name = name_of_variant,
      .answers_an_area = setting.is_of_boxes(),
      .is_a_common_name = true};
  if (setting.problem == Problem::box) {
    task.reply = Form::flag;
    task.reply_numbers = 0;
    task.kinds = flag_kinds;
    task.phantom = "it says yes to a triangle that misses the box";
    task.lost = "it says no to a triangle that meets the box";
    task.promises = {.no_miss = true};
    task.would_break = misses_by_rounding;
  } else if (setting.is_of_boxes()) {
    task.reply = Form::numbers;
    task.reply_numbers = 1;
    task.kinds = kinds_of_areas;
    task.phantom = "it finds too much overlap";
    task.lost = "it finds too little overlap";
    task.promises = {.any_input = true};
    task.would_break = nullptr;
  }
  return task;
}

template <Problem problem>
std::span<const Task> variants() {
  static std::deque<Shape> shapes;
  static const auto tasks = [] {
    std::vector<Task> all;
    for (const auto& [terms, name] : all_terms()) {
      if (!has_variant(problem, terms)) continue;
      fill_in(shapes.emplace_back(), {problem, terms});
      all.push_back(variant_of({problem, terms}, shapes.back()));
      all.back().variants = variants<problem>;
    }
    return all;
  }();
  return tasks;
}

}  // namespace

const Task& task_of(Problem problem) {
  constexpr std::array all{variants<Problem::window>,  variants<Problem::plane>,
                           variants<Problem::frustum>, variants<Problem::box>,
                           variants<Problem::overlap>, variants<Problem::iou>};
  return all.at(static_cast<std::size_t>(problem))()[0];
}

Setting setting_of(const Task& task) {
  const auto place =
      std::find(task_names.begin(), task_names.end(), task.name) - task_names.begin();
  return {static_cast<Problem>(place), task.terms.convex};
}

ConvexView figure_of(const Setting& setting, const Rows& input) {
  ConvexView c{input[0], setting.axes()};
  if (setting.problem == Problem::frustum) {
    const double least_z = setting.terms.depth == Depth::zero ? 0 : 1;
    c.half_spaces = {{{0, 0, 1, least_z}}, {{0, 0, -1, 1}}, {{1, 0, 0, 1}},
                     {{-1, 0, 0, 1}},      {{0, 1, 0, 1}},  {{0, -1, 0, 1}}};
    c.half_spaces.resize(std::array{6, 1, 2}.at(static_cast<int>(setting.terms.planes)));
    return c;
  }
  const Row second = input[1];
  if (setting.problem == Problem::window) c.window = second;
  if (setting.problem == Problem::plane)
    c.half_spaces = {{{second[0], second[1], second[2], 0}, second[3]}};
  for (std::size_t k = 0; k < 6 && setting.problem == Problem::box; ++k) {
    HalfSpace& face = c.half_spaces.emplace_back();
    face.normal.at(k % 3) = k < 3 ? 1 : -1;
    face.offset = k < 3 ? -second[k] : second[k];
  }
  return c;
}

std::string border_name(const Setting& setting, std::size_t half_space) {
  constexpr std::array frustum{"z = -w", "z = w", "x = -w", "x = w", "y = -w", "y = w"};
  if (setting.problem != Problem::frustum)
    return setting.problem == Problem::plane ? "the plane" : "";
  return half_space == 0 && setting.terms.depth == Depth::zero ? "z = 0" : frustum.at(half_space);
}

std::string axis_name(std::size_t axis, std::size_t own_axes) {
  return axis < own_axes ? std::string(1, "xyzw"[axis])
                         : fmt::format("carried number {}", axis - own_axes + 1);
}

}  // namespace clipcheck::convex
