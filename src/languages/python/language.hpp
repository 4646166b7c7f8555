#pragma once

#include "languages/language.hpp"

namespace clipcheck {

extern const Language python_language;

}  // namespace clipcheck
