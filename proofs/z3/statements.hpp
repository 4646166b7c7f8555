// Which statements of a source file a function can reach, read from the compiler's assembly.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace clipcheck {

/// Says where a template is other code for doubles than for the prover's symbols, as after
/// `if constexpr` on the type, or in an overload. `task` names its entry points.
std::optional<std::string> code_only_for_doubles(const std::filesystem::path& source,
                                                 const std::string& flags, const std::string& task);

}  // namespace clipcheck
