#include "languages/source_files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <fstream>
#include <sstream>

#include "base/files.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// Compilers and interpreters end a line at LF, CR or both.
std::vector<std::string> lines_in(std::istream&& stream) {
  std::vector<std::string> lines;
  for (std::string text; std::getline(stream, text);) {
    if (text.ends_with('\r')) text.pop_back();
    std::size_t start = 0;
    for (std::size_t end; (end = text.find('\r', start)) != std::string::npos; start = end + 1)
      lines.push_back(text.substr(start, end - start));
    lines.push_back(text.substr(start));
  }
  return lines;
}

}  // namespace

fs::path real_path(const fs::path& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(fs::absolute(path), error);
  return error ? fs::absolute(path) : real;
}

SourceFiles::SourceFiles(const fs::path& subject) : subject_(subject) {
  paths_[names_[real_path(subject)] = subject] = real_path(subject);
}

void SourceFiles::supply(const std::string& path, const std::string& text) {
  lines_[name_of(path)] = lines_in(std::istringstream(text));
}

const std::string& SourceFiles::name_of(const std::string& path) {
  if (const auto known = names_.find(path); known != names_.end()) return known->second;
  const fs::path real = real_path(path);
  const auto [entry, is_new] = names_.try_emplace(real, real);
  if (is_new) {
    if (!abbreviated_.empty() && is_within(real, abbreviated_)) {
      entry->second = real.filename();
    } else if (is_within(real, fs::current_path())) {
      entry->second = real.lexically_relative(fs::current_path());
    }
    paths_[entry->second] = real;
  }
  return names_[path] = entry->second;
}

void SourceFiles::set_aside(const std::string& path, std::string_view reason) {
  lines_[name_of(path)] = {};
  remarks_.insert(
      fmt::format("No line of {} is named or edited, since {}.", name_of(path), reason));
}

std::optional<SourceLine> SourceFiles::line(const std::string& path, unsigned number) {
  const std::string& name = name_of(path);
  const auto [entry, is_new] = lines_.try_emplace(name);
  if (is_new) entry->second = lines_in(std::ifstream(path_of(name)));
  if (number == 0 || number > entry->second.size()) return std::nullopt;
  const std::string_view start = std::string_view(entry->second[number - 1]).substr(0, 1000);
  const std::string text = fmt::to_string(fmt::join(split_words(start), " "));
  if (text.find_first_not_of("{}()[];, ") == std::string::npos || text == "} else {" ||
      text == "else" || text.starts_with("//") || text.starts_with("/*")) {
    return std::nullopt;
  }
  return SourceLine{name, number, printable(text.substr(0, 200))};
}

std::vector<SourceLine> SourceFiles::lines_naming(const std::string& path, std::string_view name) {
  line(path, 0);  // Reads the file.
  std::vector<SourceLine> found;
  unsigned number = 0;
  for (const std::string& text : lines_[name_of(path)]) {
    const auto words = split_words(text, " \t!\"#%&'()*+,-./:;<=>?@[\\]^`{|}~");
    const auto one = line(path, ++number);
    const bool is_comment = one && (one->text.starts_with("* ") || one->text.starts_with("# "));
    if (one && !is_comment && std::count(words.begin(), words.end(), name) != 0)
      found.push_back(*one);
  }
  return found;
}

}  // namespace clipcheck
