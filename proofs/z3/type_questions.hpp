#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace clipcheck {

/// A template that asks what its type is may get other constants for the prover's scalar than for
/// `double`, in the same lines of code. Gives the first place that can ask, if there is one.
std::optional<std::string> question_about_the_type(const std::filesystem::path& source,
                                                   const std::string& flags);

}  // namespace clipcheck
