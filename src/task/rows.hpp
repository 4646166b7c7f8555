// Cases and answers as the pipeline sees them: rows of numbers, whose meaning is the task's.
#pragma once

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <span>

namespace clipcheck {

using Row = std::span<const double>;

/// A case has the rows of its fields, in order. An answer without rows says that nothing is
/// visible.
struct Rows {
  boost::container::small_vector<double, 8> values;
  boost::container::small_vector<std::uint32_t, 2> ends;

  Rows() = default;
  Rows(std::initializer_list<Row> rows) {
    for (const Row row : rows) add(row);
  }

  [[nodiscard]] std::size_t size() const { return ends.size(); }
  [[nodiscard]] bool empty() const { return ends.empty(); }
  [[nodiscard]] Row all() const { return {values.data(), values.size()}; }
  Row operator[](std::size_t i) const {
    const std::size_t start = i == 0 ? 0 : ends[i - 1];
    return all().subspan(start, ends[i] - start);
  }

  void add(Row row) {
    for (const double v : row) values.push_back(v);
    end_row();
  }

  void end_row() { ends.push_back(static_cast<std::uint32_t>(values.size())); }

  [[nodiscard]] bool is_finite() const {
    return std::all_of(values.begin(), values.end(), [](double v) { return std::isfinite(v); });
  }

  friend bool operator==(const Rows& a, const Rows& b) {
    return a.values == b.values && a.ends == b.ends;
  }
};

inline double largest_magnitude(Row values) {
  double largest = 0;
  for (const double v : values) largest = std::max(largest, std::fabs(v));
  return largest;
}

}  // namespace clipcheck
