// The promises about the form of a polygon's answer. docs/findings.md is their specification.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/task.hpp"

namespace clipcheck {

/// The first of the `wanted` promises that the answer breaks beyond what rounding explains, or
/// nothing. `right` is the right answer, which turns as the input does.
std::optional<std::pair<Kind, Harm>> flaw_of_form(const PathCase& c, const Paths<double>& answer,
                                                  const Paths<double>& right,
                                                  const Contract& contract, const Promises& wanted);

/// For each ring, the shell that it is a hole of, or itself. Rings must not cross.
std::vector<std::size_t> owners_of(const Paths<double>& rings);

}  // namespace clipcheck
