#include "languages/c/build_kinds.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstring>

#include "base/text.hpp"
#include "languages/c/line_table.hpp"

namespace clipcheck {
namespace {

std::string options_text(BuildKind kind, bool is_clang) {
  switch (kind) {
    case BuildKind::sanitized:
      return std::string(
                 "-fsanitize=address,undefined,float-cast-overflow -fno-sanitize=vptr "
                 "-fno-sanitize-recover=all -fno-omit-frame-pointer -gdwarf-4 -w ") +
             (is_clang ? "-fsanitize=fuzzer-no-link -fno-sanitize=function "
                         "-fsanitize-address-globals-dead-stripping"
                       : "-fsanitize-coverage=trace-pc,trace-cmp -fmerge-constants");
    case BuildKind::traced:
    case BuildKind::edited_traced:
      // To reuse stack slots, GCC sends all of a function's early returns through the first one's
      // line.
      return std::string("-O0 -g1 -w -fno-lto -fsanitize-coverage=trace-pc") +
             (is_clang ? ",bb,no-prune" : " -fstack-reuse=none");
    case BuildKind::stepped:
      return options_text(BuildKind::traced, is_clang) +
             " -fsanitize-coverage=trace-cmp -fsanitize=signed-integer-overflow "
             "-fsanitize-recover=all -fno-omit-frame-pointer";
    case BuildKind::choosing:
      // Each error is wanted, on a line that names its choice.
      return std::string("-O0 -g0 -w -Wno-fatal-errors -Wno-narrowing ") +
             (is_clang ? "-Wno-invalid-constexpr -ferror-limit=0 -fno-spell-checking "
                         "-fno-caret-diagnostics"
                       : "-fmax-errors=0 -ftrack-macro-expansion=0 -fno-diagnostics-show-caret");
    case BuildKind::edited:
      return "-g0 -w";
    default:
      return "";
  }
}

/// A compiler pools the constants of one size in sections named .rodata.cstSIZE.
template <class Real>
void add_pooled(const ElfFile& object, std::vector<double>& literals) {
  for (const std::string_view pool :
       object.sections_named(fmt::format(".rodata.cst{}", sizeof(Real)))) {
    for (std::size_t at = 0; at + sizeof(Real) <= pool.size(); at += sizeof(Real)) {
      Real value = 0;
      std::memcpy(&value, &pool[at], sizeof value);
      if (std::isnormal(value)) literals.push_back(value);
    }
  }
}

}  // namespace

Words compiling_options(BuildKind kind, bool is_clang) {
  const std::string text = options_text(kind, is_clang) +
                           " -fdiagnostics-color=never -fPIC -ffunction-sections -fdata-sections";
  const auto words = split_words(text);
  return {words.begin(), words.end()};
}

Words linking_options(BuildKind kind) {
  Words options;
  if (kind == BuildKind::sanitized) options.emplace_back("-Wl,-z,start-stop-gc");
  const bool has_blocks = kind == BuildKind::traced || kind == BuildKind::edited_traced;
  if (has_blocks) options.emplace_back("-Wl,--emit-relocs,--wrap=__sanitizer_cov_trace_pc");
  if (has_blocks || kind == BuildKind::stepped)
    options.push_back(fmt::format("-Wl,-Ttext-segment={:#x}", traced_text_start));
  return options;
}

std::string literals_option(const Words& objects) {
  constexpr std::size_t most = 1024;  // More than the fuzzer keeps.
  std::vector<double> literals;
  for (const std::string& path : objects) {
    const ElfFile object(path);
    add_pooled<double>(object, literals);
    add_pooled<float>(object, literals);
  }
  literals.resize(std::min(literals.size(), most));
  std::string option = "-DCLIPCHECK_LITERALS=";
  for (const double value : literals) option += fmt::format("{:a},", value);
  return option;
}

}  // namespace clipcheck
