// What every reader of case files does alike.
#pragma once

#include <set>

#include "task/toolkit.hpp"

namespace clipcheck {

class Reading {
 public:
  explicit Reading(ReadOptions given) : options(std::move(given)) {}

  /// `v`, or for f32 the nearest float. Fails, naming `what` it is, if the type cannot hold it.
  double value(double v, std::string_view what, const Lines& lines, std::uint64_t line);

  /// That of a row which may have `own`. Fails if there is none, or if it is not one.
  std::vector<double> window(std::vector<double> own, const Lines& lines, std::uint64_t line,
                             std::size_t axes = 2);

  /// Fails if --window is not of that many axes.
  void require_axes(std::size_t axes) const;

  /// Says it with the present line, unless that topic has been spoken of.
  void warn_once(const Lines& lines, const std::string& topic, const std::string& message);

  /// Says once that those columns or members have no effect, if there are any.
  void warn_of_unread(const Lines& lines, const std::string& names) {
    if (!names.empty())
      warn_once(lines, names, "these are no part of a case, and are left out: " + names);
  }

  ReadOptions options;

 private:
  std::set<std::string> topics_;
};

}  // namespace clipcheck
