#include "languages/c/symbols.hpp"

#include <cxxabi.h>

#include <algorithm>

#include "base/text.hpp"
#include "hosts/process.hpp"
#include "languages/c/elf.hpp"

namespace clipcheck {
namespace fs = std::filesystem;

Words wanted_by(const fs::path& library) {
  Words symbols;
  for (ElfSymbol& symbol : ElfFile(library).dynamic_symbols()) {
    if (symbol.linkage == ElfSymbol::Linkage::needed) symbols.push_back(std::move(symbol.name));
  }
  std::sort(symbols.begin(), symbols.end());
  return symbols;
}

Words missing_from(const fs::path& library) {
  constexpr std::string_view start = "undefined symbol: ";
  constexpr std::array served{"__asan",
                              "__ubsan",
                              "__sanitizer",
                              "__sancov",
                              "__wrap___sanitizer",
                              "clipcheck_choice",
                              "clipcheck_compare",
                              "clipcheck_literal",
                              "clipcheck_block"};
  const std::string report = run_for_output({"ldd", "-r", library}).text;
  Words symbols;
  for (const std::string_view line : split_words(report, "\n")) {
    if (!line.starts_with(start) || line.find(library.string()) == std::string_view::npos) continue;
    const std::string_view name = split_words(line.substr(start.size()), "\t ,").at(0);
    if (std::none_of(served.begin(), served.end(),
                     [&](auto ours) { return name.starts_with(ours); }))
      symbols.emplace_back(name);
  }
  std::sort(symbols.begin(), symbols.end());
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
  return symbols;
}

std::string demangled(const std::string& symbol) {
  const std::unique_ptr<char, void (*)(void*)> name(
      symbol.starts_with("_Z") ? abi::__cxa_demangle(symbol.c_str(), nullptr, nullptr, nullptr)
                               : nullptr,
      std::free);
  return name ? name.get() : symbol;
}

}  // namespace clipcheck
