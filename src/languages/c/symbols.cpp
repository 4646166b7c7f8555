#include "languages/c/symbols.hpp"

#include <cxxabi.h>

#include <algorithm>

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
  constexpr std::array served{"__asan",
                              "__ubsan",
                              "__sanitizer",
                              "__sancov",
                              "__wrap___sanitizer",
                              "clipcheck_choice",
                              "clipcheck_compare",
                              "clipcheck_literal",
                              "clipcheck_block"};
  Words symbols;
  for (const ElfSymbol& symbol : ElfFile(library).dynamic_symbols()) {
    // The linker gives a symbol the type of its definition, if it has found one.
    const auto is_it = [&](const char* ours) { return symbol.name.starts_with(ours); };
    if (symbol.linkage == ElfSymbol::Linkage::needed && !symbol.has_type &&
        std::none_of(served.begin(), served.end(), is_it))
      symbols.push_back(symbol.name);
  }
  std::sort(symbols.begin(), symbols.end());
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
