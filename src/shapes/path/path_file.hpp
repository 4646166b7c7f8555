// Files of polylines and polygons: JSON lines, WKT, GeoJSON and tables. docs/formats.md has the
// details.
#pragma once

#include <deque>

#include "geometries/table.hpp"
#include "task/reading.hpp"

namespace clipcheck {

/// How a task takes a geometry's paths.
struct PathRules {
  bool needs_area;
  /// The cases in one part of a geometry. Sets `objection` if they are not valid.
  std::vector<Paths<double>> (*cases_of)(const Paths<double>& paths, std::string& objection);
};

class PathFile final : public CaseReader {
 public:
  PathFile(const Task& task, PathRules rules, Lines lines, ReadOptions options);

  std::optional<Rows> next() override;
  [[nodiscard]] std::string field(std::string_view name) const override;
  [[nodiscard]] std::uint64_t line() const override { return last_.line; }
  [[nodiscard]] bool continues() const override { return last_.continues; }
  [[nodiscard]] std::string left_out() const override;
  Lines& lines() override { return scanner_.lines; }

 private:
  struct Waiting {
    Rows input;
    std::uint64_t line = 0;
    std::string origin, reason;
    bool continues = false;
  };

  bool read_row();
  void pass_over_title();
  void take(Feature geometry);
  void take(GeometryRow row);
  bool admits(const Feature& geometry, std::size_t part, const std::string& objection);

  const Task& task_;
  PathRules rules_;
  Scanner scanner_;
  Reading reading_;
  GeometryTable table_{reading_.options.decimal_mark};
  std::uint64_t invalid_ = 0;
  std::string first_invalid_;
  std::deque<Waiting> waiting_;
  Waiting last_;
  int title_lines_ = 0;
  bool has_row_ = false, is_table_ = false;
};

}  // namespace clipcheck
