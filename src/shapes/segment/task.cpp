#include "shapes/segment/task.hpp"

#include "base/numbers.hpp"
#include "shapes/plane/hits.hpp"
#include "shapes/plane/images.hpp"
#include "shapes/plane/roles.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/symmetry.hpp"
#include "shapes/segment/traits.hpp"
#include "task/plugin_call.hpp"
#include "task/reply.hpp"

namespace clipcheck {
namespace {

unsigned skippable_in_segment(const Rows& input) {
  const Case c = case_of(input);
  return (c.segment.a == c.segment.b ? Skippable::zero_length : 0U) |
         (is_flat(c.window) ? Skippable::flat_window : 0U);
}

std::vector<Rows> segment_steps(const Rows& input) {
  const Case c = case_of(input);
  const auto& [a, b] = c.segment;
  const Point<double> middle{a.x / 2 + b.x / 2, a.y / 2 + b.y / 2};
  return {rows_of(reversed(c)),
          rows_of(transposed(c)),
          rows_of(mirrored(c)),
          rows_of(transposed(mirrored(transposed(c)))),
          rows_of(Case{{a, middle}, c.window}),
          rows_of(Case{{middle, b}, c.window})};
}

std::vector<Image> segment_images(const Rows& input) {
  std::vector<Image> images = reflections(input);
  images.push_back({rows_of(reversed(case_of(input))), "with its ends exchanged"});
  return images;
}

std::string segment_fault(Kind kind, const Witness& witness) {
  const Case c = case_of(witness.input);
  const Contact contact = rational_oracle(c, Type::f64).contact;
  constexpr std::array contacts{"misses the window", "touches the border", "runs along a side"};
  const bool crosses = contact == Contact::inside &&
                       !(contains(c.window, c.segment.a) && contains(c.window, c.segment.b));
  const std::string segment =
      std::string("a segment that ") + (contact != Contact::inside
                                            ? contacts.at(static_cast<std::size_t>(contact))
                                        : crosses ? "enters the window"
                                                  : "lies in the window");
  if (witness.actual.empty()) return "it rejects " + segment;
  if (witness.expected.empty()) return "it accepts " + segment;
  if (witness.harm.point.size() != 2) return {};
  const Point<double> p{witness.harm.point[0], witness.harm.point[1]};
  const std::string place = format_numbers(witness.harm.point);
  if (kind == Kind::lost) return "its answer stops short of the visible point " + place;
  return "its answer reaches " + place +
         (contains(c.window, p) ? ", which is not on the segment"
                                : ", which is outside the window");
}

using enum Kind;
constexpr std::array piece_kinds{crash,          hang,    non_finite, phantom,   lost,
                                 Kind::reversed, outside, decision,   misrounded};
constexpr std::array point_kinds{crash, hang,    non_finite, phantom,
                                 lost,  outside, decision,   misrounded};

constexpr auto strays =
    "it returns an end away from the segment or the window, or a contact that its rule drops";
constexpr auto leaves_out = "it leaves out a visible part of the segment";

}  // namespace

std::span<const Task> segment_tasks() {
  static const Shape shape{
      .fields = {{.name = "segment",
                  .role = &points_role,
                  .axes = 2,
                  .width = 4,
                  .point_names = {"the first end", "the second end"}},
                 window_field},
      .default_count = 240'000,
      .block_size = 4096,
      .traits = segment_traits,
      .plain_case = rows_of(Case{{{1, 1}, {2, 3}}, {0, 0, 4, 4}}),
      .families = [](const Contract& contract) { return segment_families(contract.range); },
      .everyday_family = "uniform",
      .make = [](std::string_view family, Draw& draw, std::uint64_t index,
                 const Contract&) { return make_segment_case(family, draw, index); },
      .skippable = skippable_in_segment,
      .steps = segment_steps,
      .images = segment_images,
      .check_terms = refuse_terms,
      .restrictions = only_segments};
  constexpr auto call_with_out = call_plugin<decltype(clipcheck_clip)>;
  static const Task tasks[] = {
      {"clip", shape, Form::numbers, 4, piece_kinds, call_with_out, judge_clip, strays, leaves_out,
       segment_fault},
      {"hit", shape, Form::flag, 0, flag_kinds, call_plugin<decltype(clipcheck_hit)>, judge_hit,
       "it says yes to a segment that misses the window, or to a contact that its rule drops",
       "it says no to a segment that meets the window", segment_fault, Promises{.no_miss = true},
       misses_by_rounding},
      {"entry", shape, Form::numbers, 2, point_kinds, call_with_out, judge_entry,
       "it returns a point away from the segment or the window, or a contact that its rule drops",
       "it misses the first visible point", segment_fault},
      {"interval", shape, Form::numbers, 2, piece_kinds, call_with_out, judge_interval, strays,
       leaves_out, segment_fault}};
  return tasks;
}

}  // namespace clipcheck
