// The `out` of a plug-in function that answers with paths.
#pragma once

#include "clipcheck/plugin.h"
#include "task/rows.hpp"

namespace clipcheck {

class PathSink : public clipcheck_paths {
 public:
  explicit PathSink(Rows& answer) : clipcheck_paths(), answer_(answer) {
    add = add_point;
    end = end_path;
  }
  PathSink(const PathSink&) = delete;
  PathSink& operator=(const PathSink&) = delete;

  /// The last path need not be ended.
  ~PathSink() { end_path(this); }

 private:
  static void add_point(clipcheck_paths* out, double x, double y) {
    auto& values = static_cast<PathSink*>(out)->answer_.values;
    values.push_back(x);
    values.push_back(y);
  }

  static void end_path(clipcheck_paths* out) {
    Rows& answer = static_cast<PathSink*>(out)->answer_;
    if (answer.values.size() > (answer.empty() ? 0 : answer.ends.back())) answer.end_row();
  }

  Rows& answer_;
};

}  // namespace clipcheck
