// A project, as its compile_commands.json describes it.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "languages/c/database.hpp"
#include "languages/c/elf.hpp"

namespace clipcheck {

class Project {
 public:
  /// `path` is that file, or its folder.
  explicit Project(const std::filesystem::path& path)
      : compilations_(read_database(path)),
        folder_(is_directory(path) ? path : absolute(path).parent_path()) {}

  /// How to compile the glue, which is the first of `sources`, and the others beside it. Their
  /// model is the project's source that the glue includes, or whose header it does. They get the
  /// model's compiler and options, then `flags`, and then every other include
  /// path of the project's.
  [[nodiscard]] std::vector<Unit> units_for(const std::vector<std::filesystem::path>& sources,
                                            const Words& flags);

  /// Whether the program that holds the model takes subnormal numbers for 0. After `units_for`.
  [[nodiscard]] bool flushes_to_zero() const;

  /// Whether the unit includes a source that a unity build of the project's includes too.
  [[nodiscard]] bool overlaps_unity_build(const Unit& unit) const;

  /// The source that defines the symbol, as far as the objects show. Where several do, the one that
  /// is compiled most like `like`.
  std::optional<Unit> definer_of(const std::string& symbol, const Unit& like);

  /// For sources of which the build has left no object. Compiles, for each symbol, the next such
  /// source that has its name, so that `definer_of` knows it. Returns whether there was any.
  /// `compile` returns the object.
  bool compile_likely_definers(const Words& symbols,
                               const std::function<std::string(const Unit&)>& compile);

  /// A source that keeps a symbol of that name to itself, as `static` does. Empty if none does.
  [[nodiscard]] std::filesystem::path keeper_of(const std::string& symbol) const;

  /// How many of its objects are not there, as before a build.
  [[nodiscard]] std::size_t missing_objects() const;

 private:
  void read_objects();
  void learn(std::size_t compilation, const std::vector<ElfSymbol>& symbols);
  const std::string& text_of(std::size_t compilation);

  std::vector<Compilation> compilations_;
  std::filesystem::path folder_;
  const Compilation* model_ = nullptr;
  bool has_read_objects_ = false;
  // The numbers in these are places in `compilations_`.
  std::multimap<std::string, std::size_t> definers_;
  std::map<std::string, std::size_t> keepers_;
  std::set<std::size_t> unknown_;  ///< Those whose symbols have not been read.
  std::map<std::size_t, std::string> texts_;
  std::map<std::string, int> tries_;  ///< By symbol.
};

}  // namespace clipcheck
