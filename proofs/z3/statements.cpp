#include "proofs/z3/statements.hpp"

#include <fmt/format.h>

#include <fstream>
#include <map>
#include <set>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"
#include "languages/c/compile.hpp"
#include "proofs/z3/subjects.hpp"

namespace clipcheck {
namespace {

using Place = std::pair<std::string, unsigned>;

/// What follows one label: a function or a table.
struct Definition {
  std::set<Place> places;
  std::set<std::string> mentions;
};

/// Nothing if the compiler objects.
std::optional<std::string> assembly_of(const std::filesystem::path& source,
                                       const std::string& flags) {
  const ScratchFolder folder;
  const Unit unit = usual_unit(source, sort_flags(flags).compiling);
  try {
    run_tool(command_for(unit, {"-O0", "-g1", "-fPIC", "-fno-lto", "-S", "-o",
                                folder.path() / "out.s", unit.source}),
             "");
  } catch (const RunError&) {
    return std::nullopt;
  }
  return read_file(folder.path() / "out.s");
}

std::map<std::string, Definition> definitions_in(const std::string& assembly) {
  std::map<std::string, Definition> definitions;
  std::map<std::string_view, std::string> files;
  Definition* current = &definitions[""];
  for (const std::string_view line : split_words(assembly, "\n")) {
    const auto words = split_words(line, " \t,@()*$+");
    if (words.empty()) continue;
    if (words[0] == ".file" && words.size() > 2) {
      const auto quoted = split_words(line, "\"");
      files[words[1]] = quoted.size() > 3 && !quoted[3].starts_with('/')
                            ? fmt::format("{}/{}", quoted[1], quoted[3])
                            : std::string(quoted[quoted.size() > 3 ? 3 : 1]);
    } else if (words[0] == ".loc" && words.size() > 2) {
      current->places.emplace(files[words[1]], std::stoul(std::string(words[2])));
    } else if (words[0] == ".set" && words.size() > 2) {
      definitions[std::string(words[1])].mentions.emplace(words[2]);
    } else if (words[0].ends_with(':') && words[0][0] != '.') {
      current = &definitions[std::string(words[0].substr(0, words[0].size() - 1))];
    } else if (words[0][0] != '.' || words[0] == ".quad" || words[0] == ".xword") {
      for (const std::string_view word : words) current->mentions.emplace(word);
    }
  }
  return definitions;
}

/// Compilers spread a statement's code over its lines as they like, so each line stands for the
/// first of its statement. Nothing for a line that only closes a block, or that is not the user's.
class Statements {
 public:
  std::optional<Place> at(const Place& place) {
    const auto [entry, is_new] = files_.try_emplace(place.first);
    std::vector<std::string>& lines = entry->second;
    if (is_new && !place.first.starts_with("/usr/include/") &&
        !place.first.starts_with("/usr/lib/") && !place.first.ends_with("clipcheck/prove.hpp") &&
        !place.first.ends_with("clipcheck/symbol.hpp")) {
      std::ifstream stream(place.first);
      for (std::string text; std::getline(stream, text);) {
        text.erase(std::min(text.find("//"), text.size()));
        lines.push_back(text.erase(text.find_last_not_of(" \t\r") + 1));
      }
    }
    unsigned line = place.second;
    if (line == 0 || line > lines.size() ||
        lines[line - 1].find_first_not_of("{}; \t") == std::string::npos)
      return std::nullopt;
    const auto goes_on = [](const std::string& text) {
      return !text.empty() && text[0] != '#' &&
             std::string_view(";{}").find(text.back()) == std::string_view::npos;
    };
    while (line > 1 && goes_on(lines[line - 2])) --line;
    return Place{place.first, line};
  }

 private:
  std::map<std::string, std::vector<std::string>> files_;
};

std::set<Place> reached_from(const std::string& entry, const std::string& assembly) {
  std::map<std::string, Definition> waiting = definitions_in(assembly);
  Statements statements;
  std::set<Place> reached;
  for (std::vector names{entry}; !names.empty();) {
    auto node = waiting.extract(names.back());
    names.pop_back();
    if (!node) continue;
    names.insert(names.end(), node.mapped().mentions.begin(), node.mapped().mentions.end());
    for (const Place& place : node.mapped().places) {
      if (const auto statement = statements.at(place)) reached.insert(*statement);
    }
  }
  return reached;
}

}  // namespace

std::optional<std::string> code_only_for_doubles(const std::filesystem::path& source,
                                                 const std::string& flags,
                                                 const std::string& task) {
  const std::string strict = " -Werror=float-conversion";
  auto doubles = assembly_of(source, flags + strict);
  auto symbols = assembly_of(source, proving_flags(flags) + strict);
  if (symbols && !doubles) {
    return "on doubles it converts a T to a narrower type, as an unqualified abs does; write "
           "std::abs";
  }
  if (!doubles) doubles = assembly_of(source, flags);
  if (!symbols) symbols = assembly_of(source, proving_flags(flags));
  if (!doubles || !symbols)
    return "the compiler gives no assembly for it, so its two builds cannot be compared";
  const std::set<Place> proved = reached_from("clipcheck_symbolic_" + task, *symbols);
  for (const Place& place : reached_from("clipcheck_" + task, *doubles)) {
    if (proved.contains(place)) continue;
    return fmt::format("{}:{} is compiled only for doubles, so the proof has not seen it",
                       printable(place.first), place.second);
  }
  return std::nullopt;
}

}  // namespace clipcheck
