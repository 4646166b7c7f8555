// τ: how far rounding may move a point. `magnitude` is the largest among a shape's coordinates.
#pragma once

#include "task/fields.hpp"
#include "task/verdict.hpp"

namespace clipcheck {

inline constexpr int tolerance_in_units = 16;
inline constexpr int integer_tolerance = 2;

template <class T>
T error_unit(double magnitude, Type type) {
  if (type == Type::i32) return T(1);
  // A product, because a subnormal operand is slow on x87.
  const T least = T(0x1p-149) * (type == Type::f64 ? T(0x1p-925) : T(1));
  return T(type == Type::f64 ? 0x1p-52 : 0x1p-23) * T(magnitude) + least;
}

template <class T>
T tolerance(double magnitude, const Contract& contract) {
  const T usual = contract.tolerance ? T(*contract.tolerance)
                  : contract.type == Type::i32
                      ? T(integer_tolerance)
                      : T(tolerance_in_units) * error_unit<T>(magnitude, contract.type);
  return std::max(usual, T(contract.conventions.epsilon));
}

/// The contract for a subject that computes with all of a case's coordinates, and not only with its
/// vertices. It rounds as coarsely as the largest of those others does.
inline Contract with_all_in_tolerance(Contract contract, Fields fields, const Rows& input) {
  for (const Field& field : fields) {
    if (field.role->has_vertices || field.form() == Form::whole) continue;
    const double largest = largest_coordinate(field, numbers_in(fields, field, input));
    contract.conventions.epsilon = saturated(tolerance<Extended>(largest, contract));
  }
  return contract;
}

/// Of an error of that `size`, in a scene that is `scene` across.
inline Severity severity_of(Extended size, Extended scene, Extended tau, Type type) {
  if (size <= (type == Type::i32 ? 1 : 1000) * tau) return Severity::hairline;
  if (size >= scene / 8) return Severity::large;
  return size >= scene / 1000 ? Severity::visible : Severity::small;
}

}  // namespace clipcheck
