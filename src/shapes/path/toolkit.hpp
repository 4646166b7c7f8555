// What the toolkits of paths share.
#pragma once

#include "clipcheck/plugin.h"
#include "shapes/path/rows.hpp"
#include "shapes/plane/scalar.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const char embedded_paths[];

inline constexpr std::string_view path_corpus_head = "{\"clipcheck corpus format\": 1}\n";

/// `answer` is one member of a JSON object.
std::string path_corpus_row(const Task& task, const CorpusEntry& entry, const std::string& answer);

CppCase paths_in_cpp(const Rows& input, const Contract& contract);

/// `compute` gives the paths of a case's answer.
template <class Compute>
Function answering_paths(Compute compute) {
  return [compute](const Rows& input, Rows& answer) {
    answer = rows_of(compute(path_case_of(input)));
    return CLIPCHECK_VISIBLE;
  };
}

/// Calls `clipper(points, window, out)` on each of a case's paths, in the scalar of `type`.
template <class Clipper>
Function exact_on_each_path(Type type, Clipper clipper) {
  return with_scalar(type, [clipper]<class T>(T) {
    return answering_paths([clipper](const PathCase& c) {
      Paths<double> all;
      Paths<T> out;
      for (const Path path : each_path(c.paths)) {
        std::vector<Point<T>> points;
        for (const Point<double>& p : path) points.push_back(convert<T>(p));
        clipper(points, convert<T>(c.window), out);
        for (const std::size_t end : out.ends) all.ends.push_back(all.points.size() + end);
        for (const Point<T>& p : out.points) all.points.push_back(convert<double>(p));
      }
      return all;
    });
  });
}

/// A piece of one point is a point, and several pieces are a multi-geometry or a collection.
Geometry lines_of(const Rows& answer, bool is_ours);

/// Moves, adds, drops or snaps a vertex, or changes the window or the whole.
PathCase mutated(PathCase c, Mutator& mutator);

std::vector<Picture> draw_polyline(const Task& task, const Witness& witness);
std::vector<Picture> draw_polygon(const Task& task, const Witness& witness);

}  // namespace clipcheck
