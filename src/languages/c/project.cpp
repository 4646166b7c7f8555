#include "languages/c/project.hpp"

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "languages/c/compiler.hpp"
#include "languages/c/database.hpp"
#include "languages/c/symbols.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// Its include paths. If `all`, also every other option but those for warnings, debugging and
/// visibility. Paths are made absolute.
Words shared_options(const Unit& unit, bool all) {
  Words shared;
  for (Words option : grouped(unit.options)) {
    const auto is_one_of = [&](std::string_view names) {
      const auto starts = split_words(names);
      return std::any_of(starts.begin(), starts.end(),
                         [&](auto start) { return option[0].starts_with(start); });
    };
    if (is_one_of("-I -isystem -iquote -idirafter")) {
      const bool is_joined = option.size() == 1;
      const fs::path folder = unit.folder / (is_joined ? option[0].substr(2) : option[1]);
      shared.push_back((is_joined ? "-I" : option[0]) + folder.lexically_normal().string());
    } else if (all && (is_one_of("-Wno-") || !is_one_of("-W -pedantic -g -fvisibility"))) {
      if (is_one_of("-include -imacros -isysroot --sysroot -B") && option.size() > 1 &&
          exists(unit.folder / option[1]))
        option[1] = unit.folder / option[1];
      shared.insert(shared.end(), option.begin(), option.end());
    }
  }
  return shared;
}

/// The compilation whose source the glue includes first. Failing that, the one that shares its name
/// with an included file, or else its folder, or else the glue's language.
const Compilation& model_for(const Unit& glue, const std::vector<Compilation>& all) {
  std::vector<fs::path> included = included_by(glue);
  std::erase(included, real_path(glue.source));
  std::map<fs::path, std::size_t> by_path, by_stem, by_folder;
  for (std::size_t i = 0; i < included.size(); ++i) {
    by_path.emplace(included[i], i);
    by_folder.emplace(included[i].parent_path(), i);
    if (!is_within(included[i], "/usr/include")) by_stem.emplace(included[i].stem(), i);
  }
  const auto place = [](const auto& places, const fs::path& key) {
    return places.contains(key) ? places.at(key) : SIZE_MAX;
  };
  const Compilation* model = &all.front();
  std::tuple least(SIZE_MAX, SIZE_MAX, SIZE_MAX, true);
  for (const Compilation& compilation : all) {
    for (const fs::path& source : compilation.sources) {
      const std::tuple distance(source == real_path(glue.source) ? 0 : place(by_path, source),
                                place(by_stem, source.stem()),
                                place(by_folder, source.parent_path()),
                                compilation.unit.is_cpp != glue.is_cpp);
      if (distance < least) std::tie(least, model) = std::pair(distance, &compilation);
    }
  }
  return *model;
}

/// A project may have been configured on another machine.
Unit with_usable_compiler(const Unit& unit) {
  return is_usable(unit.compiler) ? unit : translated(unit, usual_compiler(unit.is_cpp));
}

bool is_accepted(const Unit& unit) {
  return run_for_output(command_for(unit, {"-fsyntax-only", "-x", unit.language(), unit.source}))
             .status == 0;
}

/// Nothing if the build has left no object there. Under -flto, clang leaves bitcode in its place,
/// and is asked to finish it.
std::optional<std::vector<ElfSymbol>> symbols_of(const fs::path& object, Unit unit) {
  if (!is_regular_file(object)) return std::nullopt;
  if (const ElfFile file(object); file.is_elf())
    return file.is_object() ? std::optional(file.symbols()) : std::nullopt;
  ScratchFolder scratch;
  const fs::path finished = scratch.new_path(".o");
  unit.options = {"-O0", "-w", "-c", "-x", "ir"};
  if (run_for_output(command_for(unit, {object, "-o", finished})).status != 0) return std::nullopt;
  return ElfFile(finished).symbols();
}

/// What the definition of a symbol may be written with, the likeliest first: `Box::clip`, then
/// `Box::Box` in case a macro defines it, then `clip`, for the method `geo::Box::clip(double)`.
Words spellings_of(const std::string& symbol) {
  std::string name;
  int depth = 0;
  for (const char c : demangled(symbol)) {
    if (c == '(' && depth == 0) break;
    depth += int{c == '<' || c == '['};
    if (depth == 0) name += c;
    depth -= int{depth > 0 && (c == '>' || c == ']')};
  }
  const auto words = split_words(name, ": ");
  if (words.empty()) return {symbol};  // It is in an anonymous namespace.
  const std::string last(words.back());
  if (symbol.starts_with("_ZT")) return {last + "::~", last + "::"};  // A vtable, or its type.
  if (words.size() == 1) return {last};
  const std::string scope = std::string(words[words.size() - 2]) + "::";
  return {scope + last, scope + std::string(words[words.size() - 2]), last};
}

}  // namespace

std::vector<Unit> Project::units_for(const std::vector<fs::path>& sources, const Words& flags) {
  Words more = flags;
  std::set<std::string> seen;
  for (const Compilation& compilation : compilations_) {
    Words own = shared_options(compilation.unit, false);
    for (const fs::path& source : compilation.sources)
      own.push_back("-iquote" + source.parent_path().string());
    for (std::string& word : own) {
      if (seen.insert(word).second) more.push_back(std::move(word));
    }
  }
  const Words scout = with_usable_compiler(compilations_[0].unit).compiler;
  const auto is_cpp = [](const fs::path& source) { return language_of(source) != &c_language; };
  model_ = &model_for(unit_with(scout, sources[0], more, is_cpp(sources[0])), compilations_);
  const Unit model = with_usable_compiler(model_->unit);
  Words options = shared_options(model, true);
  options.insert(options.end(), more.begin(), more.end());
  std::vector<Unit> units;
  for (const fs::path& source : sources) {
    Unit unit = unit_with(model.compiler, source, options, is_cpp(source));
    const bool names_standard = std::any_of(unit.options.begin(), unit.options.end(),
                                            [](auto& word) { return word.starts_with("-std="); });
    // The glue may be written in a later C++ than the project's compiler takes by default.
    if (unit.is_cpp && !names_standard && !is_accepted(unit))
      unit.options.emplace_back(usual_standard);
    const Words chosen = chosen_compiler(unit.is_cpp);
    units.push_back(chosen.empty() ? unit : translated(unit, chosen));
  }
  return units;
}

bool Project::flushes_to_zero() const { return is_linked_with_fast_math(folder_, *model_); }

bool Project::overlaps_unity_build(const Unit& unit) const {
  std::set<fs::path> members;
  for (const Compilation& one : compilations_)
    members.insert(one.sources.begin() + 1, one.sources.end());
  if (members.empty()) return false;
  const std::vector<fs::path> included = included_by(unit);
  return std::any_of(included.begin(), included.end(),
                     [&](const fs::path& file) { return members.contains(file); });
}

void Project::learn(std::size_t compilation, const std::vector<ElfSymbol>& symbols) {
  for (const auto& [name, linkage, has_type] : symbols) {
    if (linkage == ElfSymbol::Linkage::defined) definers_.emplace(name, compilation);
    if (linkage == ElfSymbol::Linkage::local)
      keepers_.emplace(name.substr(0, name.find('.')), compilation);
  }
}

void Project::read_objects() {
  if (std::exchange(has_read_objects_, true)) return;
  for (std::size_t i = 0; i < compilations_.size(); ++i) {
    if (const auto symbols = symbols_of(compilations_[i].object, compilations_[i].unit)) {
      learn(i, *symbols);
    } else {
      unknown_.insert(i);
    }
  }
}

std::optional<Unit> Project::definer_of(const std::string& symbol, const Unit& like) {
  read_objects();
  const auto unlikeness = [&](const Unit& unit) {
    const auto only_in = [](const Unit& a, const Unit& b) {
      return std::count_if(a.options.begin(), a.options.end(), [&](const std::string& word) {
        return word.starts_with("-D") && std::count(b.options.begin(), b.options.end(), word) == 0;
      });
    };
    return only_in(unit, like) + only_in(like, unit);
  };
  const Unit* best = nullptr;
  for (auto [at, end] = definers_.equal_range(symbol); at != end; ++at) {
    const Unit& unit = compilations_[at->second].unit;
    if (best == nullptr || unlikeness(unit) < unlikeness(*best)) best = &unit;
  }
  return best == nullptr ? std::nullopt : std::optional(with_usable_compiler(*best));
}

const std::string& Project::text_of(std::size_t compilation) {
  const auto [entry, is_new] = texts_.try_emplace(compilation);
  for (const fs::path& source : compilations_[compilation].sources) {
    if (is_new && is_regular_file(source)) entry->second += read_file(source);
  }
  return entry->second;
}

bool Project::compile_likely_definers(const Words& symbols,
                                      const std::function<std::string(const Unit&)>& compile) {
  // A symbol of some other library may be named all over a large project.
  constexpr int most_tries = 16;
  read_objects();
  std::set<std::size_t> likely;
  for (const std::string& symbol : symbols) {
    if (definers_.contains(symbol) || ++tries_[symbol] > most_tries) continue;
    for (const std::string& spelling : spellings_of(symbol)) {
      const auto found = std::find_if(unknown_.begin(), unknown_.end(), [&](std::size_t i) {
        return text_of(i).find(spelling) != std::string::npos;
      });
      if (found == unknown_.end()) continue;
      likely.insert(*found);
      break;
    }
  }
  const std::vector<std::size_t> chosen(likely.begin(), likely.end());
  Words objects(chosen.size());
  in_parallel(chosen.size(), usual_jobs(), [&](std::size_t i) {
    try {
      objects[i] = compile(with_usable_compiler(compilations_[chosen[i]].unit));
    } catch (const RunError&) {
      objects[i].clear();  // It may need a header that only the build generates.
    }
  });
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    unknown_.erase(chosen[i]);
    if (!objects[i].empty()) learn(chosen[i], ElfFile(objects[i]).symbols());
  }
  return !chosen.empty();
}

fs::path Project::keeper_of(const std::string& symbol) const {
  const auto found = keepers_.find(symbol);
  if (found == keepers_.end()) return "";
  const std::vector<fs::path>& sources = compilations_[found->second].sources;
  const auto names_it = [name = spellings_of(symbol).back()](const fs::path& source) {
    return is_regular_file(source) && read_file(source).find(name) != std::string::npos;
  };
  const auto member = std::find_if(sources.begin() + 1, sources.end(), names_it);
  return member == sources.end() ? sources[0] : *member;
}

std::size_t Project::missing_objects() const {
  return std::count_if(compilations_.begin(), compilations_.end(),
                       [](const Compilation& one) { return !exists(one.object); });
}

}  // namespace clipcheck
