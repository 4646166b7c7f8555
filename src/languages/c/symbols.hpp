// What a shared library still needs.
#pragma once

#include "languages/c/compile.hpp"

namespace clipcheck {

/// The symbols that the library wants from elsewhere.
Words wanted_by(const std::filesystem::path& library);

/// Those of them that neither its libraries nor its server define.
Words missing_from(const std::filesystem::path& library);

std::string demangled(const std::string& symbol);

}  // namespace clipcheck
