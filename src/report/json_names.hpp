#pragma once

#include "base/names.hpp"
#include "task/verdict.hpp"

namespace clipcheck {

template <>
inline constexpr std::array<std::string_view, 4> names<Severity>{"hairline", "small", "visible",
                                                                 "large"};

}  // namespace clipcheck
