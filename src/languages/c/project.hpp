// A project that has been built, as its compile_commands.json describes it.
#pragma once

#include <map>
#include <optional>

#include "languages/c/compile.hpp"

namespace clipcheck {

class Project {
 public:
  /// `path` is that file, or its folder.
  explicit Project(const std::filesystem::path& path);

  /// How to compile the glue, or a source beside it: as the project's source that the glue
  /// includes, or whose header it does. So it gets that one's compiler, defines and arithmetic, and
  /// then every other include path of the project's.
  struct Likeness {
    Words options;
    Words compiler;  ///< For the language of the model. Empty if it cannot be used.
    bool is_cpp;

    [[nodiscard]] Unit unit_of(const std::filesystem::path& source) const;
  };
  [[nodiscard]] Likeness likeness_for(const std::filesystem::path& glue, const Words& flags) const;

  /// The source that defines the symbol, or null. Where several do, the one that is compiled most
  /// like `like`.
  const Unit* definer_of(const std::string& symbol, const Unit& like);

  /// A source that keeps a symbol of that name to itself, as `static` does. Empty if none does.
  [[nodiscard]] std::filesystem::path keeper_of(const std::string& symbol) const;

  /// How many of its objects are not there, as before a build.
  [[nodiscard]] std::size_t missing_objects() const;

 private:
  void read_symbols();

  std::vector<Unit> units_;
  std::vector<std::filesystem::path> objects_;
  std::optional<std::multimap<std::string, std::size_t>> definers_;
  std::map<std::string, std::size_t> keepers_;
};

}  // namespace clipcheck
