#include "shapes/ray/traits.hpp"

namespace clipcheck {

Traits traits_of(const RayCourse& course, const RayTruth& truth) {
  Traits bits = 0;
  int count = 0;
  const auto add = [&](std::initializer_list<bool> holds) {
    for (const bool one : holds) bits |= Traits{one} << count++;
  };
  const RayView& c = course.c;
  const auto on_some_axis = [&](const auto& holds) {
    return holds(0) || holds(1) || (c.axes() == 3 && holds(2));
  };
  const double size = course.magnitude();
  const bool meets = truth.contact != Contact::none;
  const Passage line = course.within(0);
  const bool is_level =
      on_some_axis([&](int k) { return c.origin(k) == c.low(k) || c.origin(k) == c.high(k); });
  const auto& run = course.run;
  add({size > 1e3, size > 1e6, size > 1e18, size < 1e-4, size < 1e-18});
  add({on_some_axis([&](int k) { return c.low(k) == c.high(k); }),
       on_some_axis([&](int k) { return c.high(k) - c.low(k) < 1e-6 * size; })});
  add({!meets, truth.contact == Contact::touch, truth.contact == Contact::along,
       truth.contact == Contact::inside, truth.on_max_side});
  add({truth.starts_inside, truth.starts_inside && is_level, is_level,
       !line.is_empty() && line.to < 0, meets && !truth.leaves,
       !line.is_empty() && line.from > course.extent().to, course.speed == 0});
  add({on_some_axis([&](int k) { return run[k] == 0; }),
       on_some_axis([&](int k) { return run[k] == 0 && std::signbit(c.second(k)); }) &&
           c.extent != Extent::segment,
       on_some_axis([&](int k) { return run[k] != 0 && fabs(run[k]) < 1e-6 * course.speed; }),
       on_some_axis([&](int k) { return run[k] != 0 && fabs(run[k]) < 1e-6; }),
       fabs(run[0] * run[0] + run[1] * run[1] + run[2] * run[2] - 1) > 1e-6});
  for (std::size_t k = 0; k < c.axes(); ++k) {
    const Passage slab = course.slab(k, 0);
    const bool crosses = meets && run[k] != 0;
    add({crosses && !truth.starts_inside && slab.from == line.from,
         crosses && truth.leaves && slab.to == line.to, run[k] == 0, 0 > run[k], 0 < run[k]});
  }
  return bits;
}

}  // namespace clipcheck
