#include "languages/c/database.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {
namespace fs = std::filesystem;

Words command_words(std::string_view command) {
  Words words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t i = 0; i < command.size(); ++i) {
    const char c = command[i];
    if (quote == 0 && std::isspace(static_cast<unsigned char>(c)) != 0) {
      in_word = false;
      continue;
    }
    if (!std::exchange(in_word, true)) words.emplace_back();
    if (c == '\\' && quote != '\'' && i + 1 < command.size()) {
      words.back() += command[++i];
    } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += c;
    }
  }
  return words;
}

namespace {

/// Whether it says what to write, or would write into the project.
bool is_about_output(std::string_view word) {
  constexpr std::array starts{"-M",
                              "-Wp,-M",
                              "-Werror",
                              "-flto",
                              "-fprofile",
                              "-fpie",
                              "-fPIE",
                              "--coverage",
                              "-save-temps",
                              "-fsanitize",
                              "-gsplit",
                              "-ftest-coverage",
                              "-fdiagnostics-color",
                              "-ffile-prefix-map",
                              "-fdebug-prefix-map",
                              "-fmodule"};
  return word == "-c" || word.starts_with("-o") ||
         std::any_of(starts.begin(), starts.end(),
                     [&](auto start) { return word.starts_with(start); });
}

std::pair<Unit, fs::path> read_entry(const nlohmann::json& entry, const fs::path& base) {
  const fs::path folder = base / entry.at("directory").get<std::string>();
  const Words words = entry.contains("arguments")
                          ? entry["arguments"].get<Words>()
                          : command_words(entry.at("command").get<std::string>());
  Unit unit{real_path(folder / entry.at("file").get<std::string>()), folder, {}, {}, false};
  fs::path object = entry.value("output", unit.source.stem().string() + ".o");
  std::size_t i = 0;
  while (i + 1 < words.size() && words[i].ends_with("cache")) ++i;
  unit.compiler = {words.at(i)};
  unit.is_cpp =
      language_of(unit.source) == &cpp_language || words[i].find("++") != std::string::npos;
  while (++i < words.size()) {
    Words group{words[i]};
    if (takes_value(words[i]) && i + 1 < words.size()) group.push_back(words[++i]);
    if (group[0] == "-o") object = group.back();
    if (group[0] == "-x") unit.is_cpp = group.back() != "c";
    const bool is_source = !group[0].starts_with('-') && is_source_file(group[0]);
    if (!is_source && group[0] != "-x" && !is_about_output(group[0]))
      unit.options.insert(unit.options.end(), group.begin(), group.end());
  }
  return {std::move(unit), folder / object};
}

}  // namespace

std::vector<std::pair<Unit, fs::path>> read_database(const fs::path& path) {
  std::vector<std::pair<Unit, fs::path>> entries;
  const fs::path file = is_directory(path) ? path / "compile_commands.json" : path;
  if (!exists(file)) {
    fail(
        "-p: there is no {}. CMake writes it with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON, and "
        "`bear -- make` does for any build",
        file.string());
  }
  try {
    for (const auto& entry : nlohmann::json::parse(read_file(file))) {
      auto [unit, object] = read_entry(entry, absolute(file).parent_path());
      if (!is_source_file(unit.source)) continue;
      entries.emplace_back(std::move(unit), std::move(object));
    }
  } catch (const nlohmann::json::exception& error) {
    fail("{} is not a list of compile commands: {}", file.string(), printable(error.what()));
  }
  if (entries.empty()) {
    fail("{} lists no C or C++ source. With bear, clean the project and build it again",
         file.string());
  }
  return entries;
}

}  // namespace clipcheck
