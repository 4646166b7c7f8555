#include "shapes/plane/roles.hpp"

#include <fmt/format.h>

#include "base/types.hpp"

namespace clipcheck {
namespace {

std::string name_in_points(const Field& field, std::size_t place) {
  const char axis = "xyz"[place % field.axes];
  const std::size_t point = place / field.axes;
  return is_nested(field.form()) ? fmt::format("the {} of vertex {}", axis, point + 1)
                                 : fmt::format("{}'s {}", field.point_names.at(point), axis);
}

std::string name_in_box(const Field& field, std::size_t place) {
  return fmt::format("the {}'s {}{}", field.name, "xyz"[place % field.axes],
                     place < field.axes ? "min" : "max");
}

void order_bounds(std::span<double> box) {
  for (std::size_t low = 0, high = box.size() / 2; high < box.size(); ++low, ++high) {
    if (box[low] > box[high]) std::swap(box[low], box[high]);
  }
}

bool has_exact_size(double low, double high, Type type) {
  const double size = high - low;
  return fits(size, type) && size + low == high && high - size == low;
}

/// Rounded toward 0, to a multiple of 2^place.
double on_grid(double v, int place) { return std::ldexp(std::trunc(std::ldexp(v, -place)), place); }

bool is_box_exact(Row box, const Contract& contract) {
  const Conventions& conventions = contract.conventions;
  for (std::size_t low = 0, high = box.size() / 2; high < box.size(); ++low, ++high) {
    if ((conventions.sized_window && !has_exact_size(box[low], box[high], contract.type)) ||
        (conventions.centred_window && !has_exact_centre(box[low], box[high], contract.type)))
      return false;
  }
  return true;
}

/// Coordinates that equal a bound move along with it, so contacts stay contacts.
void make_box_exact(Rows& input, Row box, const Contract& contract) {
  const Type type = contract.type;
  const std::size_t axes = box.size() / 2;
  const std::size_t end = box.data() + box.size() - input.values.data();
  for (std::size_t axis = 0; axis < axes; ++axis) {
    const double low = box[axis];
    const double high = box[axis + axes];
    const bool for_centre =
        contract.conventions.centred_window && !has_exact_centre(low, high, type);
    const bool for_size =
        contract.conventions.sized_window && type != Type::i32 && !has_exact_size(low, high, type);
    for (std::size_t i = axis; i < end && (for_centre || for_size); i += axes) {
      double& v = input.values[i];
      if (v != low && v != high) continue;
      v = for_centre ? with_exact_centre(v, low, high, type)
                     : on_grid(v, std::ilogb(std::max(-low, high)) - (type == Type::f64 ? 51 : 22));
    }
  }
}

std::string size_of_box(const Field& field, Row box) {
  std::vector<double> sides(field.axes);
  for (std::size_t k = 0; k < field.axes; ++k) sides[k] = box[k + field.axes] - box[k];
  return fmt::format("a {} of {:.3g}", field.name, fmt::join(sides, " by "));
}

constexpr std::array of_a_count{Quantity::other};

}  // namespace

constinit const Role points_role{Form::numbers, {}, true, name_in_points};
constinit const Role path_role{Form::paths, {}, true, name_in_points};
constinit const Role rings_role{Form::rings, {}, true, name_in_points};

constinit const Role box_role{.form = Form::numbers,
                              .number_name = name_in_box,
                              .make_valid = order_bounds,
                              .is_allowed = is_box_exact,
                              .make_allowed = make_box_exact,
                              .describe_size = size_of_box};

constinit const Role count_role{
    .form = Form::whole,
    .quantities = of_a_count,
    .number_name = [](const Field& field,
                      std::size_t) { return fmt::format("the {}", field.name); },
    .make_valid = [](std::span<double> n) { n[0] = std::clamp(std::rint(n[0]), 1.0, 0x1p30); }};

bool has_exact_centre(double low, double high, Type type) {
  const double centre = fit(low / 2 + high / 2, type);
  const double half = fit(high / 2 - low / 2, type);
  return centre - half == low && centre + half == high && centre - low == half &&
         high - centre == half && low + half == centre && high - half == centre;
}

double with_exact_centre(double bound, double low, double high, Type type) {
  if (type == Type::i32) return bound == high ? high - 1 : low;
  return on_grid(bound, std::max(std::ilogb(std::max(-low, high)) - (type == Type::f64 ? 50 : 21),
                                 std::ilogb(magnitudes(type).least) + 1));
}

}  // namespace clipcheck
