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

  /// Says it with the present line, unless that topic has been spoken of.
  void warn_once(const Lines& lines, const std::string& topic, const std::string& message);

  ReadOptions options;

 private:
  std::set<std::string> topics_;
};

}  // namespace clipcheck
