#include "shapes/ray/task.hpp"

#include "base/error.hpp"
#include "base/types.hpp"
#include "shapes/plane/roles.hpp"
#include "shapes/plane/rows.hpp"

namespace clipcheck {
namespace {

/// Moves the bounds to a grid on which that holds. Equal positions move along, so contacts stay.
void make_centre_exact(Rows& input, std::size_t axis, const Contract& contract) {
  const std::size_t axes = bounds_of(input).size() / 2;
  const double low = bounds_of(input)[axis];
  const double high = bounds_of(input)[axis + axes];
  if (has_exact_centre(low, high, contract.type)) return;
  for (std::size_t i = axis; i < input.values.size(); i += axes) {
    double& v = input.values[i];
    const bool is_position = i / axes != 1 || contract.ray.extent == Extent::segment;
    if (is_position && (v == low || v == high)) v = with_exact_centre(v, low, high, contract.type);
  }
}

}  // namespace

void check_ray_terms(std::string_view task, const Contract& contract) {
  refuse_convex_terms(task, contract);
  const RayTerms& ray = contract.ray;
  if (contract.type == Type::i32) fail("the ray tasks take --type f64 or f32");
  if (ray.dimensions != 2 && ray.dimensions != 3) fail("--dim is 2 or 3");
  if (ray.unit && ray.extent == Extent::segment)
    fail("--unit is for a ray or a line; a segment has an end, and no direction");
  if (ray.inside != Inside::zero && ray.extent == Extent::line)
    fail("--inside is for a ray or a segment; a line has no start");
  if (contract.conventions.allow_reversal || contract.conventions.allow_regrouping)
    fail("--allow reversal and regrouping are not for the ray tasks");
}

Rows within_ray_terms(Rows input, const Contract& contract) {
  const std::size_t axes = bounds_of(input).size() / 2;
  for (std::size_t axis = 0; contract.conventions.centred_window && axis < axes; ++axis)
    make_centre_exact(input, axis, contract);
  if (contract.ray.extent == Extent::segment) return input;
  const std::span direction(input.values.data() + axes, axes);
  Extended length = 0;
  for (const double v : direction) length += Extended(v) * v;
  length = sqrt(length);
  if (length == 0) return input;
  Extended factor = 1;
  if (contract.ray.unit) {
    if (fabs(length - 1) > (contract.type == Type::f64 ? 0x1p-52 : 0x1p-23)) factor = 1 / length;
  } else {
    // A direction so short that t would overflow has no right answer in the type.
    const Extended reach =
        std::max(largest_magnitude(input[0].first(axes)), largest_magnitude(input[1]));
    while (length * factor * magnitudes(contract.type).greatest < 8 * reach) factor *= 0x1p16;
  }
  if (factor == 1) return input;
  for (double& v : direction) v = fit(saturated(v * factor), contract.type, contract.range);
  return input;
}

}  // namespace clipcheck
