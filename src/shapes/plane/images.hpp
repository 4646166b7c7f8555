#pragma once

#include "shapes/plane/rows.hpp"
#include "task/task.hpp"

namespace clipcheck {

/// The case mirrored along each axis, and with each two axes exchanged.
inline std::vector<Image> reflections(const Rows& input) {
  constexpr std::array mirrors{"mirrored left to right", "mirrored top to bottom",
                               "mirrored front to back"};
  constexpr std::array exchanges{"with x and y exchanged", "with y and z exchanged",
                                 "with x and z exchanged"};
  const std::size_t axes = bounds_of(input).size() / 2;
  const std::size_t count = input.values.size();
  std::vector<Image> images;
  for (std::size_t axis = 0; axis < axes; ++axis) {
    auto& values = images.emplace_back(Image{input, mirrors.at(axis)}).input.values;
    for (std::size_t i = axis; i < count; i += axes) values[i] = 0 - values[i];
    std::swap(values[count - axes + axis], values[count - 2 * axes + axis]);
  }
  for (std::size_t axis = 0; axis < (axes == 2 ? 1 : axes); ++axis) {
    auto& values = images.emplace_back(Image{input, exchanges.at(axis)}).input.values;
    for (std::size_t i = 0; i < count; i += axes)
      std::swap(values[i + axis], values[i + (axis + 1) % axes]);
  }
  return images;
}

}  // namespace clipcheck
