// What a judge says of one answer. docs/findings.md is the judges' specification.
#pragma once

#include <vector>

#include "base/extended.hpp"
#include "task/conventions.hpp"
#include "task/kinds.hpp"
#include "task/rows.hpp"

namespace clipcheck {

/// Bit i says that the case has trait i of its shape.
using Traits = std::uint64_t;

/// How far the answer's worse end is, to within 2^-60 of the largest coordinate involved.
struct Errors {
  Extended to_segment = 0;
  Extended to_end = 0;  ///< From the exact end; 0 if nothing should be visible.
  Extended unit = 1;    ///< ε·M + the least subnormal, or 1 for i32.
};

/// How large a fault is beside the part of the scene that one would look at.
enum class Severity { hairline, small, visible, large };
template <>
inline constexpr std::array<std::string_view, 4> names<Severity>{"hairline", "small", "visible",
                                                                 "large"};

/// What shows that an answer is `broken`.
struct Harm {
  std::vector<double> point = {};  ///< Where the answer is wrong. Empty if there is no answer.
  double size = 0;                 ///< A length.
  Severity severity = Severity::large;
};

struct Verdict {
  std::optional<Kind> kind = std::nullopt;  ///< Under the contract.
  Grades grades = {};
  Rows expected = {};
  Traits traits = 0;
  Harm harm = {};
  Errors errors = {};
  std::optional<int> region = std::nullopt;  ///< Its place in the report's map, if it has one.

  /// Gives it a finding that no convention changes.
  void find(std::optional<Kind> found) {
    kind = found;
    grades.lower(Grades::everywhere, grade_left(found));
  }

  /// Sets the finding and the grades. `kind_under(convention)` gives the finding under each. To
  /// save time, it is asked about other rules and contacts only if `border_matters`, and about
  /// other forms of answer only if `form_matters`.
  template <class KindUnder>
  void find(const Contract& contract, const AnswerForms& answer_forms, bool border_matters,
            bool form_matters, const KindUnder& kind_under) {
    kind = kind_under(Convention::of(contract));
    constexpr int row = Convention::border_choices;
    constexpr std::uint64_t one_row = (1U << row) - 1;
    const std::uint64_t alike =
        (border_matters ? 1 : one_row) * (form_matters ? 1 : Grades::everywhere / one_row);
    for (int start = 0; start < (form_matters ? Convention::count : 1); start += row) {
      for (int i = start; i < start + (border_matters ? row : 1); ++i) {
        grades.lower(alike << i, grade_left(kind_under(Convention::at(i, answer_forms))));
      }
    }
  }
};

}  // namespace clipcheck
