// What earlier releases wrote in another way. Members that they only lack are optional where they
// are read.
#include "report/json_node.hpp"

namespace clipcheck::stored {
namespace {

/// The first release had a grade for each --rule. The other conventions are taken not to help.
Json grades_by_convention(const Json& by_rule) {
  Grades grades;
  for (int i = 0; i < Convention::count; ++i) {
    const std::string grade = by_rule.at(std::string(name_of(Convention::border_at(i).rule)));
    if (!named<Grade>(grade)) fail(".grade_by_rule has the unknown grade {}", excerpt(grade));
    grades.lower(std::uint64_t{1} << i, *named<Grade>(grade));
  }
  Json sets = Json::array_t(skip_sets);
  sets[0] = grades.at_most;
  return sets;
}

}  // namespace

void migrate(Json& document) {
  if (document.contains("grade_by_rule") && !document.contains("grade_by_convention"))
    document["grade_by_convention"] = grades_by_convention(document["grade_by_rule"]);
  if (!document.contains("causes")) return;
  for (Json& cause : document["causes"]) {
    if (cause.value("kinds", Json::array()).empty())
      cause["kinds"] = Json::array({cause.at("kind")});
    if (const Json one = cause.value("repair", Json());
        !cause.contains("repairs") && !one.is_null())
      cause["repairs"] = Json::array({one});
    if (cause.value("when", "").starts_with("no one trait")) cause["when"] = "";
  }
}

}  // namespace clipcheck::stored
