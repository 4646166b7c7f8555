// How a task declares its case. The pipeline shrinks, fuzzes, sends and stores a case by this
// declaration alone.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "clipcheck/case.hpp"
#include "task/rows.hpp"

namespace clipcheck {

/// How a field or a reply is laid out in rows, and written.
enum class Form {
  numbers,  ///< One row of a fixed width. A reply may also be `none`.
  whole,    ///< One whole number.
  flag,     ///< A reply of `yes` is one empty row.
  paths,    ///< Rows of points, written as nested lists. A field has one such row.
  rings,    ///< The same, but any number of closed ones, which are read by the even-odd rule.
  points,   ///< A field of one row of any number of points, written as one list of them.
  pieces,   ///< A reply that is written as paths are. Together they cover the answer once.
};

constexpr bool is_nested(Form form) { return form >= Form::paths; }

/// The shrinker moves positions together, and scales positions and lengths together. Those two are
/// the coordinates of a case.
enum class Quantity { position, length, other };

struct Field;

/// What a field's numbers mean. src/shapes/plane/roles.hpp has the roles. A function may be null.
struct Role {
  Form form;
  std::span<const Quantity> quantities = {};  ///< Of each number. Empty if all are positions.
  /// Whether they are the vertices of what is clipped, whose magnitude sets the tolerance.
  bool has_vertices = false;
  /// Such as "the y of vertex 3".
  std::string (*number_name)(const Field& field, std::size_t place);
  /// Changes any finite numbers into the nearest that the role allows, as by ordering two bounds.
  void (*make_valid)(std::span<double> numbers) = nullptr;
  /// Whether a convention that rules out some values leaves these.
  bool (*is_allowed)(Row numbers, const Contract& contract) = nullptr;
  /// Moves the case a little, so that `numbers`, which are a part of it, become allowed.
  void (*make_allowed)(Rows& input, Row numbers, const Contract& contract) = nullptr;
  /// Such as "a window of 4 by 4", to give the size of an error a scale.
  std::string (*describe_size)(const Field& field, Row numbers) = nullptr;
};

struct Field {
  std::string_view name;  ///< In a report's text.
  const Role* role;
  std::size_t axes;  ///< The coordinates of each point.
  /// Its numbers, or 0 for a nested form. Those come first, and only `points` may follow another.
  std::size_t width;
  std::string_view key = name;                       ///< In JSON.
  std::string_view parameter = name;                 ///< Of a script's function.
  std::array<std::string_view, 2> point_names = {};  ///< Such as "the origin".

  [[nodiscard]] Form form() const { return role->form; }
  [[nodiscard]] Quantity quantity(std::size_t place) const {
    return role->quantities.empty() ? Quantity::position : role->quantities[place];
  }
};

using Fields = std::span<const Field>;

/// The rows of the first field. Each other field has one.
inline std::size_t rows_of_first(Fields fields, const Rows& input) {
  return input.size() + 1 - fields.size();
}

/// All the numbers of one of the `fields`.
inline Row numbers_in(Fields fields, const Field& field, const Rows& input) {
  const std::size_t first_rows = rows_of_first(fields, input);
  if (&field != fields.data()) return input[first_rows + (&field - fields.data()) - 1];
  return input.all().first(first_rows == 0 ? 0 : input.ends[first_rows - 1]);
}

inline std::span<double> numbers_to_change(Fields fields, const Field& field, Rows& input) {
  const Row own = numbers_in(fields, field, input);
  return {input.values.data() + (own.data() - input.values.data()), own.size()};
}

/// Whether the rows are as many, and as wide, as the fields say.
bool has_layout(Fields fields, const Rows& input);

std::size_t vertices_of(Fields fields, const Rows& input);

/// The number of vertices up to the end of each row of the first field.
std::vector<std::size_t> vertex_ends(Fields fields, const Rows& input);

double largest_coordinate(const Field& field, Row numbers);
double largest_coordinate(Fields fields, const Rows& input);

/// A fuzzer's input has the fields of a fixed width first, and then the points of the nested ones,
/// with a point of NaN between rows. Campaigns store these, so the layout may never change.
std::vector<double> to_fuzz_input(Fields fields, const Rows& input);

/// Of any numbers. Those that are missing are 0. The result need not be a valid case.
Rows from_fuzz_input(Fields fields, std::vector<double> numbers);

std::size_t most_fuzz_numbers(Fields fields);

}  // namespace clipcheck
