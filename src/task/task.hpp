// All that it takes to try a subject on a task. Each folder of src/shapes fills these in, and they
// need no oracle but the rational one. toolkit.hpp has what only the command needs.
#pragma once

#include <string>
#include <string_view>

#include "task/verdict.hpp"

namespace clipcheck {

class Draw;

/// Something that a case may share with others. Baselines store its name.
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

struct Shape {
  std::string_view key;  ///< Its name in a witness.
  Form form;
  std::size_t dimensions;
  std::uint64_t default_count;
  std::size_t block_size;  ///< The cases that a thread takes at a time.
  std::span<const Trait> traits;
  Rows (*plain_case)();

  std::vector<std::string_view> (*families)(Range range);
  /// A valid case of that family, and of the draw's type and range.
  Rows (*make)(std::string_view family, Draw& draw, std::uint64_t index);

  /// Whether finite rows whose last is an ordered window are a case.
  bool (*is_valid)(const Rows& input);
  unsigned (*oddities)(const Rows& input);
  /// Nearby cases that may be simpler. They need not be valid, or fit a type.
  std::vector<Rows> (*steps)(const Rows& input);
};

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
};

inline Rows right_answer(const Task& task, const Rows& input, const Contract& contract) {
  return task.judge(input, nullptr, contract).expected;
}

}  // namespace clipcheck
