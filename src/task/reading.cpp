#include "task/reading.hpp"

#include <fmt/format.h>

#include "base/names.hpp"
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

void Reading::warn_once(const Lines& lines, const std::string& topic, const std::string& message) {
  if (topics_.insert(topic).second) {
    options.warn(fmt::format("{}:{}: {}", lines.name(), lines.number(), message));
  }
}

}  // namespace clipcheck
