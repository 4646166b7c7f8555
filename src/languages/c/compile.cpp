#include "languages/c/compile.hpp"

#include <wordexp.h>

#include <cstdlib>
#include <mutex>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "languages/language.hpp"
#include "hosts/process.hpp"

namespace clipcheck {
namespace {

using Words = std::vector<std::string>;

void append_words(Words& words, const std::string& line) {
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  wordexp_t split;
  if (wordexp(line.c_str(), &split, WRDE_NOCMD) != 0) {
    fail("cannot split {} into words; quote it as for a shell, without commands", excerpt(line));
  }
  words.insert(words.end(), split.we_wordv, split.we_wordv + split.we_wordc);
  wordfree(&split);
}

}  // namespace

bool is_source_file(const std::filesystem::path& path) {
  return language_of(path) == Language::c || language_of(path) == Language::cpp;
}

Words compiler_for(const std::filesystem::path& source) {
  const bool is_c = language_of(source) == Language::c;
  const char* chosen = std::getenv(is_c ? "CC" : "CXX");
  Words command;
  append_words(command, chosen != nullptr && *chosen != '\0' ? chosen : is_c ? "cc" : "c++");
  return command;
}

Words compile_options(const std::filesystem::path& source, const std::string& flags) {
  // An endless loop must stay one, and no multiplication may be fused unless the user asks.
  Words options{"-O2", "-fPIC", "-fno-finite-loops", "-ffp-contract=off",
                "-I" + include_folder().string()};
  if (language_of(source) != Language::c) options.emplace_back("-std=gnu++20");
  append_words(options, flags);
  return options;
}

std::string as_argument(const std::string& path) {
  return path.starts_with('-') ? "./" + path : path;
}

void compile_library(const std::filesystem::path& source, const std::string& flags,
                     bool instrumented, const std::filesystem::path& library) {
  const bool is_c = language_of(source) == Language::c;
  const std::string file = as_argument(source);
  const Words options = compile_options(source, flags);
  Words command;
  std::string input = file;
  if (instrumented) {
    command = {is_c ? "clang" : "clang++", "-fsanitize=fuzzer-no-link,address,undefined",
               "-fno-sanitize-recover=all", "-fno-sanitize=vptr,function", "-g"};
    input = library.string() + ".o";
    Words step{helper_program("trace-compares"), file, input};
    step.insert(step.end(), command.begin(), command.end());
    step.insert(step.end(), options.begin(), options.end());
    run_tool(step, fmt::format("{} does not compile with clang:", source.string()));
  } else {
    command = compiler_for(source);
  }
  // Without -Bsymbolic, a function of ours could stand in for the subject's own of the same name.
  command.insert(command.end(), {"-shared", "-Wl,-Bsymbolic", "-o", library, input});
  command.insert(command.end(), options.begin(), options.end());
  command.emplace_back("-lm");
  run_tool(command, fmt::format("{} does not compile (--flags passes options and libraries):",
                                source.string()));
}

}  // namespace clipcheck
