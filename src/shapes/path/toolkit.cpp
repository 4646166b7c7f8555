#include "shapes/path/toolkit.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "task/literals.hpp"
#include "task/text.hpp"

namespace clipcheck {

std::string path_corpus_row(const Task& task, const CorpusEntry& entry, const std::string& answer) {
  const std::string line = case_line(task.shape, entry.input);
  return fmt::format("{{\"task\": \"{}\", {}, {}, \"origin\": {}, \"reason\": {}}}\n", task.name,
                     line.substr(1, line.size() - 2), answer, json_text(entry.origin),
                     json_text(entry.reason));
}

CppCase paths_in_cpp(const Rows& input, const Contract& /*contract*/) {
  const Paths<double> paths = path_case_of(input).paths;
  return {"PathCase", fmt::format("{{{{{}}}, {{{}}}}}, {{{}}}",
                                  c_points(input.all().first(2 * paths.points.size()), 2),
                                  fmt::join(paths.ends, ", "), c_numbers(bounds_of(input)))};
}

Geometry lines_of(const Rows& answer, bool /*is_ours*/) {
  using Sort = Geometry::Type;
  const Paths<double> pieces = with_each_path(paths_of(answer), without_repeats);
  Geometry each;
  bool has_point = false;
  for (const Path piece : each_path(pieces)) {
    has_point |= piece.size() == 1;
    each.members.push_back({piece.size() == 1 ? Sort::point : Sort::line_string});
    add_path(each.members.back().paths, piece);
  }
  if (each.members.size() == 1) return each.members[0];
  if (has_point) return each;
  return {pieces.ends.empty() ? Sort::line_string : Sort::multi_line_string, pieces};
}

}  // namespace clipcheck
