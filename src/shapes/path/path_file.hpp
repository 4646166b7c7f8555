// The polylines or polygons in a file of geometries, as cases.
#pragma once

#include <deque>

#include "geometries/file.hpp"

namespace clipcheck {

/// How a task takes a geometry's paths.
struct PathRules {
  /// The cases in one part of a geometry. Sets `objection` if they are not valid.
  std::vector<Paths<double>> (*cases_of)(const Task& task, const Paths<double>& paths,
                                         std::string& objection);
  /// Adds any fields that follow the window, or refuses the row. May be null.
  void (*complete)(Rows& input, const Feature& feature, const Lines& lines) = nullptr;
};

class PathFile final : public CaseReader {
 public:
  PathFile(const Task& task, PathRules rules, Lines lines, ReadOptions options);

  std::optional<Rows> next() override;
  [[nodiscard]] std::string field(std::string_view name) const override;
  [[nodiscard]] std::uint64_t line() const override { return last_.line; }
  [[nodiscard]] bool continues() const override { return last_.continues; }
  [[nodiscard]] std::string left_out() const override;
  Lines& lines() override { return file_.lines(); }

 private:
  struct Waiting {
    Rows input;
    std::uint64_t line = 0;
    std::string origin, reason;
    bool continues = false;
  };

  void take(const Feature& feature);
  void take(const Feature& feature, const Geometry& member);
  bool admits(const Feature& feature, std::string name, const std::string& objection);

  const Task& task_;
  PathRules rules_;
  bool needs_area_ = task_.shape.fields[0].form() == Form::rings;
  GeometryFile file_;
  Reading& reading_ = file_.reading;
  std::uint64_t invalid_ = 0;
  std::string first_invalid_;
  std::deque<Waiting> waiting_;
  Waiting last_;
};

}  // namespace clipcheck
