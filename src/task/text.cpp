#include "task/text.hpp"

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

/// JSON has no words for NaN and infinity. These are the ones that Python and JavaScript know.
void append_number(std::string& text, double v) {
  if (std::isfinite(v)) {
    fmt::format_to(std::back_inserter(text), "{}", v);
  } else {
    text += std::isnan(v) ? "NaN" : v > 0 ? "Infinity" : "-Infinity";
  }
}

std::string points_text(Row row, std::size_t dimensions) {
  std::string text = "[";
  for (std::size_t i = 0; i < row.size(); ++i) {
    text += i == 0 ? "[" : i % dimensions == 0 ? "], [" : ", ";
    append_number(text, row[i]);
  }
  return text + (row.empty() ? "]" : "]]");
}

std::string paths_text(const Rows& rows, std::size_t count, std::size_t dimensions) {
  std::string text = "[";
  for (std::size_t r = 0; r < count; ++r)
    text.append(r == 0 ? "" : ", ").append(points_text(rows[r], dimensions));
  return text + "]";
}

class PathsParser {
 public:
  PathsParser(std::string_view text, std::size_t dimensions)
      : rest_(text), dimensions_(dimensions) {}

  std::optional<Rows> parse() {
    if (!list([&] { return path(); }) || !split_words(rest_).empty()) return std::nullopt;
    return std::move(rows_);
  }

 private:
  bool take(char c) {
    while (!rest_.empty() && (rest_[0] == ' ' || rest_[0] == '\t')) rest_.remove_prefix(1);
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  template <class Item>
  bool list(const Item& item) {
    if (!take('[')) return false;
    if (take(']')) return true;
    do {
      if (!item()) return false;
    } while (take(','));
    return take(']');
  }

  bool path() {
    const bool read = list([&] {
      const std::size_t before = rows_.values.size();
      return list([&] { return number(); }) && rows_.values.size() == before + dimensions_;
    });
    rows_.end_row();
    return read;
  }

  /// JSON.stringify writes NaN as null, and reports write it as a string.
  bool number() {
    const bool quoted = take('"');
    const std::string_view word = rest_.substr(0, rest_.find_first_of(",]\" \t"));
    rest_.remove_prefix(word.size());
    const auto value = parse_number(word == "null" ? "nan" : word);
    if (value) rows_.values.push_back(*value);
    return value && (!quoted || take('"'));
  }

  std::string_view rest_;
  std::size_t dimensions_;
  Rows rows_;
};

std::optional<Rows> parse_words(const Task& task, const std::vector<std::string_view>& words) {
  if (task.reply == Form::flag) {
    const std::string_view only = words.size() == 1 ? words[0] : "";
    if (only == "yes" || only == "true" || only == "True" || only == "1") return Rows{Row{}};
    if (only == "no" || only == "false" || only == "False" || only == "0") return Rows();
    return std::nullopt;
  }
  if (words.size() != task.reply_numbers) return std::nullopt;
  Rows rows;
  for (const std::string_view word : words) {
    const auto number = parse_number(word);
    if (!number) return std::nullopt;
    rows.values.push_back(*number);
  }
  rows.end_row();
  return rows;
}

}  // namespace

std::string number_name(const Shape& shape, const Rows& input, std::size_t place) {
  const Field* field = shape.fields.data();
  for (std::size_t size; place >= (size = numbers_in(shape.fields, *field, input).size()); ++field)
    place -= size;
  return field->role->number_name(*field, place);
}

std::string field_text(const Shape& shape, const Field& field, const Rows& input) {
  if (field.form() == Form::points)
    return points_text(numbers_in(shape.fields, field, input), field.axes);
  return is_nested(field.form()) ? paths_text(input, rows_of_first(shape.fields, input), field.axes)
                                 : format_numbers(numbers_in(shape.fields, field, input));
}

std::string field_json(const Shape& shape, const Field& field, const Rows& input) {
  if (field.form() != Form::numbers) return field_text(shape, field, input);
  return "[" + format_numbers(numbers_in(shape.fields, field, input), ", ") + "]";
}

std::string case_line(const Shape& shape, const Rows& input) {
  if (!is_nested(shape.fields[0].form())) return format_numbers(input.all());
  std::string line;
  for (const Field& field : shape.fields)
    line += fmt::format(R"({}"{}": {})", line.empty() ? "{" : ", ", field.key,
                        field_json(shape, field, input));
  return line + "}";
}

std::string parameters_of(const Shape& shape) {
  std::string text;
  for (const Field& field : shape.fields)
    text.append(text.empty() ? "" : ", ").append(field.parameter);
  return text;
}

std::string answer_line(const Task& task, const Rows& answer) {
  if (is_nested(task.reply)) return paths_text(answer, answer.size(), task.reply_numbers);
  if (task.reply == Form::flag) return answer.empty() ? "no" : "yes";
  return answer.empty() ? "none" : format_numbers(answer.all());
}

std::optional<Reply> parse_reply(const Task& task, std::string_view line) {
  const bool is_list = is_nested(task.reply) && line.find('[') != std::string_view::npos;
  const auto words = split_words(is_list ? "" : line);
  if (words.size() == 1 && words[0] == "skip") return Reply{.status = Reply::Status::skipped};
  if (task.reply != Form::flag && words.size() == 1 && (words[0] == "none" || words[0] == "null"))
    return Reply{};
  auto answer = is_nested(task.reply) ? PathsParser(line, task.reply_numbers).parse()
                                      : parse_words(task, words);
  if (!answer) return std::nullopt;
  return Reply{.answer = std::move(*answer)};
}

std::string reply_syntax(const Task& task) {
  if (task.answers_an_area) return "a number or `skip`";
  if (task.reply == Form::pieces)
    return fmt::format("a list of pieces, each a list of points of {} numbers; [] or `skip`",
                       task.reply_numbers);
  if (is_nested(task.reply)) return "a list of paths such as [[[0, 0], [1, 2]]], [] or `skip`";
  if (task.reply == Form::flag) return "`yes`, `no` or `skip`";
  return fmt::format("{} numbers, `none` or `skip`", task.reply_numbers);
}

std::string abridged(std::string line) {
  constexpr std::size_t most = 2000;
  if (line.size() <= most) return line;
  return fmt::format("{}… ({} characters)", line.substr(0, most / 4), line.size());
}

}  // namespace clipcheck
