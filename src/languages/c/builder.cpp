#include "languages/c/builder.hpp"

#include <fmt/ranges.h>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "hosts/tools.hpp"
#include "languages/c/line_table.hpp"
#include "languages/c/symbols.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

using Purpose = Builder::Purpose;

bool is_clang(const Unit& unit) { return unit.compiler[0].find("clang") != std::string::npos; }

Words options_for(Purpose purpose, const Unit& unit) {
  switch (purpose) {
    case Purpose::sanitized:
      return {"-fsanitize=fuzzer-no-link,address,undefined",
              "-fno-sanitize-recover=all",
              "-fno-sanitize=vptr,function",
              "-fsanitize-address-globals-dead-stripping",
              "-fno-omit-frame-pointer",
              "-gdwarf-4",
              "-w"};
    case Purpose::traced:
    case Purpose::edited_traced:
      if (is_clang(unit))
        return {"-O0", "-g1", "-w", "-fno-lto", "-fsanitize-coverage=trace-pc,bb,no-prune"};
      // To reuse stack slots, GCC sends all of a function's early returns through the first one's
      // line.
      return {"-O0", "-g1", "-w", "-fno-lto", "-fsanitize-coverage=trace-pc", "-fstack-reuse=none"};
    case Purpose::stepped: {
      Words options = options_for(Purpose::traced, unit);
      options.insert(options.end(),
                     {"-fsanitize-coverage=trace-cmp", "-fsanitize=signed-integer-overflow",
                      "-fsanitize-recover=all", "-fno-omit-frame-pointer"});
      return options;
    }
    case Purpose::choosing:
      return {"-O0",
              "-g0",
              "-w",
              "-Wno-invalid-constexpr",
              "-Wno-c++11-narrowing",
              "-ferror-limit=0",
              "-fno-spell-checking",
              "-fno-caret-diagnostics"};
    case Purpose::edited:
      return {"-g0", "-w"};
    default:
      return {};
  }
}

}  // namespace

Builder::Builder(const ProgramOptions& options) {
  Flags flags = sort_flags(options.flags);
  std::optional<Project::Likeness> like;
  if (!options.build_folder.empty())
    like = project_.emplace(options.build_folder).likeness_for(options.file, flags.compiling);
  flags.sources.insert(flags.sources.begin(), options.file);
  for (const fs::path& source : flags.sources)
    units_.push_back(like ? like->unit_of(source) : usual_unit(source, flags.compiling));
  named_ = units_.size();
  linking_ = std::move(flags.linking);
}

Unit Builder::with_clang(Unit unit) {
  unit.compiler = {unit.is_cpp ? "clang++" : "clang"};
  require_tool(unit.compiler[0], "fuzz, --sanitize and --repair build C and C++ with clang",
               "clang libclang-rt-dev");
  const std::lock_guard lock(mutex_);
  const auto [entry, is_new] = options_for_clang_.try_emplace(unit.options, unit.options);
  if (is_new) {
    const std::string objections =
        run_for_output(command_for(unit, {"-###", "-w", "-c", unit.source})).text;
    std::erase_if(entry->second, [&](const std::string& word) {
      return objections.find("error: ") != std::string::npos && word.starts_with('-') &&
             objections.find('\'' + word + '\'') != std::string::npos;
    });
  }
  unit.options = entry->second;
  return unit;
}

std::string Builder::compile(const Unit& given, Purpose purpose, const Copies& copies) {
  const bool needs_clang =
      purpose != Purpose::plain && purpose != Purpose::traced && purpose != Purpose::stepped;
  Unit unit = needs_clang ? with_clang(given) : given;
  // An endless loop must stay one.
  unit.options.insert(unit.options.begin(), "-fno-finite-loops");
  Words more = options_for(purpose, unit);
  more.insert(more.end(),
              {"-fPIC", "-ffunction-sections", "-fdata-sections", "-x", unit.is_cpp ? "c++" : "c"});
  Copies own = copies;
  std::erase_if(own, [&](const auto& copy) {
    const auto is_copied = [&](const Unit& other) {
      return real_path(other.folder / other.source) == copy.first;
    };
    return !is_copied(given) && std::any_of(units_.begin(), units_.end(), is_copied);
  });
  Words key = command_for(unit, more);
  key.push_back(unit.source);
  if (const std::lock_guard lock(mutex_); objects_.contains({key, own}))
    return objects_[{key, own}];

  for (const auto& [path, text] : own)
    more.insert(more.end(),
                {"-Xclang", "-remap-file", "-Xclang", path + ';' + scratch_.keep(text).string()});
  const std::string object = scratch_.new_path(".o");
  if (purpose == Purpose::sanitized || (purpose == Purpose::stepped && is_clang(unit))) {
    unit.compiler.insert(unit.compiler.begin(),
                         {helper_program("trace-compares"), unit.source, object});
  } else {
    more.insert(more.end(), {"-c", unit.source, "-o", object});
  }
  if (const Output made = run_for_output(command_for(unit, more)); made.status != 0) {
    fail("{} does not compile{}:\n{}", unit.source.string(),
         needs_clang ? " with clang"
                     : " (--flags passes options and libraries, and -p those of a project)",
         purpose == Purpose::choosing ? made.text : made.text.substr(0, 6000));
  }
  const std::lock_guard lock(mutex_);
  return objects_[{key, own}] = object;
}

fs::path Builder::link(Purpose purpose, const std::vector<Unit>& units, Words objects) {
  const auto cpp =
      std::find_if(units.begin(), units.end(), [](const Unit& unit) { return unit.is_cpp; });
  Words command = (cpp == units.end() ? units[0] : *cpp).compiler;
  fs::path library = scratch_.new_path(".so");
  // With all else local, no function of ours can stand in for the subject's own of the same name.
  command.insert(
      command.end(),
      {"-shared", "-fPIC", "-w", "-o", library, "-Wl,--gc-sections", "-Xlinker",
       "--version-script=" + scratch_.keep("{ global: clipcheck_*; local: *; };").string()});
  if (purpose == Purpose::sanitized) command.emplace_back("-Wl,-z,start-stop-gc");
  const bool has_blocks = purpose == Purpose::traced || purpose == Purpose::edited_traced;
  if (has_blocks) command.emplace_back("-Wl,--emit-relocs,--wrap=__sanitizer_cov_trace_pc");
  if (has_blocks || purpose == Purpose::stepped)
    command.push_back(fmt::format("-Wl,-Ttext-segment={:#x}", traced_text_start));
  if (purpose == Purpose::stepped) {
    const Unit hooks = usual_unit(helper_program("c/step_hooks.c"),
                                  {"-O0", "-w", "-fno-omit-frame-pointer"}, false);
    objects.push_back(compile(hooks, Purpose::plain, {}));
  }
  objects.insert(objects.end(), linking_.begin(), linking_.end());
  command.insert(command.end(), objects.begin(), objects.end());
  command.emplace_back("-lm");
  run_tool(command,
           fmt::format("{} does not link (--flags passes libraries):", units[0].source.string()));
  return library;
}

Builder::Linked Builder::link_all(Purpose purpose, std::vector<Unit>& units, Words& objects,
                                  const Copies& copies) {
  for (;;) {
    const std::size_t done = objects.size();
    objects.resize(units.size());
    in_parallel(units.size() - done, usual_jobs(), [&](std::size_t i) {
      objects[done + i] = compile(units[done + i], purpose, copies);
    });
    const fs::path library = link(purpose, units, objects);
    for (const std::string& symbol : project_ ? wanted_by(library) : Words{}) {
      const Unit* definer = project_->definer_of(symbol, units[0]);
      const auto is_it = [&](const Unit& unit) {
        return real_path(unit.source) == definer->source;
      };
      if (definer != nullptr && std::none_of(units.begin(), units.end(), is_it))
        units.push_back(*definer);
    }
    if (units.size() == objects.size()) return {library, missing_from(library)};
  }
}

fs::path Builder::build_unchecked() {
  Words objects;
  return link_all(Purpose::plain, units_, objects, {}).library;
}

fs::path Builder::build(Purpose purpose, const Copies& copies) {
  std::vector<Unit> units = units_;
  Words objects;
  Linked linked = link_all(purpose, units, objects, copies);
  if (purpose == Purpose::plain) {
    // C++ glue may declare a C file's functions without `extern "C"`.
    const auto named = std::span(units).first(named_);
    const auto is_c = [](const Unit& unit) { return !unit.is_cpp; };
    if (!linked.missing.empty() && units[0].is_cpp && linked.missing[0].starts_with("_Z") &&
        std::any_of(named.begin(), named.end(), is_c)) {
      for (Unit& unit : named)
        unit = {unit.source, unit.folder, units[0].compiler, units[0].options, true};
      try {
        if (Linked again = link_all(purpose, units, objects = {}, copies); again.missing.empty())
          linked = again;
      } catch (const RunError&) {
        refuse(linked.missing);
      }
    }
    if (!linked.missing.empty()) refuse(linked.missing);
    units_ = std::move(units);
  } else if (!linked.missing.empty()) {
    std::string fillers;
    for (const std::string& symbol : linked.missing)
      fillers += fmt::format("char filler{}[256] __asm__(\"{}\");\n", fillers.size(), symbol);
    objects.push_back(compile(usual_unit(scratch_.keep(fillers), {}, false), Purpose::plain, {}));
    return link(purpose, units, objects);
  }
  return linked.library;
}

void Builder::refuse(const Words& missing) const {
  Words names;
  for (const std::string& symbol : missing) {
    const std::string keeper = project_ ? project_->keeper_of(symbol).filename() : "";
    names.push_back(
        demangled(symbol) +
        (keeper.empty()
             ? ""
             : fmt::format(", which is static in {0}: #include \"{0}\" to call it", keeper)));
  }
  const std::size_t unbuilt = project_ ? project_->missing_objects() : 0;
  fail("{} needs {} that nothing defines:\n  {}\n{}", units_[0].source.string(),
       names.size() == 1 ? "a symbol" : fmt::format("{} symbols", names.size()),
       fmt::join(names, "\n  "),
       unbuilt > 0
           ? fmt::format("{} of the project's object files are not there. Build it first, or "
                         "name a library in --flags.",
                         unbuilt)
       : project_
           ? "Name the libraries that do in --flags, as in --flags=-lz."
           : "Name the sources or libraries that do in --flags, or a built project with -p.");
}

}  // namespace clipcheck
