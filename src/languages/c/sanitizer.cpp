#include "languages/c/sanitizer.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "hosts/process.hpp"

namespace clipcheck {
namespace {

/// Several lines, if the address is in code that was inlined.
std::string frames_at(std::string_view address, const std::string& library, SourceFiles& sources) {
  const std::string found = run_for_output({"addr2line", "--functions", "--inlines", "--demangle",
                                            "-e", library, std::string(address)})
                                .text;
  const auto lines = split_words(found, "\n");
  std::string text;
  for (std::size_t i = 0; i + 1 < lines.size(); i += 2) {
    const std::string_view place = lines[i + 1].substr(0, lines[i + 1].find(" (discriminator"));
    const std::size_t colon = place.rfind(':');
    if (colon == std::string_view::npos || place[0] == '?' ||
        place.find("include/c++/") != place.npos)
      continue;
    text += fmt::format("  at {}{}, in {}\n", sources.name_of(std::string(place.substr(0, colon))),
                        place.substr(colon),
                        lines[i].substr(0, std::min<std::size_t>(lines[i].find('(', 1), 100)));
  }
  return text;
}

}  // namespace

std::string symbolised(const std::string& report, const std::string& library,
                       SourceFiles& sources) {
  if (report.find("Sanitizer") == std::string::npos) return report;
  const std::string_view body = std::string_view(report).substr(0, report.find("\nSUMMARY: "));
  std::string text;
  for (const std::string_view line : split_words(body, "\n")) {
    const auto words = split_words(line);
    if (words.empty() || words[0].starts_with("=====")) continue;
    if (!words[0].starts_with('#')) {
      text.append(line).push_back('\n');
    } else if (const std::size_t at = line.find(library + '+'); at != std::string_view::npos) {
      const std::string_view rest = line.substr(at + library.size() + 1);
      text += frames_at(rest.substr(0, rest.find(')')), library, sources);
    }
  }
  return text.substr(0, text.size() - 1);
}

}  // namespace clipcheck
