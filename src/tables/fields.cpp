#include "tables/fields.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include "base/text.hpp"

namespace clipcheck {
namespace {

bool is_blank(char c) { return c == ' ' || c == '\t'; }

bool starts_comment(std::string_view row, std::size_t at) {
  return row[at] == '#' && at > 0 && is_blank(row[at - 1]) &&
         (at + 1 == row.size() || is_blank(row[at + 1]));
}

SplitRow split_row(std::string_view row, char separator, std::vector<std::string>* written) {
  SplitRow fields;
  std::string field;
  bool quoted = false;
  std::size_t start = 0;
  const auto end_field = [&](std::size_t end) {
    if (separator != ' ' || quoted || !field.empty()) {
      fields.values.emplace_back(trimmed(field));
      if (written != nullptr) written->emplace_back(row.substr(start, end - start));
    }
    start = end + 1;
    field.clear();
    quoted = false;
  };
  for (std::size_t i = 0; i < row.size(); ++i) {
    const char c = row[i];
    if (fields.open_quote) {
      if (c != '"') {
        field += c;
      } else if (row.substr(i + 1).starts_with('"')) {
        field += row[i++];
      } else {
        fields.open_quote = false;
      }
    } else if (c == separator || (separator == ' ' && is_blank(c))) {
      end_field(i);
    } else if (c == '"' && !quoted && trimmed(field).empty()) {
      fields.open_quote = quoted = true;
    } else if (starts_comment(row, i) &&
               row.find(separator == ' ' ? '\n' : separator, i) == std::string_view::npos) {
      break;
    } else {
      field += c;
    }
  }
  end_field(row.size());
  while (!fields.values.empty() && fields.values.back().empty()) fields.values.pop_back();
  return fields;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    // Ctrl-Z ends files from DOS.
    for (const std::string_view space : {" ", "\t", "\x1a", "\xc2\xa0", "\xe2\x80\xaf"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

SplitRow split_fields(std::string_view row, char separator) {
  return split_row(row, separator, nullptr);
}

std::vector<std::string> written_fields(std::string_view row, char separator) {
  std::vector<std::string> written;
  split_row(row, separator, &written);
  return written;
}

std::string unquoted(std::string_view field) {
  field = trimmed(field);
  if (field.size() < 2 || !field.starts_with('"') || !field.ends_with('"'))
    return std::string(field);
  return boost::replace_all_copy(std::string(field.substr(1, field.size() - 2)), "\"\"", "\"");
}

std::string plain_name(std::string_view name) {
  std::string plain;
  for (const char c : name) {
    if (c >= 'A' && c <= 'Z') {
      plain += static_cast<char>(c - 'A' + 'a');
    } else if (std::string_view(" _-.'").find(c) == std::string_view::npos) {
      plain += c;
    }
  }
  return plain;
}

std::optional<std::size_t> coordinate_named(std::string_view name) {
  constexpr std::array<std::string_view, 8> spellings{
      "x1 ax",        "y1 ay",        "x2 bx",        "y2 by",
      "xmin minx xl", "ymin miny yb", "xmax maxx xr", "ymax maxy yt"};
  const std::string plain = plain_name(name);
  for (std::size_t i = 0; i < spellings.size(); ++i) {
    const auto words = split_words(spellings[i]);
    if (std::find(words.begin(), words.end(), plain) != words.end()) return i;
  }
  return std::nullopt;
}

bool is_label(std::string_view name) {
  static const auto labels = split_words(
      "id fid gid index name label note notes comment description expected origin reason report "
      "task");
  const std::string plain = plain_name(name);
  return plain.empty() || std::count(labels.begin(), labels.end(), plain) != 0;
}

bool looks_like_coordinate(std::string_view name) {
  std::string plain = plain_name(name);
  for (const std::string_view word :
       split_words("width height depth left right top bottom near far front back")) {
    if (plain == word) return true;
  }
  plain.erase(plain.find_last_not_of("0123456789") + 1);
  for (const std::string_view affix : {"min", "max", "start", "end", "a", "b", "c", "p"}) {
    if (plain.size() != affix.size() + 1) continue;
    if (plain.starts_with(affix)) plain.erase(0, affix.size());
    if (plain.ends_with(affix)) plain.resize(1);
  }
  return plain.size() == 1 && std::string_view("xyzwm").find(plain[0]) != std::string_view::npos;
}

}  // namespace clipcheck
