// What the files of clipcheck::testing share.
#pragma once

#include "task/reply.hpp"
#include "testing/testing.hpp"

namespace clipcheck::testing {

struct Clipper::Subject {
  const Task& task;
  clipcheck::Function function;
};

/// Of the named families, or of all.
rc::Gen<Rows> family_cases(const Shape& shape, const Contract& contract,
                           const std::vector<std::string_view>& wanted = {});

}  // namespace clipcheck::testing
