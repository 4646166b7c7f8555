// Any bytes, as a case file of each shape and as a report, are either refused with a RunError or
// read as something valid that survives being written and read again. As features, they are refused
// or clipped.
#include <cstdio>
#include <stdexcept>

#include "base/error.hpp"
#include "geometries/clipping.hpp"
#include "report/report.hpp"
#include "task/domain.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void read_as_cases(const Task& task, const std::string& text) {
  const auto read = [&](const std::string& bytes) {
    return toolkit_of(task).shape.read(task, Lines::from_text("input", bytes), {});
  };
  std::vector<Rows> cases;
  try {
    for (const auto file = read(text); const auto input = file->next();) cases.push_back(*input);
  } catch (const RunError& error) {
    require(std::string_view(error.what()).starts_with("input:"), "an error without its place");
  }
  for (const Rows& input : cases) {
    require(is_case(task.shape, input, Type::f64), "an invalid case was accepted");
    require(read(case_line(task.shape, input))->next() == input, "a case changed");
  }
}

void read_as_features(const std::string& text) {
  for (const std::optional<Notation> to : {std::optional<Notation>(), {Notation::geojson}}) {
    try {
      clip_features(Lines::from_text("input", text), {.window = {0, 0, 4, 4}}, {.to = to});
    } catch (const RunError& error) {
      require(std::string_view(error.what()).starts_with("input:"), "an error without its place");
    }
  }
}

void read_as_report(const std::string& text) {
  Report report;
  try {
    report = from_json("input", text);
  } catch (const RunError&) {
    return;
  }
  const std::string json = to_json(report, {});
  require(to_json(from_json("again", json), {}) == json, "a report changed");
  require((to_html(report, {}) + to_junit(report, {})).find("<script") == std::string::npos,
          "text became markup");
}

}  // namespace
}  // namespace clipcheck

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(reinterpret_cast<const char*>(data), size);
  const clipcheck::Shape* last = nullptr;
  for (const clipcheck::Task* task : clipcheck::all_tasks()) {
    if (std::exchange(last, &task->shape) != &task->shape) clipcheck::read_as_cases(*task, text);
  }
  [[maybe_unused]] static const auto* silenced = std::freopen("/dev/null", "w", stdout);
  clipcheck::read_as_features(text);
  clipcheck::read_as_report(text);
  return 0;
}
