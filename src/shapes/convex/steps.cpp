#include "shapes/convex/steps.hpp"

#include "shapes/convex/boxes.hpp"

namespace clipcheck::convex {
namespace {

/// The points of a row at those places.
Rows with_points(const Rows& input, std::size_t row, std::size_t axes, std::size_t count,
                 const std::function<std::size_t(std::size_t)>& place) {
  const ConvexView old{input[row], axes};
  std::vector<double> numbers;
  for (std::size_t i = 0; i < count; ++i) {
    const Row p = old.point(place(i) % old.count());
    numbers.insert(numbers.end(), p.begin(), p.end());
  }
  return with_row(input, row, numbers);
}

std::size_t rows_of_points(const Setting& setting) {
  return setting.problem == Problem::window ? 2 : 1;
}

Rows mirrored(const Setting& setting, Rows input, std::size_t axis) {
  const std::size_t axes = setting.axes();
  const bool is_plane = setting.problem == Problem::plane;
  for (std::size_t i = axis; i < (is_plane ? input[0] : input.all()).size(); i += axes)
    input.values[i] = 0 - input.values[i];
  double* second = input.values.data() + input[0].size();
  if (is_plane) second[axis] = 0 - second[axis];
  if (setting.problem == Problem::box) std::swap(second[axis], second[axis + 3]);
  for (std::size_t row = 0; row < 2 && setting.problem == Problem::window; ++row) {
    const std::size_t count = input[row].size() / 2;
    input = with_points(input, row, 2, count, [=](std::size_t i) { return count - i; });
  }
  return input;
}

/// A fault that comes of rounding shows on some angles and sizes and not on others. So many are
/// tried, in ways that keep what the boxes have in common.
void add_box_steps(std::vector<Rows>& steps, const Rows& input, const ConvexTerms& terms) {
  const TurnedBox a(input[0]);
  const TurnedBox b(input[1]);
  const double right = right_angle(terms);
  for (const int quarters : {-4, -2, -1, 1, 2, 4}) {
    steps.push_back(rows_of(a.respelt(quarters, terms), b));
    steps.push_back(rows_of(a, b.respelt(quarters, terms)));
    steps.push_back(rows_of(a.respelt(quarters, terms), b.respelt(quarters, terms)));
  }
  const Point<double> h = a.heading(terms);
  const double along = (b.x - a.x) * h.x + (b.y - a.y) * h.y;
  const double across = (b.y - a.y) * h.x - (b.x - a.x) * h.y;
  for (int k = 0; k < 90; ++k) {
    TurnedBox one = a;
    TurnedBox other = b;
    one.angle = terms.angle == AngleUnit::degrees ? k : (k - 30) / 10.0;
    other.angle = one.angle + (b.angle - a.angle);
    const Point<double> centre = one.at(along, across, terms);
    other.x = centre.x;
    other.y = centre.y;
    steps.push_back(rows_of(one, other));
  }
  for (const double unit : {right, 1.0, 0.1, 0.01, 0.001}) {
    Rows& next = steps.emplace_back(input);
    for (const std::size_t i : {4, 9})
      next.values[i] = unit < 1 ? std::rint(next.values[i] / unit) / std::rint(1 / unit)
                                : std::rint(next.values[i] / unit) * unit;
  }
  for (const double size : {a.width, a.height, b.width, b.height}) {
    for (int k = 1; k < 30; ++k) {
      Rows& next = steps.emplace_back(input);
      for (const std::size_t i : {2, 3, 7, 8})
        next.values[i] = next.values[i] == size ? k : next.values[i];
    }
  }
}

/// The plane moves with the points, and its numbers are scaled together.
void add_plane_steps(std::vector<Rows>& steps, const Rows& input, std::size_t axes) {
  const std::size_t end = input[0].size();
  for (std::size_t i = 0; i < end && end < 64; ++i) {
    if (i % axes >= 3) continue;
    Rows& next = steps.emplace_back(input);
    for (std::size_t j = i % axes; j < end; j += axes) next.values[j] -= input.values[i];
    next.values.back() += input[1][i % axes] * input.values[i];
  }
  for (const double divisor : input[1].first(3)) {
    for (const double whole : {0, 1, 2, 3}) {
      Rows& next = steps.emplace_back(input);
      for (double& v : std::span(&next.values[end], 4)) {
        v /= std::fabs(divisor);
        if (whole > 0) v = std::rint(v * whole) + 0.0;
      }
    }
  }
}

}  // namespace

Rows with_row(const Rows& input, std::size_t row, Row numbers) {
  Rows next;
  for (std::size_t r = 0; r < input.size(); ++r) next.add(r == row ? numbers : input[r]);
  return next;
}

std::vector<Image> images_of(const Setting& setting, const Rows& input) {
  std::vector<Image> images;
  if (setting.is_of_boxes() || setting.problem == Problem::window)
    images.push_back({{input[1], input[0]}, "with the two exchanged"});
  constexpr std::array mirrors{"mirrored left to right", "mirrored top to bottom"};
  for (std::size_t axis = 0; axis < mirrors.size(); ++axis) {
    Rows next = setting.is_of_boxes() ? input : mirrored(setting, input, axis);
    for (std::size_t i = 0; i < 10 && setting.is_of_boxes(); ++i) {
      if (i % 5 == axis || i % 5 == 4) next.values[i] = 0 - next.values[i];
    }
    images.push_back({std::move(next), mirrors.at(axis)});
  }
  if (setting.is_of_boxes()) return images;
  const std::size_t count = input[0].size() / setting.axes();
  images.push_back({with_points(input, 0, setting.axes(), count, [](auto i) { return i + 1; }),
                    "with its points listed from the second"});
  return images;
}

std::vector<Rows> steps_from(const Setting& setting, const Rows& input) {
  std::vector<Rows> steps;
  for (Image& image : images_of(setting, input)) steps.push_back(std::move(image.input));
  if (setting.is_of_boxes()) add_box_steps(steps, input, setting.terms);
  if (setting.problem == Problem::plane) add_plane_steps(steps, input, setting.axes());
  for (std::size_t row = 0; row < rows_of_points(setting) && setting.gives_pieces(); ++row) {
    const std::size_t axes = setting.axes();
    const std::size_t count = input[row].size() / axes;
    if (count <= 3) continue;
    steps.push_back(with_points(input, row, axes, (count + 1) / 2, [](auto i) { return 2 * i; }));
    for (std::size_t gone = 0; gone < count; gone += 1 + count / 32) {
      steps.push_back(
          with_points(input, row, axes, count - 1, [=](auto i) { return i < gone ? i : i + 1; }));
    }
  }
  // Polygons that share a vertex lose it together.
  for (std::size_t i = 0; setting.problem == Problem::window && i < input[0].size() && i < 64;
       i += 2) {
    Rows& next = steps.emplace_back();
    for (const Row row : {input[0], input[1]}) {
      for (std::size_t j = 0; j < row.size(); j += 2) {
        if (row[j] != input[0][i] || row[j + 1] != input[0][i + 1])
          next.values.insert(next.values.end(), {row[j], row[j + 1]});
      }
      next.end_row();
    }
  }
  return steps;
}

}  // namespace clipcheck::convex
