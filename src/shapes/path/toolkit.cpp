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
  return {"PathCase", fmt::format("{{{{{}}}, {{{}}}}}, {{{}}}", c_points(input.before_window(), 2),
                                  c_ends(input), c_numbers(input.window()))};
}

}  // namespace clipcheck
