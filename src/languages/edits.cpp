#include "languages/edits.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <set>

#include "base/files.hpp"

namespace clipcheck {
namespace {

ByteRange bytes_of(const nlohmann::json& item) {
  return {item.at("path"), item.at("begin"), item.at("end")};
}

void add_token(std::vector<Edit>& edits, Edit edit, const nlohmann::json& token,
               const Syntax& syntax) {
  const std::string text = edit.original;
  const std::string sort = token.at("sort");
  std::set<std::string> taken{text};
  const auto add = [&](const std::vector<std::string>& texts, int improbability, bool is_unlikely) {
    for (const std::string& other : texts) {
      if (!taken.insert(other).second) continue;
      edit.text = other;
      edit.improbability = improbability + 2 * spelling_distance(text, other);
      edit.is_unlikely = is_unlikely;
      edits.push_back(edit);
    }
  };
  if (sort == "number") return add(numbers_like(text), 1, false);
  if (sort == "operator" || sort == "prefix")
    return add(operators_like(text, sort == "prefix", syntax), 1, false);
  add(opposites_of(text), -3, false);
  add(token.value("likely", std::vector<std::string>{}), 0, false);
  add(token.value("unlikely", std::vector<std::string>{}), 4, true);
  if (sort == "value")
    add({"(-" + text + ')', fmt::format(fmt::runtime(syntax.negation), text)}, 4, true);
}

/// `text`, which starts at byte `start` of its file, with changes that do not overlap.
std::string with_changes(std::string_view text, std::size_t start, std::vector<Insertion> changes) {
  std::stable_sort(changes.begin(), changes.end(), [](const Insertion& a, const Insertion& b) {
    return std::pair(a.place.begin, a.place.end) < std::pair(b.place.begin, b.place.end);
  });
  std::string changed;
  std::size_t done = 0;
  for (const auto& [place, replacement] : changes) {
    if (place.begin < start + done || place.end > start + text.size()) continue;
    changed.append(text.substr(done, place.begin - start - done)).append(replacement);
    done = place.end - start;
  }
  return changed.append(text.substr(done));
}

}  // namespace

void add_parsed(Editable& editable, const std::string& json, const Syntax& syntax,
                SourceFiles& sources) {
  const auto parsed = nlohmann::json::parse(json);
  const std::size_t first_spot = editable.spots.size();
  std::set<std::pair<std::string, std::size_t>> known;
  for (const Edit& edit : editable.edits) known.emplace(edit.token.path, edit.token.begin);
  for (const auto& spot : parsed.at("spots"))
    editable.spots.push_back({bytes_of(spot), spot.value("statement", false)});
  for (const auto& guard : parsed.value("guards", nlohmann::json::array()))
    editable.guards.push_back({bytes_of(guard), guard.at("text")});
  const std::size_t first_routine = editable.routines.size();
  for (const auto& routine : parsed.at("routines")) {
    editable.routines.push_back(
        {bytes_of(routine), routine.at("name"), routine.value("line_path", routine.at("path")),
         routine.at("first_line"), routine.at("last_line"), routine.value("twin", "")});
  }
  for (const auto& file : parsed.value("unread", nlohmann::json::array())) {
    editable.unread.push_back(fmt::format("{} cannot be edited: {}",
                                          sources.name_of(file.at("path")),
                                          file.at("reason").get<std::string>()));
  }
  // A parser that has miscounted bytes must not lead to a patch of something else.
  std::map<std::string, std::string> texts;
  const auto is_there = [&](const ByteRange& place, const nlohmann::json& token) {
    const std::string& text =
        texts.contains(place.path) ? texts[place.path] : texts[place.path] = read_file(place.path);
    return place.end <= text.size() &&
           token.at("text") == text.substr(place.begin, place.end - place.begin);
  };
  for (const auto& token : parsed.at("tokens")) {
    Edit edit{};
    edit.token = bytes_of(token);
    edit.source = token.contains("source") ? bytes_of(token["source"]) : edit.token;
    const auto line = sources.line(token.value("line_path", edit.source.path), token.at("line"));
    if (!line || !is_there(edit.token, token) || !is_there(edit.source, token) ||
        !known.emplace(edit.token.path, edit.token.begin).second)
      continue;
    edit.line = *line;
    edit.is_suspect = token.value("suspect", false);
    if (token.contains("spot")) edit.spot = first_spot + token["spot"].get<std::size_t>();
    edit.original = token.at("text");
    // An inner routine is listed after the one that holds it.
    for (std::size_t r = first_routine; r < editable.routines.size(); ++r) {
      const ByteRange& body = editable.routines[r].bytes;
      if (body.path == edit.token.path && body.begin <= edit.token.begin &&
          edit.token.end <= body.end)
        edit.routine = r;
    }
    const std::size_t before = editable.edits.size();
    add_token(editable.edits, edit, token, syntax);
    if (edit.routine && editable.edits.size() > before) ++editable.routines[*edit.routine].tokens;
  }
}

std::map<std::string, std::string> edited_texts(const Editable& editable,
                                                std::span<const Edit> fixed,
                                                std::span<const Edit> choices,
                                                const ChoiceWriter& write) {
  std::map<std::string, std::vector<Insertion>> changes;
  std::map<std::string, std::string> texts;
  const auto text_of = [&](const std::string& path) -> std::string_view {
    return texts.contains(path) ? texts[path] : texts[path] = read_file(path);
  };
  std::map<std::size_t, std::vector<std::size_t>> by_spot;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (choices[i].spot) by_spot[*choices[i].spot].push_back(i);
  }
  for (const auto& [spot, members] : by_spot) {
    const ByteRange& bytes = editable.spots[spot].bytes;
    const std::string_view file = text_of(bytes.path);
    const std::string_view original = file.substr(bytes.begin, bytes.end - bytes.begin);
    std::vector<Insertion> inner;
    for (const Edit& edit : fixed) {
      if (edit.spot == spot) inner.push_back({edit.token, edit.text});
    }
    std::vector<Choice> written;
    for (const std::size_t i : members) {
      inner.push_back({choices[i].token, choices[i].text});
      written.push_back({i + 1, with_changes(original, bytes.begin, inner)});
      inner.pop_back();
    }
    const std::size_t line_start = file.find_last_of("\r\n", bytes.begin) + 1;
    changes[bytes.path].push_back(
        {bytes, write(spot, with_changes(original, bytes.begin, inner), written,
                      file.substr(line_start, bytes.begin - line_start))});
  }
  for (const Edit& edit : fixed) {
    if (!edit.spot || !by_spot.contains(*edit.spot))
      changes[edit.token.path].push_back({edit.token, edit.text});
  }
  for (const Insertion& guard : editable.guards) {
    if (!choices.empty()) changes[guard.place.path].push_back(guard);
  }
  for (auto& [path, list] : changes) texts[path] = with_changes(text_of(path), 0, std::move(list));
  return texts;
}

}  // namespace clipcheck
