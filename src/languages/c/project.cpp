#include "languages/c/project.hpp"

#include <cstdlib>
#include <nlohmann/json.hpp>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "languages/c/elf.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// Only quotes and backslashes are special in a database's `command`.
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

/// Its include paths, made absolute, and if `all`, also what changes the meaning of a header
/// or its arithmetic.
Words shared_options(const Unit& unit, bool all) {
  Words shared;
  const Words& words = unit.options;
  for (std::size_t i = 0; i < words.size(); ++i) {
    std::string option = words[i];
    std::string value = takes_value(option) && i + 1 < words.size() ? words[++i] : "";
    for (const std::string_view joined : {"-I", "-isystem", "-iquote"}) {
      if (value.empty() && option.starts_with(joined))
        value = std::exchange(option, joined).substr(joined.size());
    }
    const bool is_folder = option == "-I" || option == "-isystem" || option == "-iquote";
    if (is_folder) {
      shared.push_back(option + (unit.folder / value).lexically_normal().string());
    } else if (all && option == "-include") {
      shared.insert(shared.end(),
                    {option, exists(unit.folder / value) ? (unit.folder / value).string() : value});
    } else if (all && std::string_view("DUOfm").find(option[1]) != std::string_view::npos &&
               !option.starts_with("-fvisibility") && option != "-mllvm") {
      shared.push_back(option + value);
    } else if (all && (option.starts_with("-std=") || option == "-pthread")) {
      shared.push_back(option);
    }
  }
  return shared;
}

/// The files that a unit includes, in order, as far as they can be found.
std::vector<fs::path> included_by(const Unit& unit) {
  const std::string rule = run_for_output(command_for(unit, {"-MM", "-MG", unit.source})).text;
  std::vector<fs::path> files;
  for (const std::string& word : command_words(rule)) files.push_back(real_path(word));
  return files;
}

/// Empty if it is not on this machine, or too old for our options. A header may be audited without
/// it.
Words usable_compiler(const Unit& unit) {
  const fs::path name = unit.compiler[0];
  const std::string path = name.has_parent_path() ? unit.folder / name : name;
  const Words trial{"env", path, "-fno-finite-loops", "-E", "-x", "c", "/dev/null"};
  return run_for_output(trial).status == 0 ? Words{path} : Words{};
}

/// Under -flto, clang leaves bitcode in place of an object, and is asked to finish it.
std::vector<ElfSymbol> symbols_of(const fs::path& object, Unit unit) {
  if (const ElfFile file(object); file.is_elf()) return file.symbols();
  ScratchFolder scratch;
  const fs::path finished = scratch.new_path(".o");
  unit.options = {"-O0", "-w", "-c", "-x", "ir"};
  const bool is_made = run_for_output(command_for(unit, {object, "-o", finished})).status == 0;
  return is_made ? ElfFile(finished).symbols() : std::vector<ElfSymbol>{};
}

}  // namespace

Project::Project(const fs::path& path) {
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
      units_.push_back(std::move(unit));
      objects_.push_back(std::move(object));
    }
  } catch (const nlohmann::json::exception& error) {
    fail("{} is not a list of compile commands: {}", file.string(), printable(error.what()));
  }
  if (units_.empty()) {
    fail("{} lists no C or C++ source. With bear, clean the project and build it again",
         file.string());
  }
}

Unit Project::Likeness::unit_of(const fs::path& source) const {
  Unit unit = usual_unit(source, options);
  unit.options.erase(std::find(unit.options.begin(), unit.options.end(), unfused_option));
  if (!compiler.empty() && unit.is_cpp == is_cpp && std::getenv(is_cpp ? "CXX" : "CC") == nullptr)
    unit.compiler = compiler;
  return unit;
}

Project::Likeness Project::likeness_for(const fs::path& glue, const Words& flags) const {
  Words folders;
  std::set<std::string> seen;
  for (const Unit& unit : units_) {
    Words own = shared_options(unit, false);
    own.push_back("-iquote" + unit.source.parent_path().string());
    for (std::string& word : own) {
      if (seen.insert(word).second) folders.push_back(std::move(word));
    }
  }
  Words scouting = flags;
  scouting.insert(scouting.end(), folders.begin(), folders.end());
  const std::vector<fs::path> included = included_by(usual_unit(glue, scouting));
  const auto distance = [&](const Unit& unit) {
    const auto place = [&](const auto& matches) {
      return std::find_if(included.begin(), included.end(), matches) - included.begin();
    };
    return std::tuple(place([&](const fs::path& file) { return file == unit.source; }),
                      place([&](const fs::path& file) {
                        return file != real_path(glue) && file.stem() == unit.source.stem();
                      }),
                      place([&](const fs::path& file) {
                        return file != real_path(glue) &&
                               file.parent_path() == unit.source.parent_path();
                      }),
                      unit.is_cpp != (language_of(glue) == &cpp_language));
  };
  const Unit& model =
      *std::min_element(units_.begin(), units_.end(),
                        [&](const Unit& a, const Unit& b) { return distance(a) < distance(b); });
  // Without an -O of the project's, a compiler does not optimise, and GCC then fuses nothing.
  Words options{"-O0"};
  for (const Words& more : {shared_options(model, true), scouting})
    options.insert(options.end(), more.begin(), more.end());
  return {options, usable_compiler(model), model.is_cpp};
}

void Project::read_symbols() {
  definers_.emplace();
  std::map<std::string, std::size_t> unit_of;
  for (std::size_t i = 0; i < objects_.size(); ++i) {
    if (is_regular_file(objects_[i])) unit_of.emplace(objects_[i], i);
  }
  for (const auto& [object, unit] : unit_of) {
    for (const auto& [name, standing] : symbols_of(object, units_[unit])) {
      if (standing == ElfSymbol::Standing::defined) definers_->emplace(name, unit);
      if (standing == ElfSymbol::Standing::local)
        keepers_.emplace(name.substr(0, name.find('.')), unit);
    }
  }
}

const Unit* Project::definer_of(const std::string& symbol, const Unit& like) {
  if (!definers_) read_symbols();
  const auto unlikeness = [&](const Unit& unit) {
    const auto only_in = [](const Unit& a, const Unit& b) {
      return std::count_if(a.options.begin(), a.options.end(), [&](const std::string& word) {
        return word.starts_with("-D") && std::count(b.options.begin(), b.options.end(), word) == 0;
      });
    };
    return only_in(unit, like) + only_in(like, unit);
  };
  const Unit* best = nullptr;
  for (auto [at, end] = definers_->equal_range(symbol); at != end; ++at) {
    if (best == nullptr || unlikeness(units_[at->second]) < unlikeness(*best))
      best = &units_[at->second];
  }
  return best;
}

fs::path Project::keeper_of(const std::string& symbol) const {
  const auto found = keepers_.find(symbol);
  return found == keepers_.end() ? "" : units_[found->second].source;
}

std::size_t Project::missing_objects() const {
  return std::count_if(objects_.begin(), objects_.end(),
                       [](const fs::path& object) { return !exists(object); });
}

}  // namespace clipcheck
