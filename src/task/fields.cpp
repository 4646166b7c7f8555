#include "task/fields.hpp"
#include <utility>

namespace clipcheck {
namespace {

constexpr std::size_t most_fuzzed_vertices = 40;

/// The numbers of a case whose nested fields each have that many vertices.
std::size_t width_with(Fields fields, std::size_t vertices) {
  std::size_t width = 0;
  for (const Field& field : fields) width += field.width != 0 ? field.width : vertices * field.axes;
  return width;
}

std::size_t nested_fields(Fields fields) {
  return std::count_if(fields.begin(), fields.end(), [](const Field& f) { return f.width == 0; });
}

}  // namespace

bool has_layout(Fields fields, const Rows& input) {
  if (fields[0].form() == Form::rings ? input.size() < fields.size()
                                      : input.size() != fields.size())
    return false;
  return std::all_of(fields.begin(), fields.end(), [&](const Field& field) {
    const std::size_t size = numbers_in(fields, field, input).size();
    return field.width == 0 ? size % field.axes == 0 : size == field.width;
  });
}

std::size_t vertices_of(Fields fields, const Rows& input) {
  std::size_t count = 0;
  for (const Field& field : fields)
    count += field.role->has_vertices ? numbers_in(fields, field, input).size() / field.axes : 0;
  return count;
}

std::vector<std::size_t> vertex_ends(Fields fields, const Rows& input) {
  std::vector<std::size_t> ends(rows_of_first(fields, input));
  for (std::size_t r = 0; r < ends.size(); ++r) ends[r] = input.ends[r] / fields[0].axes;
  return ends;
}

double largest_coordinate(const Field& field, Row numbers) {
  double largest = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (field.quantity(i) != Quantity::other) largest = std::max(largest, std::fabs(numbers[i]));
  }
  return largest;
}

double largest_coordinate(Fields fields, const Rows& input) {
  double largest = 0;
  for (const Field& field : fields)
    largest = std::max(largest, largest_coordinate(field, numbers_in(fields, field, input)));
  return largest;
}

std::vector<double> to_fuzz_input(Fields fields, const Rows& input) {
  const std::size_t nested_rows = input.size() + nested_fields(fields) - fields.size();
  const Row fixed = input.all().last(width_with(fields, 0));
  std::vector<double> numbers(fixed.begin(), fixed.end());
  for (std::size_t r = 0; r < nested_rows; ++r) {
    if (r > 0) numbers.insert(numbers.end(), fields[0].axes, NAN);
    numbers.insert(numbers.end(), input[r].begin(), input[r].end());
  }
  return numbers;
}

Rows from_fuzz_input(Fields fields, std::vector<double> numbers) {
  numbers.resize(std::clamp(numbers.size(), width_with(fields, 1), most_fuzz_numbers(fields)));
  Rows input;
  const std::size_t axes = fields[0].axes;
  for (std::size_t i = width_with(fields, 0); i + axes <= numbers.size(); i += axes) {
    if (std::isnan(numbers[i])) continue;
    input.values.insert(input.values.end(), &numbers[i], &numbers[i] + axes);
    if (i + 2 * axes > numbers.size() || std::isnan(numbers[i + axes])) input.end_row();
  }
  while (fields[0].form() == Form::points && input.size() < nested_fields(fields)) input.end_row();
  for (Row rest = numbers; const Field& field : fields) {
    if (field.width != 0)
      input.add(std::exchange(rest, rest.subspan(field.width)).first(field.width));
  }
  return input;
}

std::size_t most_fuzz_numbers(Fields fields) { return width_with(fields, most_fuzzed_vertices); }

}  // namespace clipcheck
