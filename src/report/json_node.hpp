// A JSON value and its place in the document, for messages.
#pragma once

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace clipcheck {

struct Node {
  const nlohmann::json& json;
  std::string path;

  void expect(bool holds, std::string_view what) const {
    if (!holds) fail("{} must be {}", path.empty() ? "the document" : path, what);
  }

  [[nodiscard]] bool has(const std::string& key) const {
    return json.contains(key) && !json[key].is_null();
  }

  Node operator[](const std::string& key) const {
    expect(json.is_object(), "an object");
    if (!json.contains(key)) fail("{}.{} is missing", path, key);
    return {json[key], path + "." + key};
  }

  [[nodiscard]] std::vector<Node> list(std::optional<std::size_t> size = std::nullopt) const {
    expect(json.is_array(), "a list");
    if (size && json.size() != *size) expect(false, fmt::format("a list of {}", *size));
    std::vector<Node> nodes;
    nodes.reserve(json.size());
    for (const nlohmann::json& item : json)
      nodes.push_back({item, fmt::format("{}[{}]", path, nodes.size())});
    return nodes;
  }

  /// Empty if there is no such member.
  [[nodiscard]] std::vector<Node> list_at(const std::string& key) const {
    return has(key) ? (*this)[key].list() : std::vector<Node>{};
  }

  [[nodiscard]] std::string text() const {
    expect(json.is_string(), "a string");
    return json.get<std::string>();
  }

  [[nodiscard]] bool flag() const {
    expect(json.is_boolean(), "true or false");
    return json.get<bool>();
  }

  [[nodiscard]] std::uint64_t count() const {
    expect(json.is_number_unsigned(), "a whole number, 0 or more");
    return json.get<std::uint64_t>();
  }

  [[nodiscard]] double size() const {
    expect(json.is_number() && json.get<double>() >= 0, "a number, 0 or more");
    return json.get<double>();
  }

  /// NaN and infinity are strings.
  [[nodiscard]] std::vector<double> numbers(std::size_t size) const {
    if (!json.is_array() || json.size() != size) expect(false, fmt::format("a list of {}", size));
    std::vector<double> values;
    for (const nlohmann::json& item : json) {
      const auto number = item.is_number()   ? item.get<double>()
                          : item.is_string() ? parse_number(item.get<std::string>())
                                             : std::nullopt;
      expect(number.has_value(), "a list of numbers");
      values.push_back(*number);
    }
    return values;
  }

  template <class Enum>
  [[nodiscard]] Enum choice() const {
    const auto value = named<Enum>(text());
    if (!value) expect(false, "a known name, not " + excerpt(text()));
    return *value;
  }
};

}  // namespace clipcheck
