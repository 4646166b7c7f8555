#include "languages/c/elf.hpp"

namespace clipcheck {
namespace {

using Linkage = ElfSymbol::Linkage;

/// Under -flto, GCC lists an object's symbols in a section of its own. Each entry is a name and a
/// group, which both end in NUL, and then a byte for its kind and 13 more.
void add_lto_symbols(std::string_view table, std::vector<ElfSymbol>& symbols) {
  constexpr std::size_t fixed_bytes = 14;
  constexpr char undefined = 2, weakly_undefined = 3;
  while (!table.empty()) {
    const std::size_t name_end = table.find('\0');
    const std::size_t group_end = table.find('\0', name_end + 1);
    if (group_end == std::string_view::npos || group_end + fixed_bytes >= table.size()) return;
    const char kind = table[group_end + 1];
    symbols.push_back({std::string(table.substr(0, name_end)), kind == undefined ? Linkage::needed
                                                               : kind == weakly_undefined
                                                                   ? Linkage::optional
                                                                   : Linkage::defined});
    table.remove_prefix(group_end + 1 + fixed_bytes);
  }
}

Linkage linkage_of(const GElf_Sym& symbol) {
  const unsigned binding = GELF_ST_BIND(symbol.st_info);
  if (symbol.st_shndx == SHN_UNDEF)
    return binding == STB_WEAK ? Linkage::optional : Linkage::needed;
  return binding == STB_LOCAL ? Linkage::local : Linkage::defined;
}

}  // namespace

ElfFile::ElfFile(const std::filesystem::path& path) : file_(open_to_read(path)) {
  elf_version(EV_CURRENT);
  elf_.reset(elf_begin(file_.get(), ELF_C_READ, nullptr));
}

void ElfFile::each_section(const std::function<void(const GElf_Shdr&, Elf_Scn*)>& take) const {
  for (Elf_Scn* section = nullptr;
       is_elf() && (section = elf_nextscn(get(), section)) != nullptr;) {
    GElf_Shdr head;
    if (gelf_getshdr(section, &head) != nullptr) take(head, section);
  }
}

std::vector<ElfSymbol> ElfFile::symbols_in(unsigned table, bool of_files) const {
  std::vector<ElfSymbol> found;
  each_section([&](const GElf_Shdr& head, Elf_Scn* section) {
    if (head.sh_type != table) return;
    Elf_Data* data = elf_getdata(section, nullptr);
    GElf_Sym symbol;
    for (int i = 0; gelf_getsym(data, i, &symbol) != nullptr; ++i) {
      const char* name = elf_strptr(get(), head.sh_link, symbol.st_name);
      if (name != nullptr && *name != '\0' &&
          (GELF_ST_TYPE(symbol.st_info) == STT_FILE) == of_files)
        found.push_back({name, linkage_of(symbol), GELF_ST_TYPE(symbol.st_info) != STT_NOTYPE});
    }
  });
  return found;
}

std::vector<std::string> ElfFile::source_names() const {
  std::vector<std::string> names;
  for (const ElfSymbol& symbol : symbols_in(SHT_SYMTAB, true))
    names.push_back(std::filesystem::path(symbol.name).filename());
  return names;
}

bool ElfFile::is_object() const {
  GElf_Ehdr head;
  return is_elf() && gelf_getehdr(get(), &head) != nullptr && head.e_type == ET_REL;
}

std::vector<std::string_view> ElfFile::sections_named(std::string_view start) const {
  std::vector<std::string_view> found;
  std::size_t section_names = 0;
  if (!is_elf() || elf_getshdrstrndx(get(), &section_names) != 0) return found;
  each_section([&](const GElf_Shdr& head, Elf_Scn* section) {
    const char* name = elf_strptr(get(), section_names, head.sh_name);
    if (name == nullptr || !std::string_view(name).starts_with(start)) return;
    if (const Elf_Data* data = elf_getdata(section, nullptr))
      found.emplace_back(static_cast<const char*>(data->d_buf), data->d_size);
  });
  return found;
}

std::vector<ElfSymbol> ElfFile::symbols() const {
  std::vector<ElfSymbol> found = symbols_in(SHT_SYMTAB);
  for (const std::string_view table : sections_named(".gnu.lto_.symtab"))
    add_lto_symbols(table, found);
  return found;
}

}  // namespace clipcheck
