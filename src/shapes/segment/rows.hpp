// Segment cases and answers as rows.
#pragma once

#include "clipcheck/case.hpp"
#include "shapes/plane/rows.hpp"

namespace clipcheck {

inline Rows rows_of(const Case& c) { return {coordinates(c.segment), coordinates(c.window)}; }
inline Rows rows_of(const Answer& answer) { return answer ? Rows{coordinates(*answer)} : Rows(); }

inline Rows rows_of(const std::optional<Interval<double>>& t) {
  return t ? Rows{std::array{t->enter, t->leave}} : Rows();
}

inline Answer answer_of(const Rows& rows) {
  if (rows.empty()) return std::nullopt;
  const auto& v = rows.values;
  return Segment<double>{{v[0], v[1]}, {v[2], v[3]}};
}

inline Case case_of(const Rows& input) {
  const auto& v = input.values;
  return {{{v[0], v[1]}, {v[2], v[3]}}, window_of(input)};
}

}  // namespace clipcheck
