#include "languages/c/builder.hpp"

#include <fmt/ranges.h>
#include <sys/stat.h>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "hosts/tools.hpp"
#include "languages/c/compiler.hpp"
#include "languages/c/symbols.hpp"

namespace clipcheck {
namespace fs = std::filesystem;

Builder::Builder(const ProgramOptions& options) {
  Flags flags = sort_flags(options.flags);
  flags.sources.insert(flags.sources.begin(), options.file);
  if (options.build_folder.empty()) {
    for (const fs::path& source : flags.sources)
      units_.push_back(usual_unit(source, flags.compiling));
  } else {
    units_ = project_.emplace(options.build_folder).units_for(flags.sources, flags.compiling);
  }
  named_ = units_.size();
  linking_ = std::move(flags.linking);
  if (project_ && project_->flushes_to_zero()) linking_.emplace_back("-l:crtfastmath.o");
  // A source that both the glue and a unity build include is compiled twice. The glue's copy
  // counts.
  const auto overlaps = [&](const Unit& unit) { return project_->overlaps_unity_build(unit); };
  if (project_ && std::any_of(units_.begin(), units_.end(), overlaps))
    linking_.emplace_back("-Wl,--allow-multiple-definition");
}

bool Builder::reads(const Unit& unit, const std::string& path) {
  if (real_path(unit.folder / unit.source) == path) return true;
  const std::lock_guard lock(mutex_);
  if (!included_.contains(unit.source)) included_.emplace(unit.source, included_by(unit));
  const std::vector<fs::path>& files = included_[unit.source];
  // A file that is not there has a name which the compiler's list could not express.
  return std::any_of(files.begin(), files.end(),
                     [&](const fs::path& file) { return file == path || !exists(file); });
}

/// A C source of ours, for the glue's compiler if that takes C.
Unit Builder::own_unit(const fs::path& source, const Words& options) const {
  const Words& compiler = units_[0].compiler;
  return {source, fs::current_path(), is_usable(compiler) ? compiler : usual_compiler(false),
          options, false};
}

/// The settings, for `env`, under which GCC reads the copies in place of their files.
Words Builder::stand_in_settings(const Copies& copies) {
  const std::string preload = "clipcheck-stand-ins.so";
  std::call_once(preload_is_built_, [&] {
    const Unit unit = own_unit(helper_program("c/stand_ins.c"), {"-w", "-shared", "-fPIC"});
    run_tool(command_for(unit, {"-x", "c", unit.source, "-o", scratch_.path() / preload}),
             "the library that shows GCC an edited copy does not compile:");
  });
  const fs::path folder = scratch_.new_path();
  create_directory(folder);
  for (const auto& [path, text] : copies) {
    struct stat original {};
    if (stat(path.c_str(), &original) != 0) fail("cannot read {}: {}", path, system_error());
    rename(scratch_.keep(text), folder / fmt::format("{}-{}", original.st_dev, original.st_ino));
  }
  // $LD_PRELOAD cannot hold a path that has a space.
  return {library_path_with(scratch_.path()), "LD_PRELOAD=" + preload,
          "CLIPCHECK_STAND_INS=" + folder.string()};
}

std::string Builder::compile(Unit unit, BuildKind kind, Copies copies) {
  std::erase_if(copies, [&](const auto& copy) { return !reads(unit, copy.first); });
  if (copies.empty() && (kind == BuildKind::choosing || kind == BuildKind::edited))
    kind = BuildKind::plain;
  const bool by_clang = is_clang(unit.compiler);
  // An endless loop must stay one.
  unit.options.insert(unit.options.begin(), "-fno-finite-loops");
  Words more = compiling_options(kind, by_clang);
  more.insert(more.end(), {"-x", unit.language()});
  Words key = command_for(unit, more);
  key.push_back(unit.source);
  if (const std::lock_guard lock(mutex_); objects_.contains({key, copies}))
    return objects_[{key, copies}];

  const std::string object = scratch_.new_path(".o");
  Words launcher;
  if (by_clang) {
    for (const auto& [path, text] : copies)
      more.insert(more.end(),
                  {"-Xclang", "-remap-file", "-Xclang", path + ';' + scratch_.keep(text).string()});
  } else if (!copies.empty()) {
    launcher = stand_in_settings(copies);
  }
  if (by_clang && (kind == BuildKind::sanitized || kind == BuildKind::stepped)) {
    launcher = {helper_program("trace-compares"), unit.source, object};
  } else {
    more.insert(more.end(), {"-c", unit.source, "-o", object});
  }
  unit.compiler.insert(unit.compiler.begin(), launcher.begin(), launcher.end());
  if (const Output made = run_for_output(command_for(unit, more)); made.status != 0) {
    fail("{} does not compile{}:\n{}", unit.source.string(),
         kind != BuildKind::plain ? ""
         : project_               ? " (--flags passes more options)"
                    : " (--flags passes options and libraries, and -p those of a project)",
         kind == BuildKind::choosing ? made.text : from_first_error(made.text));
  }
  const std::lock_guard lock(mutex_);
  return objects_[{key, copies}] = object;
}

fs::path Builder::link(BuildKind kind, const std::vector<Unit>& units, Words objects) {
  const auto by_gcc = [](const Unit& unit) { return !is_clang(unit.compiler); };
  if (kind == BuildKind::stepped) {
    const Unit hooks =
        own_unit(helper_program("c/step_hooks.c"), {"-w", "-fno-omit-frame-pointer"});
    objects.push_back(compile(hooks, BuildKind::plain, {}));
  } else if (kind == BuildKind::sanitized && std::any_of(units.begin(), units.end(), by_gcc)) {
    const Unit hooks =
        own_unit(helper_program("c/fuzz_hooks.c"), {"-w", "-O2", literals_option(objects)});
    objects.push_back(compile(hooks, BuildKind::plain, {}));
  }
  const auto cpp =
      std::find_if(units.begin(), units.end(), [](const Unit& unit) { return unit.is_cpp; });
  const Unit& leader = cpp == units.end() ? units[0] : *cpp;
  Words command = leader.compiler;
  std::copy_if(leader.options.begin(), leader.options.end(), std::back_inserter(command),
               [](const std::string& word) {
                 return word.starts_with("-stdlib=") || word.starts_with("-fopenmp");
               });
  fs::path library = scratch_.new_path(".so");
  // The linker also searches the libraries that those named need, as the loader will.
  // With all else local, no function of ours can stand in for the subject's own of the same name.
  command.insert(
      command.end(),
      {"-shared", "-fPIC", "-w", "-o", library, "-Wl,--gc-sections,--copy-dt-needed-entries",
       "-Xlinker",
       "--version-script=" + scratch_.keep("{ global: clipcheck_*; local: *; };").string()});
  for (const Words& words : {linking_options(kind), objects, linking_})
    command.insert(command.end(), words.begin(), words.end());
  // C++ glue in a C project is compiled and linked by the C driver.
  if (project_ && leader.is_cpp) command.emplace_back("-lstdc++");
  command.emplace_back("-lm");
  run_tool(command,
           fmt::format("{} does not link (--flags passes libraries):", units[0].source.string()));
  return library;
}

Builder::Linked Builder::link_all(BuildKind kind, std::vector<Unit>& units, Words& objects,
                                  const Copies& copies) {
  for (;;) {
    const std::size_t done = objects.size();
    objects.resize(units.size());
    in_parallel(units.size() - done, usual_jobs(),
                [&](std::size_t i) { objects[done + i] = compile(units[done + i], kind, copies); });
    Linked linked{link(kind, units, objects), {}};
    linked.missing = missing_from(linked.library);
    if (!project_) return linked;
    const auto plainly = [&](const Unit& unit) { return compile(unit, BuildKind::plain, {}); };
    while (project_->compile_likely_definers(linked.missing, plainly)) {
    }
    for (const std::string& symbol : wanted_by(linked.library)) {
      const std::optional<Unit> definer = project_->definer_of(symbol, units[0]);
      const auto is_it = [&](const Unit& unit) {
        return real_path(unit.source) == definer->source;
      };
      if (definer && std::none_of(units.begin(), units.end(), is_it)) units.push_back(*definer);
    }
    if (units.size() == objects.size()) return linked;
  }
}

fs::path Builder::build_unchecked() {
  Words objects;
  return link_all(BuildKind::plain, units_, objects, {}).library;
}

fs::path Builder::build(BuildKind kind, const Copies& copies) {
  std::vector<Unit> units = units_;
  Words objects;
  Linked linked = link_all(kind, units, objects, copies);
  if (kind == BuildKind::plain) {
    // C++ glue may declare a C file's functions without `extern "C"`.
    const auto named = std::span(units).first(named_);
    const auto is_c = [](const Unit& unit) { return !unit.is_cpp; };
    if (!linked.missing.empty() && units[0].is_cpp && linked.missing[0].starts_with("_Z") &&
        std::any_of(named.begin(), named.end(), is_c)) {
      for (Unit& unit : named)
        unit = {unit.source, unit.folder, units[0].compiler, units[0].options, true};
      try {
        if (Linked again = link_all(kind, units, objects = {}, copies); again.missing.empty())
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
    objects.push_back(compile(own_unit(scratch_.keep(fillers), {}), BuildKind::plain, {}));
    return link(kind, units, objects);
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
