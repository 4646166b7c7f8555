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
enum class Slight { none, touch, border };

/// The conventions that are not about the border.
struct Manner {
  bool reversal = false;
  bool regrouping = false;
  Inside inside = Inside::zero;

  static Manner of(const Contract& contract);
  friend bool operator==(const Manner&, const Manner&) = default;
};

/// Those that a shape's judge tells apart. Reports store a grade for each by its place here.
using Manners = std::array<Manner, 4>;

/// For a shape whose answer has a direction, and may have pieces.
inline constexpr Manners manners_of_order{
    {{}, {.reversal = true}, {.regrouping = true}, {.reversal = true, .regrouping = true}}};

struct Leniency {
  Rule rule = Rule::closed;
  Slight slight = Slight::none;
  Manner manner = {};

  /// Leniencies are numbered: each rule and slight contact under the first manner, and so on.
  static constexpr int border_choices = 12;
  static constexpr int count = std::tuple_size_v<Manners> * border_choices;

  static Leniency of(const Contract& contract);

  /// Of that number, but with the usual manner.
  static constexpr Leniency border_at(int index) {
    return {static_cast<Rule>(index % 4), static_cast<Slight>(index / 4 % 3)};
  }

  static constexpr Leniency at(int index, const Manners& manners) {
    Leniency leniency = border_at(index);
    leniency.manner = manners[index / border_choices];
    return leniency;
  }

  [[nodiscard]] constexpr int border_index() const {
    return static_cast<int>(rule) + 4 * static_cast<int>(slight);
  }

  /// A manner that is not among them counts as the first.
  [[nodiscard]] int index(const Manners& manners) const;
};

/// A grade for each leniency.
struct Grades {
  static constexpr std::uint64_t everywhere = (std::uint64_t{1} << Leniency::count) - 1;

  /// Bit i of `at_most[g]` says that the grade under leniency i is g or lower.
  std::array<std::uint64_t, 3> at_most{};

  void lower(std::uint64_t leniencies, Grade grade) {
    for (auto g = static_cast<std::size_t>(grade); g < at_most.size(); ++g)
      at_most[g] |= leniencies;
  }

  void lower(const Grades& other) {
    for (std::size_t g = 0; g < at_most.size(); ++g) at_most[g] |= other.at_most[g];
  }

  [[nodiscard]] Grade under(int leniency) const {
    std::size_t g = 0;
    while (g < at_most.size() && (at_most[g] >> leniency & 1) == 0) ++g;
    return static_cast<Grade>(g);
  }
};

/// The ways in which a case can be outside a subject's domain, as bits in the order of `skips`.
enum Oddity : unsigned { zero_length = 1, flat_window = 2, holes = 4 };
inline constexpr unsigned oddity_sets = 8;
inline constexpr unsigned all_oddities = oddity_sets - 1;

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

struct Pledge {
  std::string_view name;
  bool Promises::*member;
  /// What it would add, if an audit that does not ask for it cannot see whether it holds.
  std::string_view unwatched = {};
};

inline constexpr std::array<Pledge, 6> pledges{
    {{"orientation", &Promises::orientation},
     {"no-spikes", &Promises::no_spikes},
     {"valid", &Promises::valid},
     {"strictly-valid", &Promises::strictly_valid,
      "allows no flaw of form that comes from rounding"},
     {"any-input", &Promises::any_input, "also tries rings that cross themselves or are flat"},
     {"no-miss", &Promises::no_miss}}};

std::vector<std::string_view> names_of(const Promises& promises);

/// Returns whether there is a promise of that name.
bool turn_on(std::string_view name, Promises& promises);

/// Returns whether there is a switch of that name.
bool turn_on(std::string_view name, std::span<const Switch> switches, Conventions& conventions);

unsigned skipped_oddities(const Conventions& conventions);

/// The flags that set these conventions.
std::vector<std::string> flags_of(const Conventions& conventions);

/// Those, and the flags of its promises, its shapes and its ray.
std::vector<std::string> flags_of(const Contract& contract);

/// The grades of the cases with each set of oddities. Nothing where there was no such case.
using GradesByOddity = std::array<std::optional<Grades>, oddity_sets>;

struct Fit {
  std::vector<std::string> flags;  ///< To add to those of the run.
  Grade grade;
  friend bool operator==(const Fit&, const Fit&) = default;
};

/// The least that must be conceded beyond the contract for the grade not to be `broken`, with some
/// case still judged. Nothing if it is not `broken`, or if nothing helps. Only the oddities among
/// the subject's `habits` may be skipped.
std::optional<Fit> least_fit(const GradesByOddity& grades, const Contract& contract,
                             const Manners& manners, unsigned habits);

}  // namespace clipcheck
