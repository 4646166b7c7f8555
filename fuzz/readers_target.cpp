// Any bytes, as a case file and as a report, are either refused with a RunError or read as
// something valid that survives being written and read again.
#include <stdexcept>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/types.hpp"
#include "report/report.hpp"
#include "shapes/segment/files/case_file.hpp"

namespace clipcheck {
namespace {

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void read_as_cases(const std::string& text) {
  std::vector<Case> cases;
  try {
    CaseFile file(Lines::from_text("input", text));
    while (const auto c = file.next()) cases.push_back(*c);
  } catch (const RunError& error) {
    require(std::string_view(error.what()).starts_with("input:"), "an error without its place");
  }
  for (const Case& c : cases) {
    require(fits(c, Type::f64), "an invalid case was accepted");
    require(CaseFile(Lines::from_text("again", format_case(c))).next() == c, "a case changed");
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
  clipcheck::read_as_cases(text);
  clipcheck::read_as_report(text);
  return 0;
}
