// What ray cases can share.
#pragma once

#include "shapes/ray/course.hpp"
#include "task/task.hpp"

namespace clipcheck {

inline constexpr auto ray_traits = std::to_array<Trait>({
    {"above-1e3", "a position is above 1000", "no position is above 1000"},
    {"above-1e6", "a position is above 1e6"},
    {"above-1e18", "a position is above 1e18"},
    {"below-1e-4", "all positions are within 1e-4 of zero"},
    {"below-1e-18", "all positions are within 1e-18 of zero"},
    {"flat-window", "the box has no thickness", "the box has thickness", true, false},
    {"thin-window", "the box is far thinner than the positions are large"},
    {"miss", "the ray misses the box", "the ray meets the box", true, false},
    {"touch", "the ray meets the box in one point", "", true},
    {"along", "the ray runs in the plane of a face", "", true},
    {"interior", "the ray meets the interior", "the ray stays out of the interior", false, true},
    {"max-side", "the contact is on the face of a maximum"},
    {"origin-inside", "the origin is in the box", "the origin is outside the box", true},
    {"origin-on-surface", "the origin is on the surface"},
    {"origin-level", "the origin is level with a face"},
    {"behind", "the box is behind the origin"},
    {"ends-inside", "the segment ends in the box"},
    {"falls-short", "the segment stops short of the box"},
    {"zero-length", "the segment has no length", "", true},
    {"still", "a component of the direction is zero", "no component of the direction is zero",
     true},
    {"negative-zero", "a component of the direction is -0"},
    {"near-parallel", "the ray is nearly parallel to a face"},
    {"tiny-run", "a component of the direction is under 1e-6, but not zero"},
    {"not-unit", "the direction's length is not 1"},
    {"enters-x", "the ray enters through an x face"},
    {"leaves-x", "the ray leaves through an x face"},
    {"still-x", "the direction's x is zero"},
    {"falling-x", "the direction's x is negative"},
    {"rising-x", "the direction's x is positive"},
    {"enters-y", "the ray enters through a y face"},
    {"leaves-y", "the ray leaves through a y face"},
    {"still-y", "the direction's y is zero"},
    {"falling-y", "the direction's y is negative"},
    {"rising-y", "the direction's y is positive"},
    {"enters-z", "the ray enters through a z face"},
    {"leaves-z", "the ray leaves through a z face"},
    {"still-z", "the direction's z is zero"},
    {"falling-z", "the direction's z is negative"},
    {"rising-z", "the direction's z is positive"},
});

Traits traits_of(const RayCourse& course, const RayTruth& truth);

}  // namespace clipcheck
