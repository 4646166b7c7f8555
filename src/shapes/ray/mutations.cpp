// Mutations that know the input is a ray and a box. Each works on one axis, or aims the ray anew.
#include "shapes/ray/toolkit.hpp"

#include "shapes/ray/task.hpp"
#include "task/draw.hpp"

namespace clipcheck {

Rows mutate_ray(const Task& task, const Rows& input, Mutator& mutator) {
  Draw& draw = mutator.draw;
  const std::size_t axes = axes_of(task);
  const bool is_segment = extent_of(task) == Extent::segment;
  RayCase c = ray_case_of(input);
  const std::size_t k = draw.between(0, static_cast<int>(axes) - 1);
  double& any = (*draw.pick(std::array{&c.origin, &c.direction, &c.min, &c.max}))[k];
  const auto face = [&](std::size_t axis) { return draw.chance(2) ? c.min[axis] : c.max[axis]; };
  switch (draw.between(0, 10)) {
    case 0:
      c.origin[k] = face(k);
      break;
    case 1:
      c.direction[k] = is_segment ? c.origin[k] : 0 * draw.sign();
      break;
    case 2:
      c.max[k] = c.min[k];
      break;
    case 3:
      any = draw.near(any);
      break;
    case 4:
      any += any * draw.with_exponent(-draw.precision(), 1);
      break;
    case 5:
      any = draw.chance(2) ? draw.between(-8, 8) : draw.value();
      break;
    case 6:
      for (std::size_t axis = 0; axis < axes; ++axis) {
        const double target = draw.chance(2) ? face(axis) : c.min[axis] / 2 + c.max[axis] / 2;
        c.direction[axis] = is_segment ? target : target - c.origin[axis];
      }
      break;
    case 7: {
      const double factor = draw.with_exponent(-8, 8);
      for (auto* part : {&c.origin, &c.direction, &c.min, &c.max}) (*part)[k] *= factor;
      break;
    }
    case 8:
      c.max[k] = c.min[k] + std::fabs(mutator.constant());
      break;
    default:
      any = mutator.constant();
  }
  return rows_of(c, axes);
}

}  // namespace clipcheck
