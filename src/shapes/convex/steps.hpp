// Cases that are like a given one.
#pragma once

#include "shapes/convex/task.hpp"

namespace clipcheck::convex {

/// Shape::images.
std::vector<Image> images_of(const Setting& setting, const Rows& input);

/// Shape::steps.
std::vector<Rows> steps_from(const Setting& setting, const Rows& input);

/// The case with those numbers in place of one row's.
Rows with_row(const Rows& input, std::size_t row, Row numbers);

}  // namespace clipcheck::convex
