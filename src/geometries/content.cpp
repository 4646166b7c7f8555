#include "geometries/content.hpp"

#include <boost/algorithm/string/erase.hpp>

#include "base/text.hpp"
#include "geometries/table.hpp"
#include "tables/fields.hpp"

namespace clipcheck {
namespace {

/// Enough for titles, and for the members that an indented object has before its geometry.
constexpr int most_lines_before_a_row = 1000;

bool has_member_of_geojson(const std::string& line) {
  const std::string tight = boost::erase_all_copy(line, " ");
  const auto has = [&](const char* text) { return tight.find(text) != std::string::npos; };
  return has(R"("coordinates":)") || has(R"("geometry":)") || has(R"("geometries":)") ||
         has(R"("features":)") || has(R"("type":"Feature)");
}

/// Whether it has two vertices of two numbers each.
bool is_plain_segment(std::string_view wkt) {
  const std::size_t open = wkt.find('(');
  if (open == wkt.npos || plain_name(wkt.substr(0, open)) != "linestring") return false;
  return split_words(wkt.substr(open, wkt.find(')') - open), "(, \t").size() == 4;
}

Content read_content(Lines& lines) {
  lines.allow_lines_of(max_path_line_bytes);
  GeometryTable table(0);
  std::ptrdiff_t open_braces = 0;
  for (int count = 0; count < most_lines_before_a_row; ++count) {
    const std::optional<std::string> line = lines.next_part();
    if (!line) return count == 0 ? Content::either : Content::cases;
    const std::string_view text = trimmed(*line);
    if (text.starts_with('#') || text.starts_with("//")) continue;
    if (has_member_of_geojson(*line)) return Content::features;
    if (text.find(R"("paths")") != text.npos) break;
    for (const char c : text) open_braces += int{c == '{'} - int{c == '}'};
    if (open_braces > 0) continue;
    if (header_layout(text) || ends_layout(text)) break;
    if (table.note_title(text)) return Content::features;
    if (holds_geometry(text.substr(0, text.find(" #"))))
      return is_plain_segment(text) ? Content::either : Content::features;
    if (!objection_to_title(text).empty()) break;
  }
  return Content::cases;
}

}  // namespace

Content content_of(Lines& lines) {
  return lines.looking_ahead([&] { return read_content(lines); });
}

}  // namespace clipcheck
