// What the files of clipcheck::testing share.
#pragma once

#include "task/reply.hpp"
#include "testing/testing.hpp"

namespace clipcheck::testing {

struct Clipper::Subject {
  const Task& task;
  /// It is given the variant of the task.
  std::function<int(const Task& variant, const Rows& input, Rows& answer)> function;

  [[nodiscard]] Reply ask(const Task& variant, const Rows& input) const {
    return clipcheck::ask(variant, std::bind_front(function, std::cref(variant)), input);
  }
};

template <class Plugin>
std::shared_ptr<const Clipper::Subject> of_plugin(const Task& task, Plugin plugin) {
  const auto call = [plugin](const Task& variant, const Rows& input, Rows& answer) {
    return variant.call(variant, reinterpret_cast<AnyFunction>(plugin), input, answer);
  };
  return std::make_shared<const Clipper::Subject>(Clipper::Subject{task, call});
}

/// `task` is one of those on convex shapes.
AnyCase convex_case_of(const Task& task, const Rows& input);

/// Throws std::invalid_argument unless the case is valid, and of fields with the task's keys.
Result check_rows(const Clipper& clipper, const Rows& input, Fields fields,
                  const Contract& contract, Grade require);

/// Of the named families, or of all.
rc::Gen<Rows> family_cases(const Shape& shape, const Contract& contract,
                           const std::vector<std::string_view>& wanted = {});

}  // namespace clipcheck::testing
