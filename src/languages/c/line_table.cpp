#include "languages/c/line_table.hpp"

#include <elfutils/libdw.h>

#include <algorithm>

namespace clipcheck {
namespace {

bool is_standard(std::string_view path) {
  const auto has = [&](std::string_view part) { return path.find(part) != path.npos; };
  return has("include/c++/") || path.starts_with("/usr/lib/") ||
         (has("/usr/include/") && has("/bits/")) || has("clipcheck/prove.hpp") ||
         has("clipcheck/geometry.hpp");
}

}  // namespace

std::vector<LineRow> line_rows(const ElfFile& elf) {
  const std::unique_ptr<Dwarf, int (*)(Dwarf*)> dwarf(
      dwarf_begin_elf(elf.get(), DWARF_C_READ, nullptr), dwarf_end);
  std::vector<LineRow> rows;
  Dwarf_Die root;
  for (Dwarf_CU* unit = nullptr;
       dwarf && dwarf_get_units(dwarf.get(), unit, &unit, nullptr, nullptr, &root, nullptr) == 0;) {
    Dwarf_Lines* lines = nullptr;
    Dwarf_Files* files = nullptr;
    const char* const* folders = nullptr;
    std::size_t count = 0;
    if (dwarf_getsrcfiles(&root, &files, &count) != 0 ||
        dwarf_getsrcdirs(files, &folders, &count) != 0 ||
        dwarf_getsrclines(&root, &lines, &count) != 0) {
      continue;
    }
    const std::filesystem::path folder = folders[0] == nullptr ? "" : folders[0];
    for (std::size_t i = 0; i < count; ++i) {
      Dwarf_Line* line = dwarf_onesrcline(lines, i);
      LineRow row{};
      bool is_end = false;
      dwarf_lineaddr(line, &row.address);
      dwarf_lineno(line, &row.line);
      dwarf_lineendsequence(line, &is_end);
      const char* path = dwarf_linesrc(line, nullptr, nullptr);
      if (path != nullptr && !is_standard(path))
        row.path = path[0] == '/' ? path : (folder / path).string();
      if (!is_end) rows.push_back(std::move(row));
    }
  }
  std::stable_sort(rows.begin(), rows.end(),
                   [](const auto& a, const auto& b) { return a.address < b.address; });
  return rows;
}

}  // namespace clipcheck
