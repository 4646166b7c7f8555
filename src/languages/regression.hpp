// What a regression test is made from. Each language's folder has its template. But for C++, which
// has the judge itself, a test stands alone: it calls the subject on the witness, and checks the
// one thing that was wrong.
#pragma once

#include <string>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// With `_` for each `-`.
std::string identifier(std::string_view name);

struct Regression {
  const Task& task;
  const Contract& contract;
  Kind kind;
  const Witness& witness;
  std::string file;        ///< The subject's, without its folder.
  std::string own_import;  ///< As in Definitions.

  std::string name = "witness_of_" + identifier(name_of(kind));
  std::string function = function_name(task);
  /// A region has many right forms, so its test is of the point that was wrong.
  bool is_region = task.reply == Form::rings;

  /// For an area or pieces, all that the test checks.
  std::optional<Assertion> assertion =
      toolkit_of(task).assertion != nullptr
          ? toolkit_of(task).assertion(task, kind, witness, contract)
          : std::nullopt;

  /// That the assertion's number, called `value`, is in its range. `both` is the word for "and".
  [[nodiscard]] std::string in_range(std::string_view value, std::string_view both = "&&") const;

  /// Whether no test that stands alone can tell that it is mended.
  [[nodiscard]] bool needs_judge() const;

  /// Enough for any rounding, and less than the error of a fault.
  [[nodiscard]] double slack() const;

  /// The case, as a script's function takes it.
  [[nodiscard]] std::string arguments() const;

  [[nodiscard]] std::string expected() const {
    return format_numbers(witness.expected.all(), ", ");
  }

  /// The subject's own way to be imported, or else `usual`.
  [[nodiscard]] std::string import(const std::string& usual) const;
};

std::string c_regression_test(const Regression& t);
std::string cpp_regression_test(const Regression& t);

std::string python_regression_test(const Regression& t);

std::string javascript_regression_test(const Regression& t);

}  // namespace clipcheck
