#include "repair/patch.hpp"

#include <fmt/format.h>

#include "base/files.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t context_lines = 3;

/// Each with its line end.
std::vector<std::string_view> lines_with_ends(std::string_view text) {
  std::vector<std::string_view> lines;
  for (; !text.empty(); text.remove_prefix(lines.back().size()))
    lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
  return lines;
}

std::string with_edits(std::string text, std::vector<const Edit*> edits) {
  std::sort(edits.begin(), edits.end(),
            [](const Edit* a, const Edit* b) { return a->source.begin > b->source.begin; });
  for (const Edit* edit : edits)
    text.replace(edit->source.begin, edit->source.end - edit->source.begin, edit->text);
  return text;
}

std::string marked(char mark, std::string_view line) {
  return mark + std::string(line) +
         (line.ends_with('\n') ? "" : "\n\\ No newline at end of file\n");
}

/// The hunks of a unified diff. The texts have equally many lines, since no edit adds or drops one.
std::string hunks(std::string_view old_text, std::string_view new_text) {
  const auto before = lines_with_ends(old_text);
  const auto after = lines_with_ends(new_text);
  std::vector<bool> shown(before.size());
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (before[i] == after[i]) continue;
    for (std::size_t j = i - std::min(i, context_lines); j <= i + context_lines && j < shown.size();
         ++j)
      shown[j] = true;
  }
  std::string text;
  for (std::size_t i = 0; i < before.size(); ++i) {
    const std::size_t start = i;
    std::string body;
    for (; i < before.size() && shown[i]; ++i)
      body += before[i] == after[i] ? marked(' ', before[i])
                                    : marked('-', before[i]) + marked('+', after[i]);
    if (!body.empty())
      text += fmt::format("@@ -{0},{1} +{0},{1} @@\n{2}", start + 1, i - start, body);
  }
  return text;
}

/// A file's name in a header. A tab ends it, unless it is quoted as in C.
std::string header_name(const std::string& name) {
  std::string escaped;
  for (const unsigned char c : name) {
    const bool is_special = c < ' ' || c == '"' || c == '\\';
    escaped += is_special ? fmt::format("\\{:03o}", c) : std::string(1, static_cast<char>(c));
  }
  return escaped == name ? name + '\t' : '"' + escaped + '"';
}

/// The repository that holds the files, or else the nearest folder that does.
fs::path folder_for(std::span<const Edit> edits) {
  const auto holds_all = [&](const fs::path& folder) {
    return std::all_of(edits.begin(), edits.end(),
                       [&](const Edit& edit) { return is_within(edit.source.path, folder); });
  };
  if (holds_all(fs::current_path())) return fs::current_path();
  fs::path nearest = fs::path(edits[0].source.path).parent_path();
  while (!holds_all(nearest)) nearest = nearest.parent_path();
  for (fs::path folder = nearest; folder.has_relative_path(); folder = folder.parent_path()) {
    if (exists(folder / ".git")) return folder;
  }
  return nearest;
}

}  // namespace

std::vector<LineChange> changes_of(std::span<const Edit> edits, SourceFiles& sources) {
  std::map<SourceLine, std::vector<const Edit*>> by_line;
  for (const Edit& edit : edits) by_line[edit.line].push_back(&edit);
  std::vector<LineChange> changes;
  for (const auto& [line, own] : by_line) {
    const ByteRange& place = own[0]->source;
    const std::string text = read_file(place.path);
    const std::size_t start = text.find_last_of("\r\n", place.begin) + 1;
    const auto line_in = [&](const std::string& whole) {
      return whole.substr(start, whole.find_first_of("\r\n", start) - start);
    };
    unsigned number = 1;
    for (std::size_t i = 0; i < start; ++i)
      number += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n') ? 1 : 0;
    changes.push_back(
        {sources.name_of(place.path), number, line_in(text), line_in(with_edits(text, own))});
  }
  return changes;
}

Patch patch_of(std::span<const Edit> edits) {
  Patch patch{{}, folder_for(edits)};
  std::map<std::string, std::vector<const Edit*>> by_file;
  for (const Edit& edit : edits) by_file[edit.source.path].push_back(&edit);
  for (const auto& [path, own] : by_file) {
    const std::string text = read_file(path);
    const std::string name = fs::path(path).lexically_relative(patch.folder);
    patch.text += fmt::format("--- {}\n+++ {}\n{}", header_name("a/" + name),
                              header_name("b/" + name), hunks(text, with_edits(text, own)));
  }
  return patch;
}

}  // namespace clipcheck
