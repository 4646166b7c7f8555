#pragma once

#include "languages/language.hpp"

namespace clipcheck {

extern const Language c_language;
extern const Language cpp_language;

}  // namespace clipcheck
