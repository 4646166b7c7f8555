// The programs and libraries that some commands need, and that a package does not hold. Each
// failure starts with `need`, such as "prove needs Z3", and names the Debian `packages` for it.
#pragma once

#include <string>
#include <vector>

namespace clipcheck {

/// Fails unless the program is on the PATH.
void require_tool(const std::string& program, std::string_view need, std::string_view packages);

/// Fails unless the loader finds each library of the program, which is the last word of `command`.
/// It is run without
/// arguments. Any words before it are settings for `env`.
void require_libraries(std::vector<std::string> command, std::string_view need,
                       std::string_view packages);

/// The setting, for `env`, under which the loader also looks for libraries in that folder.
std::string library_path_with(const std::string& folder);

}  // namespace clipcheck
