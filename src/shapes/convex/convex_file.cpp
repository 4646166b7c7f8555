#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "shapes/convex/columns.hpp"
#include "shapes/convex/domain.hpp"
#include "shapes/convex/sketch.hpp"
#include "shapes/convex/steps.hpp"
#include "shapes/convex/toolkit.hpp"
#include "shapes/plane/distance.hpp"
#include "shapes/plane/number_file.hpp"
#include "tables/fields.hpp"
#include "tables/layout.hpp"
#include "tables/pasted_code.hpp"
#include "task/text.hpp"

namespace clipcheck::convex {
namespace {

using Json = nlohmann::json;

/// Room for two polygons of the most vertices.
constexpr std::size_t longest_line = 1 << 20;

class ConvexFile final : public NumberFile {
 public:
  ConvexFile(const Task& task, Lines lines, ReadOptions options)
      : NumberFile(std::move(lines), std::move(options), usual_header(setting_of(task))),
        task_(task) {
    lines_.allow_lines_of(longest_line);
    if (setting_.problem == Problem::window || setting_.problem == Problem::box) {
      reading_.require_axes(setting_.axes());
    } else if (!reading_.options.window.empty()) {
      fail("--window is not for the task {}", task.name);
    }
  }

  std::optional<Rows> next() override {
    while (const auto row = next_row()) {
      if (std::optional<Rows> input = case_in(*row)) return checked(std::move(*input));
    }
    return std::nullopt;
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const { lines_.refuse(line(), cause); }

  /// Nothing for a row that is passed over.
  std::optional<Rows> case_in(const std::string& row) {
    const std::string_view text = trimmed(row);
    if (text.starts_with('{') && (text.find('"') != std::string_view::npos)) return from_json(text);
    const bool is_marked = text.starts_with('#') || text.starts_with("//");
    const std::string_view bare = text.substr(std::min(text.find_first_not_of("#/ "), text.size()));
    if (auto columns = setting_.problem == Problem::window || count_numbers(text) >= 3
                           ? std::nullopt
                           : columns_in(is_marked ? bare : row, setting_);
        columns && (!is_marked || columns->objection.empty())) {
      if (!columns->objection.empty()) refuse(columns->objection);
      reading_.warn_of_unread(lines_, unread_columns(columns->header, columns->places));
      columns_ = std::move(columns);
      return std::nullopt;
    }
    if (is_comment(text, least_numbers)) return std::nullopt;
    if (columns_)
      return from_numbers(from_table(row, columns_->separator, columns_->header, columns_->places));
    if (!has_cases_ && count_numbers(text) < least_numbers && text.find_first_of("[{") != 0 &&
        count_numbers(text) < split_words(text, word_ends).size()) {
      title_ = text;
      return std::nullopt;
    }
    if (setting_.problem == Problem::window)
      refuse(
          R"(a case of the task convex is a line such as {"points": [[1, 1], [7, 1], [1, 7]], "window": [[0, 0], [4, 0], [0, 4]]})");
    if (text.find_first_of("({[") != std::string_view::npos) return from_pasted(text);
    std::vector<double> numbers = from_bare(text, least_numbers);
    for (const char separator : separators) {
      if (!has_cases_ && split_fields(title_, separator).values.size() == numbers.size())
        refuse(
            fmt::format("the line before may be a header, and its names are not known. Use {}, or "
                        "start it with # and a space",
                        usual_header(setting_)));
    }
    return from_numbers(numbers);
  }

  static std::size_t count_numbers(std::string_view text) {
    const auto words = split_words(text, word_ends);
    return std::count_if(words.begin(), words.end(),
                         [](std::string_view word) { return parse_field(word).has_value(); });
  }

  Rows from_pasted(std::string_view text) {
    const auto [words, form, objection] =
        read_pasted(text, setting_.problem == Problem::box ? 3 : 1,
                    [&](const std::string& word, std::size_t place) {
                      return is_misplaced(setting_, word, place);
                    });
    if (!objection.empty()) refuse(objection + ". A case is " + usual_header(setting_));
    Rows input = from_numbers(numbers_of(words, ','));
    std::string read;
    for (const Field& field : task_.shape.fields) {
      if (has_layout(task_.shape.fields, input))
        read += fmt::format("; {} {}", field.name, field_text(task_.shape, field, input));
    }
    reading_.warn_once(lines_, form,
                       "this row, and each like it, is read in the order of its numbers" + read);
    return input;
  }

  Rows from_numbers(const std::vector<double>& numbers) const {
    const Fields fields = task_.shape.fields;
    const std::size_t last = fields.size() == 2 ? fields[1].width : 0;
    const std::size_t first =
        fields[0].width != 0 ? fields[0].width : numbers.size() - std::min(last, numbers.size());
    const bool lacks_box = setting_.problem == Problem::box && numbers.size() == first;
    if ((numbers.size() != first + last && !lacks_box) ||
        (fields[0].width == 0 && first % fields[0].axes != 0)) {
      refuse(fmt::format("the row has {} numbers, and a case of the task {} has {}: {}",
                         numbers.size(), key_of(task_), split_words(usual_header(setting_)).size(),
                         usual_header(setting_)));
    }
    Rows input{Row(numbers).first(first)};
    if (last != 0) input.add(Row(numbers).subspan(first));
    return input;
  }

  /// Numbers, or points of `axes` numbers each.
  void add_numbers(Rows& input, const Json& list, const Field& field, bool may_nest) const {
    const auto wrong = [&] {
      refuse(field.width == 0
                 ? fmt::format(R"("{}" must be a list of points, each of {} numbers{})", field.key,
                               field.axes, field.axes > 2 ? "; see --carry" : "")
                 : fmt::format(R"("{}" must be a list of {} numbers)", field.key, field.width));
    };
    if (!list.is_array()) wrong();
    for (const Json& item : list) {
      if (item.is_array() && may_nest && (field.width != 0 || item.size() == field.axes)) {
        add_numbers(input, item, field, false);
      } else if (item.is_number() &&
                 (!may_nest || field.width != 0 || (list.size() == 4 && field.key == "window"))) {
        // The parser takes -0 for a signed integer, and 0 for an unsigned one.
        const bool is_minus_zero = item.type() == Json::value_t::number_integer && item == 0;
        input.values.push_back(is_minus_zero ? -0.0 : item.get<double>());
      } else {
        wrong();
      }
    }
    if (!may_nest) return;
    input.end_row();
    if (field.width != 0 && input[input.size() - 1].size() != field.width) wrong();
  }

  [[nodiscard]] Json parsed(std::string_view text) const {
    try {
      return Json::parse(text);
    } catch (const Json::exception& error) {
      const std::string_view cause = error.what();  // After the library's "[json.exception...] ".
      refuse("a case in JSON must be whole on its line, and its numbers finite: " +
             printable(cause.substr(cause.find(' ') + 1, 200)));
    }
  }

  std::optional<Rows> from_json(std::string_view text) {
    Json written = parsed(text);
    std::map<std::string, Json> members;
    for (const auto& item : written.items()) {
      const std::string name = plain_name(item.key());
      if (item.value().is_string()) fields_[name] = item.value();
      members[name] = std::move(item.value());
    }
    if (const std::string own = field("task");
        !own.empty() && own != key_in_corpus(task_) && own != key_of(task_)) {
      reading_.warn_once(
          lines_, own,
          "this row, and each like it, is left out: it is for --task " + printable(own));
      return std::nullopt;
    }
    Rows input;
    for (const Field& one : task_.shape.fields) {
      const auto member = members.extract(std::string(one.key));
      const bool is_a_window = one.key == "window" || one.key == "box";
      if (!member && !is_a_window)
        refuse(fmt::format(R"(there is no "{}". A case of the task {} has {})", one.key, task_.name,
                           parameters_of(task_.shape)));
      member ? add_numbers(input, member.mapped(), one, true) : input.end_row();
      if (member && one.key == "window" && !member.mapped().empty() &&
          member.mapped()[0].is_number())
        input = with_row(input, 1, rectangle({input[1].begin(), input[1].end()}));
    }
    for (const auto& [name, value] : members) {
      if (name != "task" && name != "iou" && name != "overlap" && name != "expected" &&
          !is_label(name))
        reading_.warn_of_unread(lines_, printable(name));
    }
    return input;
  }

  /// The row's own bounds, or those of --window, as a polygon.
  std::vector<double> rectangle(std::vector<double> own) {
    const std::vector<double> w = reading_.window(std::move(own), lines_, line());
    const auto all = corners(Window<double>{w[0], w[1], w[2], w[3]});
    return flattened({all.begin(), all.end()});
  }

  /// A polygon may repeat its first vertex, and one in the plane may run either way.
  Rows tidied(Rows input) const {
    for (std::size_t row = 0; row < input.size() && task_.shape.fields[row].width == 0; ++row) {
      const ConvexView c{input[row], setting_.axes()};
      if (c.count() > 3 &&
          std::equal(c.point(0).begin(), c.point(0).end(), c.point(c.count() - 1).begin()))
        input = with_row(input, row, c.points.first(c.points.size() - c.axes));
      if (setting_.problem != Problem::window || way_round({input[row], 2}) >= 0) continue;
      Polygon points = polygon_of(input[row]);
      std::reverse(points.begin(), points.end());
      input = with_row(input, row, flattened(points));
    }
    return input;
  }

  Rows checked(Rows input) {
    has_cases_ = true;
    if (setting_.problem == Problem::box)
      input = with_row(input, 1,
                       reading_.window({input[1].begin(), input[1].end()}, lines_, line(), 3));
    if (setting_.problem == Problem::window && input[1].empty())
      input = with_row(input, 1, rectangle({}));
    for (double& v : input.values) v = reading_.value(v, "a number", lines_, line());
    input = tidied(std::move(input));
    if (const std::string_view objection = objection_to(setting_, input); !objection.empty())
      refuse(std::string(objection));
    if (const auto& contract = reading_.options.contract;
        contract && within(setting_, input, *contract) != input) {
      const std::string why(why_skipped(setting_, input, *contract));
      reading_.warn_once(lines_, why, "this row, and each like it, is skipped: " + why);
    }
    return input;
  }

  /// No case has fewer. A line of text with fewer is a title, if it comes before the cases.
  static constexpr std::size_t least_numbers = 5;
  static constexpr std::string_view word_ends = " \t,;|\"()[]{}=:";

  const Task& task_;
  Setting setting_ = setting_of(task_);
  std::optional<Columns> columns_;
  std::string title_;
  bool has_cases_ = false;
};

}  // namespace

std::unique_ptr<CaseReader> read_file(const Task& task, Lines lines, ReadOptions options) {
  return std::make_unique<ConvexFile>(task, std::move(lines), std::move(options));
}

}  // namespace clipcheck::convex
