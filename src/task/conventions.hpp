// The conventions that a report can try after the run: --rule, --allow, --skip and --inside.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "clipcheck/case.hpp"

namespace clipcheck {

/// Which contacts may go either way. Each level includes the one before.
enum class AllowedContact { none, touch, border };

/// The conventions that concern the form of an answer, and not the border: --allow reversal and
/// regrouping, and --inside.
struct AnswerForm {
  bool reversal = false;
  bool regrouping = false;
  Inside inside = Inside::zero;

  static AnswerForm of(const Contract& contract);
  friend bool operator==(const AnswerForm&, const AnswerForm&) = default;
};

/// Those that a shape's judge tells apart. Reports store a grade for each by its place here.
using AnswerForms = std::array<AnswerForm, 4>;

/// For a shape whose answer has a direction, and may have pieces.
inline constexpr AnswerForms forms_of_pieces{
    {{}, {.reversal = true}, {.regrouping = true}, {.reversal = true, .regrouping = true}}};

/// One combination of --rule, --allow and --inside. A judge grades an answer under each.
struct Convention {
  Rule rule = Rule::closed;
  AllowedContact allowed = AllowedContact::none;
  AnswerForm answer_form = {};

  /// Each combination has a number, which reports store: 12 × its form of answer + 4 × its allowed
  /// contact + its rule.
  static constexpr int border_choices = 12;
  static constexpr int count = std::tuple_size_v<AnswerForms> * border_choices;

  static Convention of(const Contract& contract);

  /// The rule and the allowed contact of that number, with the default form of answer.
  static constexpr Convention border_at(int index) {
    return {static_cast<Rule>(index % 4), static_cast<AllowedContact>(index / 4 % 3)};
  }

  static constexpr Convention at(int index, const AnswerForms& answer_forms) {
    Convention convention = border_at(index);
    convention.answer_form = answer_forms[index / border_choices];
    return convention;
  }

  [[nodiscard]] constexpr int border_index() const {
    return static_cast<int>(rule) + 4 * static_cast<int>(allowed);
  }

  /// A form of answer that is not among them counts as the first.
  [[nodiscard]] int index(const AnswerForms& answer_forms) const;
};

/// A grade for each convention.
struct Grades {
  static constexpr std::uint64_t everywhere = (std::uint64_t{1} << Convention::count) - 1;

  /// Bit i of `at_most[g]` says that the grade under convention i is g or lower.
  std::array<std::uint64_t, 3> at_most{};

  void lower(std::uint64_t conventions, Grade grade) {
    for (auto g = static_cast<std::size_t>(grade); g < at_most.size(); ++g)
      at_most[g] |= conventions;
  }

  void lower(const Grades& other) {
    for (std::size_t g = 0; g < at_most.size(); ++g) at_most[g] |= other.at_most[g];
  }

  [[nodiscard]] Grade under(int convention) const {
    std::size_t g = 0;
    while (g < at_most.size() && (at_most[g] >> convention & 1) == 0) ++g;
    return static_cast<Grade>(g);
  }
};

/// The sorts of case that a word of --skip leaves out, as bits in the order of `skips`.
enum Skippable : unsigned { zero_length = 1, flat_window = 2, holes = 4 };
inline constexpr unsigned skip_sets = 8;
inline constexpr unsigned all_skips = skip_sets - 1;

struct Switch {
  std::string_view name;
  bool Conventions::*member;
};

inline constexpr std::array<Switch, 4> allowances{{{"touch", &Conventions::allow_touch},
                                                   {"border", &Conventions::allow_border},
                                                   {"reversal", &Conventions::allow_reversal},
                                                   {"regrouping", &Conventions::allow_regrouping}}};
inline constexpr std::array<Switch, 3> skips{{{"zero-length", &Conventions::skip_zero_length},
                                              {"flat-window", &Conventions::skip_flat_window},
                                              {"holes", &Conventions::skip_holes}}};

struct Promise {
  std::string_view name;
  bool Promises::*member;
  /// What it would add, if an audit that does not ask for it cannot see whether it holds.
  std::string_view unwatched = {};
};

inline constexpr std::array<Promise, 6> all_promises{
    {{"orientation", &Promises::orientation},
     {"no-spikes", &Promises::no_spikes},
     {"valid", &Promises::valid},
     {"strictly-valid", &Promises::strictly_valid,
      "allows no flaw of form that comes from rounding"},
     {"any-input", &Promises::any_input, "also tries shapes that are flat or cross themselves"},
     {"no-miss", &Promises::no_miss}}};

std::vector<std::string_view> names_of(const Promises& promises);

/// Returns whether there is a promise of that name.
bool turn_on(std::string_view name, Promises& promises);

/// Returns whether there is a switch of that name.
bool turn_on(std::string_view name, std::span<const Switch> switches, Conventions& conventions);

unsigned skips_in(const Conventions& conventions);

/// The flags that set these conventions.
std::vector<std::string> flags_of(const Conventions& conventions);

/// Those that turn `from` into `to`.
std::vector<std::string> flags_of(const ConvexTerms& to, const ConvexTerms& from = {});

/// The flags of its conventions, its promises, its shapes and its terms.
std::vector<std::string> flags_of(const Contract& contract);

/// The grades of the cases, by the set of `Skippable` that they have. Nothing where there was no
/// such case.
using GradesBySkip = std::array<std::optional<Grades>, skip_sets>;

struct Fit {
  std::vector<std::string> flags;  ///< To add to those of the run.
  Grade grade;
  friend bool operator==(const Fit&, const Fit&) = default;
};

/// The mildest flags under which the grade is not `broken`, with some case still judged. Nothing if
/// it is not `broken`, or if no flags help. Only the words in `suggested_skips` may be given to
/// --skip.
std::optional<Fit> least_fit(const GradesBySkip& grades, const Contract& contract,
                             const AnswerForms& answer_forms, unsigned suggested_skips);

}  // namespace clipcheck
