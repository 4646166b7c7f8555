#pragma once

#include "languages/regression.hpp"

namespace clipcheck {

std::string python_regression_test(const Regression& t);

}  // namespace clipcheck
