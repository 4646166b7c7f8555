#include "languages/c/project.hpp"

#include <cstdlib>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "languages/c/database.hpp"
#include "languages/c/elf.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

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
  for (auto& [unit, object] : read_database(path)) {
    units_.push_back(std::move(unit));
    objects_.push_back(std::move(object));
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
