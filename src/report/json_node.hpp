// A place in a JSON document that is being read or written. One function `transfer(node, value)`
// for each type does both, so the reader and the writer cannot differ.
#pragma once

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "report/report.hpp"

namespace clipcheck::stored {

using Json = nlohmann::ordered_json;

/// Brings a report of an earlier release to the form that this one writes.
void migrate(Json& document);

struct Node {
  Json& json;
  const Report& report;
  const Presentation* presentation;  ///< Null if it is being read.
  std::string path = {};

  [[nodiscard]] bool is_read() const { return presentation == nullptr; }

  /// What is read must be so.
  void expect(bool holds, std::string_view what) const {
    if (is_read() && !holds) fail("{} must be {}", path.empty() ? "the document" : path, what);
  }

  /// Whether the member is there to be read, or else `is_written`.
  [[nodiscard]] bool has(const std::string& key, bool is_written = true) const {
    return is_read() ? json.contains(key) && !json[key].is_null() : is_written;
  }

  Node operator[](const std::string& key) const {
    expect(json.is_object(), "an object");
    if (is_read() && !json.contains(key)) fail("{}.{} is missing", path, key);
    return {json[key], report, presentation, is_read() ? path + "." + key : ""};
  }

  /// Makes it a list of that size, or checks that it is one.
  void hold(std::size_t size) const {
    if (!is_read()) json = Json::array_t(size);
    if (!json.is_array() || json.size() != size) expect(false, fmt::format("a list of {}", size));
  }

  [[nodiscard]] Node at(std::size_t i) const {
    return {json[i], report, presentation, is_read() ? fmt::format("{}[{}]", path, i) : ""};
  }

  /// Calls `each(node, item)` for each item of the list.
  template <class List, class Each>
  void items(List& list, const Each& each) const {
    expect(json.is_array(), "a list");
    is_read() ? list.resize(json.size()) : hold(list.size());
    for (std::size_t i = 0; i < list.size(); ++i) each(at(i), list[i]);
  }

  /// A member that every report has.
  template <class T>
  void member(const std::string& key, T& value) const {
    transfer((*this)[key], value);
  }

  /// One that earlier releases lack, or that is written only if `is_written`.
  template <class T>
  void optional(const std::string& key, T& value, bool is_written = true) const {
    if (has(key, is_written)) member(key, value);
  }

  /// One that follows from the others, and is not read. `compute` gives it.
  template <class Compute>
  void derived(const std::string& key, const Compute& compute) const {
    if (is_read()) return;
    auto value = compute();
    member(key, value);
  }

  /// A list of these, without names.
  template <class... T>
  void tuple(T&... values) const {
    hold(sizeof...(values));
    std::size_t i = 0;
    (transfer(at(i++), values), ...);
  }

  template <class T>
  void plain(T& value, bool is_of_type, std::string_view what) const {
    expect(is_of_type, what);
    is_read() ? void(value = json.get<T>()) : void(json = value);
  }
};

inline void transfer(const Node& n, std::string& v) { n.plain(v, n.json.is_string(), "a string"); }
inline void transfer(const Node& n, bool& v) { n.plain(v, n.json.is_boolean(), "true or false"); }
inline void transfer(const Node& n, double& v) {
  n.plain(v, n.json.is_number() && n.json.get<double>() >= 0, "a number, 0 or more");
}

template <std::integral T>
void transfer(const Node& n, T& v) {
  n.plain(v, n.json.is_number_unsigned(), "a whole number, 0 or more");
}

/// `spelling` is that of a value that is written. Returns the place of the name in `known`.
template <class Names>
std::size_t transfer_name(const Node& n, std::string spelling, const Names& known) {
  transfer(n, spelling);
  const auto found = std::find(known.begin(), known.end(), spelling);
  if (found == known.end()) n.expect(false, "a known name, not " + excerpt(spelling));
  return found - known.begin();
}

template <class Enum>
requires std::is_enum_v<Enum>
void transfer(const Node& n, Enum& v) {
  v = static_cast<Enum>(transfer_name(n, std::string(name_of(v)), names<Enum>));
}

template <class T>
void transfer(const Node& n, std::optional<T>& v) {
  if (n.is_read() && !n.json.is_null()) v.emplace();
  if (v) transfer(n, *v);
}

template <class T>
void transfer(const Node& n, std::vector<T>& list) {
  n.items(list, [](const Node& node, T& item) { transfer(node, item); });
}

template <class T, std::size_t size>
void transfer(const Node& n, std::array<T, size>& list) {
  n.hold(size);
  for (std::size_t i = 0; i < size; ++i) transfer(n.at(i), list[i]);
}

template <class T>
void transfer(const Node& n, std::set<T>& set) {
  std::vector<T> list(set.begin(), set.end());
  transfer(n, list);
  set = {list.begin(), list.end()};
}

/// A map is a list of objects. `each(node, key, value)` transfers one.
template <class Key, class Value, class Each>
void transfer_map(const Node& n, std::map<Key, Value>& map, const Each& each) {
  std::vector<std::pair<Key, Value>> list(map.begin(), map.end());
  n.items(list, [&](const Node& node, auto& entry) {
    each(node, entry.first, entry.second);
    if (n.is_read()) node.expect(map.insert(std::move(entry)).second, "unique");
  });
}

/// The names of the rows of `table` for which `flag(row)` is true.
template <class Table, class Flag>
void transfer_flags(const Node& n, const Table& table, const Flag& flag) {
  std::vector<std::string> known;
  std::vector<std::string> chosen;
  for (const auto& row : table) {
    known.emplace_back(row.name);
    if (!n.is_read() && flag(row)) chosen.emplace_back(row.name);
  }
  n.items(chosen, [&](const Node& node, std::string& name) {
    flag(table[transfer_name(node, name, known)]) = true;
  });
}

// The parts of a report. These take an object that has their members among others.
void transfer_case(const Node& n, Rows& input);
void transfer_witness(const Node& n, Kind kind, Witness& witness, bool has_expected = true);
/// A witness with the case that it was shrunk from, and the command that replays it.
void transfer_finding(const Node& n, Kind kind, Finding& finding);
void transfer_tally(const Node& n, Tally& tally);

/// `values` must have their final size.
void transfer_numbers(const Node& n, std::span<double> values);
void transfer_answer(const Node& n, Rows& answer);
void transfer_traits(const Node& n, Traits& traits);
void transfer(const Node& n, SourceLine& line);
void transfer(const Node& n, Cause& cause);

inline void transfer(const Node& n, Promises& promises) {
  transfer_flags(n, all_promises,
                 [&](const Promise& one) -> bool& { return promises.*one.member; });
}

}  // namespace clipcheck::stored
