// Calls a function of clipcheck/plugin.h, with the arguments that its declaration asks for.
#pragma once

#include <tuple>
#include <type_traits>

#include "clipcheck/plugin.h"
#include "task/task.hpp"

namespace clipcheck {

/// Gives each parameter its argument, by its type. The function gets a copy of the case, so that it
/// cannot alter it.
class PluginArguments : clipcheck_paths, clipcheck_sink {
 public:
  // NOLINTNEXTLINE(modernize-pass-by-value): to move a short case is to copy it.
  PluginArguments(const Task& task, const Rows& input, Rows& answer)
      : clipcheck_paths{add_point, end_path},
        clipcheck_sink{add_vertex, end_piece},
        task_(task),
        input_(input),
        answer_(answer) {
    // An area starts as 0. Any other `out` that is left unwritten is a finding.
    out_.fill(task.answers_an_area ? 0 : NAN);
  }

  template <class Parameter>
  Parameter next() {
    const Fields fields = task_.shape.fields;
    if constexpr (std::is_same_v<Parameter, const double*>) {
      return numbers_in(fields, fields[taken_++], input_).data();
    } else if constexpr (std::is_same_v<Parameter, int>) {
      return static_cast<int>(*next<const double*>());
    } else if constexpr (std::is_same_v<Parameter, const std::size_t*>) {
      return (ends_ = vertex_ends(fields, input_)).data();
    } else if constexpr (std::is_same_v<Parameter, std::size_t>) {
      const Field& last = fields[taken_ - 1];
      return last.form() == Form::rings ? ends_.size()
                                        : numbers_in(fields, last, input_).size() / last.axes;
    } else if constexpr (std::is_same_v<Parameter, double*>) {
      return out_.data();
    } else {
      return this;
    }
  }

  /// Completes the answer, and returns the function's `code`.
  int finish(int code) {
    if (is_nested(task_.reply)) {
      end_path(this);  // The last one need not be ended.
    } else if (code == CLIPCHECK_VISIBLE || task_.answers_an_area) {
      answer_.add(Row(out_).first(task_.reply_numbers));
    }
    return code;
  }

 private:
  static void add_point(clipcheck_paths* out, double x, double y) {
    auto& values = static_cast<PluginArguments*>(out)->answer_.values;
    values.push_back(x);
    values.push_back(y);
  }

  static void end_path(clipcheck_paths* out) {
    Rows& answer = static_cast<PluginArguments*>(out)->answer_;
    if (answer.values.size() > (answer.empty() ? 0 : answer.ends.back())) answer.end_row();
  }

  static void add_vertex(clipcheck_sink* out, const double* point) {
    auto& self = *static_cast<PluginArguments*>(out);
    self.answer_.values.insert(self.answer_.values.end(), point, point + self.task_.reply_numbers);
  }

  static void end_piece(clipcheck_sink* out) { end_path(static_cast<PluginArguments*>(out)); }

  const Task& task_;
  Rows input_;
  Rows& answer_;
  std::size_t taken_ = 0;
  std::vector<std::size_t> ends_;
  std::array<double, 4> out_;
};

/// Task::call, for a function of that type.
template <class Declared>
int call_plugin(const Task& task, AnyFunction function, const Rows& input, Rows& answer) {
  PluginArguments arguments(task, input, answer);
  const auto call = [&]<class... Parameters>(int (*typed)(Parameters...)) {
    // In braces, the arguments are taken in order.
    return std::apply(typed, std::tuple<Parameters...>{arguments.next<Parameters>()...});
  };
  return arguments.finish(call(reinterpret_cast<Declared*>(function)));
}

}  // namespace clipcheck
