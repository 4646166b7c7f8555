#pragma once

#include "languages/language.hpp"

namespace clipcheck {

extern const Language javascript_language;
extern const Language typescript_language;

}  // namespace clipcheck
