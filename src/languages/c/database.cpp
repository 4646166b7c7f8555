#include "languages/c/database.hpp"

#include <fnmatch.h>

#include <map>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// Whether it says what to write, would write into the project, or concerns only messages.
bool is_about_output(std::string_view word) {
  static const auto starts = split_words(
      "-o -M -Werror -pedantic-errors -flto -fprofile -fpie -fPIE --coverage -save-temps "
      "-fsanitize -gsplit -ftest-coverage -fdiagnostics -fcolor-diagnostics -ffile-prefix-map "
      "-fdebug-prefix-map -fmodule -fdeps -fdump -ftime-trace -fstack-usage -fpch -include-pch");
  return word == "-c" || std::any_of(starts.begin(), starts.end(),
                                     [&](auto start) { return word.starts_with(start); });
}

/// A source, what it is linked with, or a map of C++ modules that the build has not written yet.
bool is_input(const std::string& word) {
  return !word.starts_with('-') &&
         (is_source_file(word) || fnmatch("*.@(o|a|so|modmap)", word.c_str(), FNM_EXTMATCH) == 0);
}

/// The commands of a shell's line, each without its program's launchers.
std::vector<Words> commands_in(const Words& words) {
  std::vector<Words> commands(1);
  for (const std::string& word : words) {
    if (word == "&&" || word == ";" || word == "||" || word == "--") {
      commands.emplace_back();
    } else {
      commands.back().push_back(word);
    }
  }
  for (Words& command : commands) command = without_launchers(std::move(command));
  std::erase(commands, Words{});
  return commands;
}

/// Ninja also lists the commands that format, copy or scan a source.
bool compiles(const Words& command) {
  const auto has = [&](auto word) { return std::count(command.begin(), command.end(), word) > 0; };
  const std::string name = fs::path(command[0]).filename();
  const bool is_compiler =
      fnmatch("?(*-)@(cc|c++|gcc|g++|clang|clang++)?(-[0-9]*)", name.c_str(), FNM_EXTMATCH) == 0;
  const bool is_shell = fnmatch("@(sh|bash|dash|python*)", name.c_str(), FNM_EXTMATCH) == 0;
  return (is_compiler || (has("-c") && !is_shell)) && !has("-E");
}

/// An option for the preprocessor in its usual spelling, with its value as a second word. Nothing
/// for any other option.
std::optional<Words> usual_spelling(const Words& option) {
  constexpr std::pair<std::string_view, const char*> spellings[] = {
      {"-include-pch", "-include-pch"},
      {"--include-directory-after", "-idirafter"},
      {"--include-directory", "-I"},
      {"--include", "-include"},
      {"--imacros", "-imacros"},
      {"--define-macro", "-D"},
      {"--undefine-macro", "-U"},
      {"-include", "-include"},
      {"-imacros", "-imacros"},
      {"-isystem", "-isystem"},
      {"-iquote", "-iquote"},
      {"-idirafter", "-idirafter"},
      {"-I", "-I"},
      {"-D", "-D"},
      {"-U", "-U"}};
  for (const auto& [spelling, usual] : spellings) {
    if (!option[0].starts_with(spelling)) continue;
    std::string value = option.size() > 1 ? option[1] : option[0].substr(spelling.size());
    if (option.size() == 1 && spelling.starts_with("--")) value.erase(0, 1);  // The `=`.
    return usual[2] == '\0' ? Words{usual + value} : Words{usual, value};
  }
  return std::nullopt;
}

/// Each option with its value. The preprocessor's are in their usual spelling, even those that
/// `-Wp,`, `-Xpreprocessor` or `-Xclang` hands on, which come last as they do in the compiler.
std::vector<Words> options_in(const Words& words) {
  std::vector<Words> options;
  std::map<std::string, Words> handed_on;  // By the option that hands them on.
  for (const Words& option : grouped(words)) {
    if (option[0].starts_with("-Wp,")) {
      const auto parts = split_words(std::string_view(option[0]).substr(4), ",");
      for (std::size_t i = 0; i < parts.size(); ++i) {
        // Here these two take the name of the file to write.
        const bool takes_file = parts[i] == "-MD" || parts[i] == "-MMD";
        handed_on["-Xpreprocessor"].emplace_back(takes_file ? "-MF" : parts[i]);
      }
    } else if (option[0] == "-Xpreprocessor" || option[0] == "-Xclang") {
      handed_on[option[0]].push_back(option.back());
    } else {
      options.push_back(usual_spelling(option).value_or(option));
    }
  }
  for (const auto& [hander, inner] : handed_on) {
    for (const Words& option : grouped(inner)) {
      if (const auto usual = usual_spelling(option)) {
        options.push_back(*usual);
      } else if (!option[0].starts_with("-M")) {
        for (const std::string& word : option) options.push_back({hander, word});
      }
    }
  }
  return options;
}

/// A unity build generates a source in the build folder that has only `#include` lines.
std::vector<fs::path> sources_in(const fs::path& source, const fs::path& build_folder) {
  std::vector<fs::path> sources{source};
  if (!is_within(source, real_path(build_folder)) || !is_regular_file(source)) return sources;
  const std::string text = read_file(source);
  for (const std::string_view line : split_words(text, "\r\n")) {
    const auto parts = split_words(line, "\"<>");
    if (line.starts_with("#include") && parts.size() > 1 && is_source_file(parts[1]))
      sources.push_back(real_path(source.parent_path() / parts[1]));
  }
  return sources;
}

std::optional<Compilation> compilation_by(const Words& command, const fs::path& source,
                                          const fs::path& folder) {
  const fs::path program = command[0];
  Unit unit{source,
            folder,
            {program.has_parent_path() ? folder / program : program},
            {},
            language_of(source) == &cpp_language ||
                program.filename().string().find("++") != std::string::npos};
  fs::path object = source.stem().string() + ".o";
  const Words words = with_response_files({command.begin() + 1, command.end()}, folder);
  for (const Words& option : options_in(words)) {
    const std::string& name = option[0];
    const std::string value = option.size() > 1 || name.size() < 2 ? option.back() : name.substr(2);
    if (name.starts_with("-o")) object = value;
    if (name.starts_with("-x")) {
      if (value.ends_with("-header")) return std::nullopt;
      unit.is_cpp = value != "c";
    } else if (!is_about_output(name) && !is_input(name)) {
      unit.options.insert(unit.options.end(), option.begin(), option.end());
    }
  }
  return Compilation{std::move(unit), folder / object, {}};
}

std::optional<Compilation> read_entry(const nlohmann::json& entry, const fs::path& base) {
  fs::path folder = base / entry.at("directory").get<std::string>();
  const fs::path source = real_path(folder / entry.at("file").get<std::string>());
  if (!is_source_file(source)) return std::nullopt;
  const Words words = entry.contains("arguments")
                          ? entry["arguments"].get<Words>()
                          : command_words(entry.at("command").get<std::string>());
  for (const Words& command : commands_in(words)) {
    if (command[0] == "cd") folder /= command.back();
    if (!compiles(command)) continue;
    auto found = compilation_by(command, source, folder);
    if (found) found->sources = sources_in(source, base);
    return found;
  }
  return std::nullopt;
}

/// CMake writes no database for a project that compiles nothing.
bool was_asked_of_cmake(const fs::path& folder) {
  const fs::path cache = folder / "CMakeCache.txt";
  if (!is_regular_file(cache)) return false;
  const std::string text = read_file(cache);
  const auto lines = split_words(text, "\r\n");
  return std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
    return fnmatch("CMAKE_EXPORT_COMPILE_COMMANDS:*=@(ON|1|TRUE|YES)", std::string(line).c_str(),
                   FNM_EXTMATCH | FNM_CASEFOLD) == 0;
  });
}

}  // namespace

std::vector<Compilation> read_database(const fs::path& path) {
  constexpr auto if_header_only =
      "If it has only headers, leave out -p and name their folder, as in --flags=-Iinclude.";
  const fs::path file = is_directory(path) ? path / "compile_commands.json" : path;
  if (!exists(file) && was_asked_of_cmake(file.parent_path()))
    fail("-p: the project in {} compiles no source. {}", path.string(), if_header_only);
  if (!exists(file)) {
    fail(
        "-p: there is no {}. CMake writes it with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON, and "
        "`bear -- make` does for any build. {}",
        file.string(), if_header_only);
  }
  std::vector<Compilation> compilations;
  try {
    for (const auto& entry : nlohmann::json::parse(read_file(file))) {
      if (auto found = read_entry(entry, absolute(file).parent_path()))
        compilations.push_back(std::move(*found));
    }
  } catch (const nlohmann::json::exception& error) {
    fail("{} is not a list of compile commands: {}", file.string(), printable(error.what()));
  }
  if (compilations.empty()) {
    fail(
        "{} lists no C or C++ source of the project. {} If bear wrote it, clean the project and "
        "build it again.",
        file.string(), if_header_only);
  }
  return compilations;
}

}  // namespace clipcheck
