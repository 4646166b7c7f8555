// The tasks on convex figures: convex, plane, frustum, triangle-hit, overlap and iou.
#pragma once

#include "reference/convex_truth.hpp"
#include "task/task.hpp"

namespace clipcheck::convex {

/// One for each task. The last two have rotated boxes for their case.
enum class Problem { window, plane, frustum, box, overlap, iou };

/// What it takes to read a case of a task.
struct Setting {
  Problem problem;
  ConvexTerms terms = {};

  [[nodiscard]] bool is_of_boxes() const { return problem >= Problem::overlap; }
  [[nodiscard]] bool gives_pieces() const { return problem < Problem::box; }

  /// The numbers of a point, without and with those that it carries.
  [[nodiscard]] std::size_t own_axes() const {
    return problem == Problem::frustum ? 4 : problem == Problem::window || is_of_boxes() ? 2 : 3;
  }
  [[nodiscard]] std::size_t axes() const { return own_axes() + terms.carry; }
};

/// The variant of the default terms.
const Task& task_of(Problem problem);
Setting setting_of(const Task& task);

/// For any setting but those of rotated boxes. The view points into `input`.
ConvexView figure_of(const Setting& setting, const Rows& input);

inline BoxesView boxes_of(const Setting& setting, const Rows& input) {
  return {input[0], input[1], setting.terms};
}

/// As an equation, such as "z = -w".
std::string border_name(const Setting& setting, std::size_t half_space);

/// "x", or for what a point carries, "carried number 2".
std::string axis_name(std::size_t axis, std::size_t own_axes);

}  // namespace clipcheck::convex
