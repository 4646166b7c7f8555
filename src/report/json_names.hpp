#pragma once

#include "base/names.hpp"
#include "task/verdict.hpp"

namespace clipcheck {

template <>
inline constexpr std::array<std::string_view, 4> names<Severity>{"hairline", "small", "visible",
                                                                 "large"};

/// The `language` of a subject without source.
inline constexpr std::string_view no_language = "other";

}  // namespace clipcheck
