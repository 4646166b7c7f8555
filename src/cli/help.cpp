#include "cli/help.hpp"

#include "base/text.hpp"

namespace clipcheck::cli {
namespace {

struct Heading {
  const char* title;
  std::string_view flags;
};

/// CLI11 lists the headings in the order in which their first options were added.
constexpr Heading headings[] = {
    {"What to run",
     "--with --task --function --exec --flushes --flags -p --sanitize --timeout --memory"},
    {"What counts as right",
     "--type --rule --range --tolerance --allow --skip --max-magnitude --epsilon --window "
     "--promise"},
    {"Rays", "--dim --extent --inside --unit"},
    {"Rotated boxes, planes and frusta", "--angle --clockwise --depth --planes --carry"},
    {"Which cases to try",
     "--seed --jobs --oracle --count --shapes --no-corpus --cases --decimal --shard --time --dir "
     "--no-seeds"},
    {"Finding the fault", "--no-lines --trace --repair --repair-time --repair-edits --patch"},
    {"Passing and failing in CI", "--require --baseline"},
    {"Output", "--verbose --json --junit --html --to --tile --buffer --drop-empty"}};

/// Shows a choice as `{a,b}`, and not as `TEXT:{a,b}`, and leaves out which options exclude it.
class PlainFormatter final : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    std::string text = CLI::Formatter::make_option_opts(option);
    if (const std::size_t choice = text.find(":{"); choice != std::string::npos)
      text.replace(0, choice + 1, " ");
    return text.substr(0, text.find(" Excludes:"));
  }
};

}  // namespace

void group_by_purpose(CLI::App& command) {
  command.formatter(std::make_shared<PlainFormatter>());
  for (const auto& [title, flags] : headings) {
    for (const std::string_view flag : split_words(flags)) {
      if (CLI::Option* option = command.get_option_no_throw(std::string(flag)))
        option->group(title);
    }
  }
}

}  // namespace clipcheck::cli
