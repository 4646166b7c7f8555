#include "task/reading.hpp"

#include <fmt/ranges.h>

#include "base/error.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "base/types.hpp"

namespace clipcheck {

double Reading::value(double v, std::string_view what, const Lines& lines, std::uint64_t line) {
  const double near = fit(v, options.type);
  if (near == v) return v;
  // The largest float is printed as 3.4028235e38, which is a little more.
  if (options.type != Type::f32 || near == 0 || std::fabs(v) >= 0x1.ffffffp127) {
    lines.refuse(
        line,
        fmt::format("{} is {}, which does not fit --type {}; the nearest value that does is {}",
                    what, v, name_of(options.type), near));
  }
  if (!topics_.contains("f32")) {
    warn_once(
        lines, "f32",
        fmt::format("{} is read as the nearest float, {}, and so is each number like it", v, near));
  }
  return near;
}

std::vector<double> Reading::window(std::vector<double> own, const Lines& lines, std::uint64_t line,
                                    std::size_t axes) {
  if (!own.empty() && !options.window.empty() && own != options.window)
    warn_once(lines, "window",
              "this row has a window of its own, which is used instead of --window");
  if (own.empty()) own = options.window;
  const char* form = axes == 2 ? "xmin ymin xmax ymax" : "xmin ymin zmin xmax ymax zmax";
  if (own.empty()) {
    lines.refuse(line, fmt::format("there is no window; put one in the row, or pass --window {}",
                                   fmt::join(split_words(form), ",")));
  }
  if (own.size() != 2 * axes)
    lines.refuse(line, fmt::format("the window has {} numbers; a window is {}", own.size(), form));
  for (double& v : own) v = value(v, "a bound of the window", lines, line);
  for (std::size_t k = 0; k < axes; ++k) {
    if (own[k] > own[k + axes])
      lines.refuse(line, fmt::format("the window has min > max; a window is {}", form));
  }
  return own;
}

void Reading::require_axes(std::size_t axes) const {
  if (!options.window.empty() && options.window.size() != 2 * axes)
    fail("--window has {} numbers, and here the task needs {}", options.window.size(), 2 * axes);
}

void Reading::warn_once(const Lines& lines, const std::string& topic, const std::string& message) {
  if (topics_.insert(topic).second) {
    options.warn(fmt::format("{}:{}: {}", lines.name(), lines.number(), message));
  }
}

}  // namespace clipcheck
