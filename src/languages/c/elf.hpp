// Object files and libraries, read with libelf.
#pragma once

#include <gelf.h>

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "base/files.hpp"

namespace clipcheck {

struct ElfSymbol {
  enum class Linkage { local, defined, needed, optional };

  std::string name;
  Linkage linkage;
  bool has_type = false;
};

class ElfFile {
 public:
  /// Fails if the file cannot be read. A file in another format has no sections.
  explicit ElfFile(const std::filesystem::path& path);

  [[nodiscard]] bool is_elf() const { return elf_kind(get()) == ELF_K_ELF; }
  /// As opposed to a program or a library.
  [[nodiscard]] bool is_object() const;
  [[nodiscard]] Elf* get() const { return elf_.get(); }

  void each_section(const std::function<void(const GElf_Shdr&, Elf_Scn*)>& take) const;

  /// The content of each section whose name starts so. It lasts as long as this object.
  [[nodiscard]] std::vector<std::string_view> sections_named(std::string_view start) const;

  /// What a library defines and needs when it is loaded.
  [[nodiscard]] std::vector<ElfSymbol> dynamic_symbols() const { return symbols_in(SHT_DYNSYM); }

  /// Those of an object file, even of one that GCC has left to be optimised when it is linked.
  [[nodiscard]] std::vector<ElfSymbol> symbols() const;

  /// The file names of what it was made from. Empty if it is stripped.
  [[nodiscard]] std::vector<std::string> source_names() const;

 private:
  /// Either those that name source files, or all the others.
  [[nodiscard]] std::vector<ElfSymbol> symbols_in(unsigned table, bool of_files = false) const;

  Descriptor file_;
  std::unique_ptr<Elf, int (*)(Elf*)> elf_{nullptr, elf_end};
};

}  // namespace clipcheck
