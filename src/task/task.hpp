// All that it takes to try a subject on a task. Each folder of src/shapes fills these in, and they
// need no oracle but the rational one. toolkit.hpp has what only the command needs.
#pragma once

#include <string>
#include <string_view>

#include "task/verdict.hpp"

namespace clipcheck {

class Draw;
struct Witness;

/// Something that a case may share with others. Reports store its name.
struct Trait {
  std::string_view name;
  std::string_view with;          ///< Completes "when …".
  std::string_view without = {};  ///< Empty if its absence explains nothing.
  bool groups = false;            ///< A campaign keeps a witness with it and one without.
  std::optional<bool> usual =
      {};  ///< That a failing case has it, or lacks it, goes without saying.
};

/// How rows are written.
enum class Form {
  numbers,  ///< One row, or `none`.
  flag,     ///< `yes` is one empty row.
  paths,    ///< JSON lists of points.
};

/// A case that is like another, and how it differs.
struct Image {
  Rows input;
  std::string how;
};

struct Shape {
  std::string_view key;         ///< Its name in a witness.
  std::string_view parameters;  ///< Of a script's function.
  std::string_view window_name = "window";
  /// What the points of a case are called, unless they are the vertices of paths.
  std::array<std::string_view, 2> point_names = {};
  Form form;
  bool is_region = false;  ///< Its paths are rings, and a script's function takes them all.
  std::size_t dimensions;
  std::uint64_t default_count;
  std::size_t block_size;  ///< The cases that a thread takes at a time.
  std::span<const Trait> traits;
  const AnswerForms& answer_forms = forms_of_pieces;
  Rows (*plain_case)();

  std::vector<std::string_view> (*families)(Range range);
  /// One of them, in any range, whose cases are of the sort that any subject is meant for.
  std::string_view everyday_family;
  /// A valid case of that family, and of the draw's type and range.
  Rows (*make)(std::string_view family, Draw& draw, std::uint64_t index);

  /// Whether finite rows whose last is an ordered window are a case.
  bool (*is_valid)(const Rows& input);
  unsigned (*skippable)(const Rows& input);
  /// Nearby cases that may be simpler. They need not be valid, or fit a type.
  std::vector<Rows> (*steps)(const Rows& input);
  /// The case mirrored, reversed and so on. A clipper should treat them all alike.
  std::vector<Image> (*images)(const Rows& input);

  /// Fails if the contract has a term under which that task of the shape cannot be judged.
  void (*check_terms)(std::string_view task, const Contract& contract);
  /// The nearest case that the contract's terms allow, which may be the case itself. Null if they
  /// allow every case.
  Rows (*within_terms)(Rows input, const Contract& contract) = nullptr;

  /// The words of --shapes that it takes, besides `any`. `within_terms` makes each case such a one.
  std::span<const Shapes> restrictions = {};
  /// The families under one of those. Null if they are the usual ones.
  std::vector<std::string_view> (*restricted_families)(Range range, Shapes shapes) = nullptr;
};

inline std::size_t vertices_of(const Shape& shape, const Rows& input) {
  return input.before_window().size() / shape.dimensions;
}

inline std::vector<std::string_view> families_of(const Shape& shape, const Contract& contract) {
  return contract.shapes == Shapes::any || shape.restricted_families == nullptr
             ? shape.families(contract.range)
             : shape.restricted_families(contract.range, contract.shapes);
}

/// A function as in clipcheck/plugin.h, of whichever task.
using AnyFunction = void (*)();

struct Task {
  std::string_view name;
  const Shape& shape;
  Form reply;
  std::size_t reply_numbers;  ///< For Form::numbers.
  std::span<const Kind> kinds;

  /// Calls the task's function on copies, so that it cannot alter the case. Returns its code.
  int (*call)(AnyFunction function, const Rows& input, Rows& answer);

  /// Every decision is exact. Without an answer, it gives only what it knows of the case.
  Verdict (*judge)(const Rows& input, const Rows* answer, const Contract& contract);

  /// A few words on what a subject with that finding does.
  std::string_view phantom, lost;

  /// What it did on that witness of a `phantom` or a `lost`. Empty if those words say it all.
  std::string (*describe_fault)(Kind kind, const Witness& witness) = [](Kind, const Witness&) {
    return std::string();
  };

  /// The promises that a subject can make about this task.
  Promises promises = {};
  /// Whether an answer that is right without `one` promise would break it.
  bool (*would_break)(const Promises& one, const Rows& input, const Rows& answer,
                      const Verdict& verdict, const Contract& contract) = nullptr;

  /// Where a contract changes what a case is, each sort of case has a Task. This tells them apart.
  std::string_view variant = {};
  const Task& (*variant_for)(const Contract& contract) = nullptr;

  [[nodiscard]] const Task& under(const Contract& contract) const {
    return variant_for != nullptr ? variant_for(contract) : *this;
  }
};

/// In a script. In C it follows `clipcheck_`.
inline std::string function_name(const Task& task) {
  std::string name(task.name);
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

/// By which `find_toolkit` finds just this task.
inline std::string key_of(const Task& task) { return std::string(task.name).append(task.variant); }

inline Rows right_answer(const Task& task, const Rows& input, const Contract& contract) {
  return task.judge(input, nullptr, contract).expected;
}

}  // namespace clipcheck
