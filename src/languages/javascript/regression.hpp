#pragma once

#include "languages/regression.hpp"

namespace clipcheck {

std::string javascript_regression_test(const Regression& t);

}  // namespace clipcheck
