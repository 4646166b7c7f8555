// All that it takes to try a subject on a task. Each folder of src/shapes fills these in, and they
// need no oracle but the rational one. toolkit.hpp has what only the command needs.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "task/fields.hpp"
#include "task/verdict.hpp"

namespace clipcheck {

class Draw;
struct Witness;

/// A fact about a case, which it may share with others. Reports store its name.
struct Trait {
  std::string_view name;
  std::string_view with;          ///< Completes "when …".
  std::string_view without = {};  ///< Empty if its absence explains nothing.
  bool groups = false;            ///< A campaign keeps a witness with it and one without.
  /// What nearly every failing case has, such as something visible. No report says that.
  std::optional<bool> usual = {};
  bool is_odd = false;  ///< A witness that has it, such as a sliver, is easy to dismiss.
};

/// A case that is like another, and how it differs.
struct Image {
  Rows input;
  std::string how;
};

/// A sort of case, which several tasks may share.
struct Shape {
  std::vector<Field> fields;
  std::uint64_t default_count;
  std::size_t block_size;  ///< The cases that a thread takes at a time.
  std::span<const Trait> traits;
  AnswerForms answer_forms = forms_of_pieces;
  Rows plain_case;  ///< One that any subject can answer.
  /// Those that suit the contract's range and --shapes.
  std::function<std::vector<std::string_view>(const Contract& contract)> families;
  /// One of them, in any range, whose cases are of the sort that any subject is meant for.
  std::string_view everyday_family;
  /// A valid case of that family, and of the draw's type and range.
  std::function<Rows(std::string_view family, Draw& draw, std::uint64_t index, const Contract&)>
      make;
  /// Whether fields that are each valid make a case.
  std::function<bool(const Rows& input)> is_valid = [](const Rows&) { return true; };
  /// The words of --skip that would leave the case out, as bits of `Skippable`.
  std::function<unsigned(const Rows& input)> skippable;
  /// Nearby cases that may be simpler. They need not be valid, or fit a type.
  std::function<std::vector<Rows>(const Rows& input)> steps;
  /// The case mirrored, reversed and so on. A clipper should treat them all alike.
  std::function<std::vector<Image>(const Rows& input)> images;
  /// Fails if the contract has a flag under which that task of the shape cannot be judged.
  void (*check_terms)(std::string_view task, const Contract& contract);
  /// The nearest case that flags such as --shapes and --unit allow, which may be the case itself.
  /// Empty if they allow every case.
  std::function<Rows(Rows input, const Contract& contract)> within_terms = {};
  std::span<const Shapes> restrictions = {};  ///< The words of --shapes that it takes, but `any`.
  /// The contracts that differ from this one in how libraries commonly read a case, such as the
  /// unit of an angle, with the fewest changes first. If it is set, a report may suggest those, and
  /// --type f32 and --epsilon.
  std::vector<Contract> (*other_terms)(std::string_view task, const Contract& contract) = nullptr;
};

inline Traits odd_among(const Shape& shape, Traits traits) {
  for (std::size_t i = 0; i < shape.traits.size(); ++i) {
    if (!shape.traits[i].is_odd) traits &= ~(Traits{1} << i);
  }
  return traits;
}

/// A function as in clipcheck/plugin.h, of whichever task.
using AnyFunction = void (*)();

// NOLINTNEXTLINE(*.Padding): its members are in the order in which a task is written.
struct Task {
  std::string_view name;
  const Shape& shape;
  Form reply;
  std::size_t reply_numbers = 0;  ///< Of Form::numbers, or of each point of a nested reply.
  std::span<const Kind> kinds;
  /// `call_plugin<decltype(clipcheck_NAME)>`.
  int (*call)(const Task& task, AnyFunction function, const Rows& input, Rows& answer);
  /// Every decision is exact. Without an answer, it gives only what it knows of the case.
  std::function<Verdict(const Rows& input, const Rows* answer, const Contract& contract)> judge;
  /// A few words on what a subject with that finding does.
  std::string_view phantom, lost;
  /// What it did on that witness. Empty if those words say it all.
  std::function<std::string(Kind kind, const Witness& witness)> describe_fault;
  Promises promises = {};  ///< Those that a subject can make.
  /// Whether an answer that is right without `one` promise would break it.
  std::function<bool(const Promises& one, const Rows& input, const Rows& answer,
                     const Verdict& verdict, const Contract& contract)>
      would_break = {};

  // Some flags change what a case is, as --dim does. The task then has a variant for each choice.
  Contract terms = {};  ///< The flags that choose this variant.
  std::string_view (*variant_name)(const Contract& contract) = nullptr;
  std::span<const Task> (*variants)() = nullptr;  ///< It may hold those of other tasks too.

  bool answers_an_area = false;  ///< Or a ratio of areas, and so no place.
  /// Scripts often have a helper of this name. See `Subject::drop_helpers`.
  bool is_a_common_name = false;

  [[nodiscard]] const Task& under(const Contract& contract) const {
    if (variants == nullptr) return *this;
    const std::string_view wanted = variant_name(contract);
    for (const Task& other : variants()) {
      if (other.name == name && variant_name(other.terms) == wanted) return other;
    }
    return *this;
  }
};

/// In a script. In C it follows `clipcheck_`.
inline std::string function_name(const Task& task) {
  std::string name(task.name);
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

/// By which `find_task` finds just this variant.
inline std::string key_of(const Task& task) {
  return std::string(task.name).append(task.variants != nullptr ? task.variant_name(task.terms)
                                                                : "");
}

inline Rows right_answer(const Task& task, const Rows& input, const Contract& contract) {
  return task.judge(input, nullptr, contract).expected;
}

}  // namespace clipcheck
