#include "languages/c/blocks.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "languages/c/line_table.hpp"

namespace clipcheck {
namespace {

struct CodeLayout {
  std::vector<std::uint64_t> calls;                      ///< The operand of each call of the hook.
  std::map<std::uint64_t, std::uint64_t> function_ends;  ///< By the function's start.
};

CodeLayout layout_of(const ElfFile& elf) {
  CodeLayout layout;
  std::size_t hook = 0;
  const auto each_entry = [&](unsigned type, const auto& take) {
    elf.each_section([&](const GElf_Shdr& head, Elf_Scn* section) {
      if (head.sh_type != type || (head.sh_flags & SHF_ALLOC) != 0) return;
      Elf_Data* data = elf_getdata(section, nullptr);
      for (std::size_t i = 0; i < head.sh_size / head.sh_entsize; ++i)
        take(head, data, static_cast<int>(i));
    });
  };
  each_entry(SHT_SYMTAB, [&](const GElf_Shdr& head, Elf_Data* data, int i) {
    GElf_Sym symbol;
    gelf_getsym(data, i, &symbol);
    if (std::string_view(elf_strptr(elf.get(), head.sh_link, symbol.st_name)) ==
        "__wrap___sanitizer_cov_trace_pc")
      hook = i;
    if (GELF_ST_TYPE(symbol.st_info) == STT_FUNC)
      layout.function_ends[symbol.st_value] = symbol.st_value + symbol.st_size;
  });
  each_entry(SHT_RELA, [&](const GElf_Shdr&, Elf_Data* data, int i) {
    GElf_Rela relocation;
    gelf_getrela(data, i, &relocation);
    if (hook != 0 && GELF_R_SYM(relocation.r_info) == hook)
      layout.calls.push_back(relocation.r_offset);
  });
  std::sort(layout.calls.begin(), layout.calls.end());
  return layout;
}

/// GCC gives each later use of a structured binding the line of its declaration.
bool binds_names(const std::string& text) {
  return text.find("auto& [") != std::string::npos || text.find("auto [") != std::string::npos;
}

/// Whether it has `#line 7`, or the preprocessor's `# 7 "file"`.
bool renumbers_its_lines(const std::string& path) {
  if (!std::filesystem::is_regular_file(path)) return false;
  const std::string text = read_file(path);
  const auto lines = split_words(text, "\r\n");
  return std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    if (!line.starts_with('#')) return false;
    const auto words = split_words(line.substr(1));
    return words.size() > 1 &&
           std::isdigit(static_cast<unsigned char>(words[words[0] == "line" ? 1 : 0][0])) != 0 &&
           (words[0] == "line" || words[1].starts_with('"'));
  });
}

}  // namespace

Blocks blocks_of(const std::filesystem::path& library, std::set<std::string> compiled,
                 SourceFiles& sources) {
  const ElfFile elf(library);
  const std::vector<LineRow> rows = line_rows(elf);
  const auto [calls, function_ends] = layout_of(elf);
  if (rows.empty() || calls.empty()) fail("its traced build has no table of lines");
  for (const LineRow& row : rows) compiled.insert(row.path);
  for (const std::string& path : compiled) {
    if (renumbers_its_lines(path))
      sources.set_aside(path, "its #line directives number them otherwise");
  }

  constexpr std::uint64_t operand_bytes = 4;
  Blocks blocks;
  std::uint64_t function = 0;
  std::uint32_t entry = 0;
  for (std::size_t i = 0; i < calls.size(); ++i) {
    const auto [start, end] = *std::prev(function_ends.upper_bound(calls[i]));
    const std::uint64_t from = calls[i] + operand_bytes;
    const std::uint64_t to = i + 1 < calls.size() ? std::min(end, calls[i + 1] - 1) : end;
    auto row = std::partition_point(rows.begin(), rows.end(),
                                    [&](const LineRow& r) { return r.address <= from; });
    if (row == rows.begin() || (--row)->address < start || row->path.empty()) continue;
    const auto number = static_cast<std::uint32_t>(blocks.sites.size());
    if (std::exchange(function, start) != start) entry = number;
    Site site{{}, entry};
    for (; row != rows.end() && row->address < std::max(to, from + 1); ++row) {
      const auto line = row->path.empty() ? std::nullopt : sources.line(row->path, row->line);
      if (!line || binds_names(line->text)) continue;
      std::erase(site.lines, *line);
      site.lines.push_back(*line);
    }
    blocks.site_at[from] = number;
    blocks.sites.push_back(std::move(site));
  }
  return blocks;
}

}  // namespace clipcheck
