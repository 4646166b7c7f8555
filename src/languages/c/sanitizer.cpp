#include "languages/c/line_table.hpp"

#include <fmt/format.h>

#include <dwarf.h>
#include <elfutils/libdw.h>
#include "base/text.hpp"
#include "languages/c/elf.hpp"

namespace clipcheck {
namespace {

/// Adds the functions below `parent` that hold the address: one, and then those inlined into it.
void add_functions_at(Dwarf_Addr address, Dwarf_Die parent, std::vector<Dwarf_Die>& functions) {
  Dwarf_Die die;
  for (int end = dwarf_child(&parent, &die); end == 0; end = dwarf_siblingof(&die, &die)) {
    const int tag = dwarf_tag(&die);
    if ((tag == DW_TAG_subprogram || tag == DW_TAG_inlined_subroutine) &&
        dwarf_haspc(&die, address) == 1)
      functions.push_back(die);
    add_functions_at(address, die, functions);
  }
}

/// Several lines, if the address is in code that was inlined.
std::string frames_at(Dwarf_Addr address, Dwarf* dwarf, SourceFiles& sources) {
  std::string text;
  Dwarf_Die root;
  for (Dwarf_CU* unit = nullptr;
       dwarf_get_units(dwarf, unit, &unit, nullptr, nullptr, &root, nullptr) == 0;) {
    Dwarf_Files* files = nullptr;
    if (dwarf_haspc(&root, address) != 1 || dwarf_getsrcfiles(&root, &files, nullptr) != 0)
      continue;
    std::vector<Dwarf_Die> functions;
    add_functions_at(address, root, functions);
    Dwarf_Line* innermost = dwarf_getsrc_die(&root, address);
    const char* path = dwarf_linesrc(innermost, nullptr, nullptr);
    int line = 0;
    dwarf_lineno(innermost, &line);
    Dwarf_Attribute attribute;
    const char* folder = dwarf_formstring(dwarf_attr(&root, DW_AT_comp_dir, &attribute));
    for (auto function = functions.rbegin(); function != functions.rend(); ++function) {
      const char* name = dwarf_diename(&*function);
      if (path != nullptr &&
          std::string_view(path).find("include/c++/") == std::string_view::npos) {
        text += fmt::format(
            "  at {}:{}, in {:.100}\n",
            sources.name_of(std::filesystem::path(folder != nullptr ? folder : "") / path), line,
            name != nullptr ? name : "?");
      }
      const auto of_call = [&](unsigned wanted) {
        Dwarf_Word value = 0;
        dwarf_formudata(dwarf_attr(&*function, wanted, &attribute), &value);
        return value;
      };
      path = dwarf_filesrc(files, of_call(DW_AT_call_file), nullptr, nullptr);
      line = static_cast<int>(of_call(DW_AT_call_line));
    }
  }
  return text;
}

}  // namespace

std::string symbolised(const std::string& report, const std::string& library,
                       SourceFiles& sources) {
  if (report.find("Sanitizer") == std::string::npos) return report;
  const std::string_view body = std::string_view(report).substr(0, report.find("\nSUMMARY: "));
  const ElfFile elf(library);
  const std::unique_ptr<Dwarf, int (*)(Dwarf*)> dwarf(
      dwarf_begin_elf(elf.get(), DWARF_C_READ, nullptr), dwarf_end);
  std::string text;
  for (const std::string_view line : split_words(body, "\n")) {
    const auto words = split_words(line);
    if (words.empty() || words[0].starts_with("=====")) continue;
    if (!words[0].starts_with('#')) {
      text.append(line).push_back('\n');
    } else if (const std::size_t at = line.find(library + '+'); at != std::string_view::npos) {
      text += frames_at(std::strtoull(line.data() + at + library.size() + 1, nullptr, 16),
                        dwarf.get(), sources);
    }
  }
  return text.substr(0, text.size() - 1);
}

}  // namespace clipcheck
