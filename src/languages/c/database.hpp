// Reads compile_commands.json.
#pragma once

#include "languages/c/compile.hpp"

namespace clipcheck {

/// Only quotes and backslashes are special in a database's `command`.
Words command_words(std::string_view command);

/// Each source, with its object. `path` is that file, or its folder.
std::vector<std::pair<Unit, std::filesystem::path>> read_database(
    const std::filesystem::path& path);

}  // namespace clipcheck
