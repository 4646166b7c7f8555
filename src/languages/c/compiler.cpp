#include "languages/c/compiler.hpp"

#include <fmt/format.h>

#include <map>
#include <mutex>

#include "base/text.hpp"
#include "hosts/process.hpp"

namespace clipcheck {
namespace {

/// What the compiler says when it preprocesses an empty file. Each question is asked once.
Output asked(const Words& compiler, Words options, bool is_cpp = false) {
  static std::mutex mutex;
  static std::map<Words, Output> answers;
  options.insert(options.begin(), compiler.begin(), compiler.end());
  options.insert(options.begin(), {"env", "LC_ALL=C"});
  options.insert(options.end(), {"-w", "-E", "-x", is_cpp ? "c++" : "c", "/dev/null"});
  const std::lock_guard lock(mutex);
  if (!answers.contains(options)) answers.emplace(options, run_for_output(options));
  return answers.at(options);
}

/// The names for -std of the standard that these macros show, and then those of the earlier ones.
/// A draft's name is known to more versions of each compiler than the final one.
Words standards_up_to(std::string_view macros, bool is_cpp) {
  using Years = std::vector<std::pair<long, std::string_view>>;
  // Each has the least value that its drafts give to the macro.
  const Years years =
      is_cpp ? Years{{202303, "2c"}, {202003, "2b"}, {201704, "2a"}, {201403, "17"},
                     {201104, "14"}, {199712, "11"}, {0, "98"}}
             : Years{{201711, "2x"}, {201113, "17"}, {199902, "11"}, {199410, "99"}, {0, "89"}};
  const std::string_view macro = is_cpp ? "#define __cplusplus " : "#define __STDC_VERSION__ ";
  const std::size_t at = macros.find(macro);
  const long version = at == macros.npos ? 0 : std::strtol(&macros[at + macro.size()], nullptr, 10);
  const bool is_strict = macros.find("#define __STRICT_ANSI__ ") != macros.npos;
  Words options;
  for (const auto& [least, name] : years) {
    if (least <= version)
      options.push_back(
          fmt::format("-std={}{}{}", is_strict ? "c" : "gnu", is_cpp ? "++" : "", name));
  }
  return options;
}

Words defaults_for(const Words& compiler, const Unit& unit) {
  Words question{"-dM", "-v"};
  std::copy_if(unit.options.begin(), unit.options.end(), std::back_inserter(question),
               [](const std::string& word) { return word.starts_with("-std") || word == "-ansi"; });
  const Output answer = asked(unit.compiler, question, unit.is_cpp);
  if (answer.status != 0) return {};
  Words options;
  for (const std::string& standard : standards_up_to(answer.text, unit.is_cpp)) {
    if (options.empty() && asked(compiler, {standard}, unit.is_cpp).status == 0)
      options.push_back(standard);
  }
  bool is_listing = false;
  for (const std::string_view line : split_words(answer.text, "\n")) {
    if (is_listing && line.starts_with(" /"))
      options.insert(options.end(), {"-idirafter", std::string(line.substr(1))});
    if (!line.starts_with(' ')) is_listing = line.starts_with("#include <...> search starts");
  }
  return options;
}

}  // namespace

bool is_usable(const Words& compiler) { return asked(compiler, {"-fno-finite-loops"}).status == 0; }

bool is_clang(const Words& compiler) {
  return asked(compiler, {"-dM"}).text.find("#define __clang__ ") != std::string::npos;
}

Unit translated(Unit unit, const Words& compiler) {
  if (unit.compiler == compiler) return unit;
  const Words defaults = defaults_for(compiler, unit);
  Words kept;
  for (const Words& option : grouped(unit.options)) {
    // Both compilers take defines and paths, and some of those paths are relative.
    const bool is_common = option[0].size() > 1 &&
                           std::string_view("DUIi").find(option[0][1]) != std::string_view::npos;
    if (is_common || asked(compiler, option, unit.is_cpp).status == 0)
      kept.insert(kept.end(), option.begin(), option.end());
  }
  kept.insert(kept.end(), defaults.begin(), defaults.end());
  unit.options = std::move(kept);
  unit.compiler = compiler;
  return unit;
}

}  // namespace clipcheck
