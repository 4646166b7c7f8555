#include "shapes/segment/toolkit.hpp"

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "base/types.hpp"
#include "clipcheck/clip.hpp"
#include "clipcheck/plugin.h"
#include "shapes/path/toolkit.hpp"
#include "shapes/plane/scalar.hpp"
#include "shapes/segment/case_file.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"
#include "task/literals.hpp"
#include "task/text.hpp"

namespace clipcheck {

extern const char embedded_cases[];

namespace {

/// The answer to `hit` or `entry` is the start of the piece.
void cross_check_piece(const Task& task, const Rows& input, const Rows& expected,
                       const Contract& contract) {
  const Answer piece = right_answer(agreed_truth(case_of(input), contract.type), contract.rule);
  require_agreement(task, input, expected,
                    piece ? Rows{Row(coordinates(*piece).data(), task.reply_numbers)} : Rows());
}

void cross_check_interval(const Task& task, const Rows& input, const Rows& expected,
                          const Contract& contract) {
  const Case c = case_of(input);
  if (expected.empty() && !is_visible(agreed_truth(c, contract.type), contract.rule)) return;
  const Rows other = rows_of(cgal_interval(c, contract.type));
  if (expected.empty() || expected != other)
    oracles_disagree(task, input, answer_line(task, expected), answer_line(task, other));
}

/// `compute` gives the rows of a case's answer.
template <class Compute>
Function answering(Compute compute) {
  return [compute](const Rows& input, Rows& answer) {
    answer = compute(case_of(input));
    return answer.empty() ? CLIPCHECK_HIDDEN : CLIPCHECK_VISIBLE;
  };
}

/// The first numbers of a built-in's piece.
Function start_of_piece(const Task& task, std::string_view name, Type type) {
  const auto clipper = segment_clipper(name, type);
  if (clipper == nullptr) return {};
  return answering([clipper, numbers = task.reply_numbers](const Case& c) {
    const Answer piece = clipper(c);
    return piece ? Rows{Row(coordinates(*piece).data(), numbers)} : Rows();
  });
}

Function built_in_hit(const Task& task, std::string_view name, Type type) {
  if (name != "exact") return start_of_piece(task, name, type);
  return with_scalar(type, []<class T>(T) {
    return answering([](const Case& c) {
      return intersects(convert<T>(c.segment), convert<T>(c.window)) ? Rows{Row{}} : Rows();
    });
  });
}

Function built_in_interval(const Task& /*task*/, std::string_view name, Type type) {
  if (name == "rational" || name == "cgal") {
    const auto oracle = name == "cgal" ? cgal_interval : rational_interval;
    return answering([=](const Case& c) { return rows_of(oracle(c, type)); });
  }
  if (name != "exact") return {};
  return with_scalar(type, []<class T>(T) {
    return answering([](const Case& c) {
      const auto t = clip_interval(convert<T>(c.segment), convert<T>(c.window));
      return t ? rows_of(Interval<double>{t->enter, t->leave}) : Rows();
    });
  });
}

std::string segment_corpus_row(const Task& /*task*/, const CorpusEntry& entry) {
  return fmt::format("{},{},{},{}\n", format_numbers(entry.input.all(), ","),
                     format_answer(right_answer(agreed_truth(case_of(entry.input), Type::f64))),
                     csv_text(entry.origin), csv_text(entry.reason));
}

CppCase segment_in_cpp(const Rows& input, const Contract& /*contract*/) {
  return {"Case",
          fmt::format("{{{}}}, {{{}}}", c_points(input[0], 2), c_numbers(bounds_of(input)))};
}

/// No segment is longer than twice its largest coordinate.
double slack_in_t(const Rows& input, double distance) {
  const double magnitude = largest_magnitude(input[0]);
  return magnitude > 0 ? distance / (2 * magnitude) : distance;
}

constinit const ShapeTools segment_tools{
    .read = [](const Task&, Lines lines, ReadOptions options) -> std::unique_ptr<CaseReader> {
      return std::make_unique<CaseFile>(std::move(lines), std::move(options));
    },
    .corpus = {".csv",
               "# clipcheck corpus format 1\n"
               "x1,y1,x2,y2,xmin,ymin,xmax,ymax,expected,origin,reason\n",
               embedded_cases, segment_corpus_row},
    .legend =
        "Shaded box: the window. Thin line from A to B: the segment. Thick line with rings (○): "
        "the right answer. Dashed line with crosses (×): the subject's answer.",
    .mutate = mutate_segment,
    .in_cpp = segment_in_cpp,
    .built_in_source = segment_clipper_source};

}  // namespace

Truth agreed_truth(const Case& c, Type type) {
  const Truth truth = rational_oracle(c, type);
  const Truth other = cgal_oracle(c, type);
  if (truth.contact != other.contact || truth.on_max_side != other.on_max_side ||
      truth.rounded != other.rounded) {
    const auto describe = [](const Truth& t) {
      constexpr std::array contacts{"no contact", "a touch", "along a side", "inside"};
      return fmt::format("{} ({}{})", format_answer(right_answer(t)),
                         contacts.at(static_cast<std::size_t>(t.contact)),
                         t.on_max_side ? ", on a max side" : "");
    };
    oracles_disagree(clip_task(), rows_of(c), describe(truth), describe(other));
  }
  return truth;
}

constinit const Toolkit clip_toolkit{clip_task,      segment_tools, cross_check_piece,
                                     start_of_piece, draw_segment,  lines_of};
constinit const Toolkit hit_toolkit{hit_task, segment_tools, cross_check_piece, built_in_hit,
                                    draw_segment};
constinit const Toolkit entry_toolkit{entry_task, segment_tools, cross_check_piece, start_of_piece,
                                      draw_segment};
constinit const Toolkit interval_toolkit{interval_task,     segment_tools, cross_check_interval,
                                         built_in_interval, draw_segment,  nullptr,
                                         slack_in_t};

}  // namespace clipcheck
