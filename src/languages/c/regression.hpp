#pragma once

#include "languages/regression.hpp"

namespace clipcheck {

std::string c_regression_test(const Regression& t);
std::string cpp_regression_test(const Regression& t);

}  // namespace clipcheck
