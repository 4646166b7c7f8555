// What the cases of a task on convex figures can share.
#pragma once

#include "shapes/convex/scene.hpp"

namespace clipcheck::convex {

std::span<const Trait> traits_of(const Setting& setting);

Traits traits_of(const Setting& setting, const Scene& scene, const ConvexTruth& truth);
Traits traits_of(const Setting& setting, const Rows& input, const BoxesTruth& truth);

}  // namespace clipcheck::convex
