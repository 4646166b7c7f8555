// Changes of one token, and copies of a source that hold many of them and choose at run time.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>

#include "languages/replacements.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {

/// Bytes of a file, by its real path.
struct ByteRange {
  std::string path;
  std::size_t begin = 0, end = 0;
  friend bool operator==(const ByteRange&, const ByteRange&) = default;
};

/// An expression or statement that can be written several times over, behind a choice.
struct Spot {
  ByteRange bytes;
  bool is_statement = false;
};

/// A function with a name.
struct Routine {
  ByteRange bytes;
  std::string name;
  std::string line_path;  ///< The file that people edit, if a source map leads elsewhere.
  unsigned first_line, last_line;
  std::string twin;        ///< Another name under which the same text is compiled. May be empty.
  std::size_t tokens = 0;  ///< That can be edited, on the lines that were asked for.
};

struct Edit {
  ByteRange token;
  std::string original, text;
  std::optional<std::size_t> routine;  ///< The innermost that it is in.
  std::optional<std::size_t> spot;     ///< Without one, the edit takes a build of its own.
  SourceLine line;
  ByteRange source;   ///< The token where people edit it, if a source map leads elsewhere.
  int improbability;  ///< Lowest for the slips that people make, such as `x1` for `x2`.
  bool is_unlikely;   ///< Left until later.
  bool is_suspect;    ///< The token looks wrong by itself, so this comes first.
};

struct Insertion {
  ByteRange place;
  std::string text;
};

struct Editable {
  std::vector<Spot> spots;
  std::vector<Edit> edits;
  std::vector<Routine> routines;
  std::vector<Insertion> guards;    ///< They end a loop that an edit has made endless.
  std::vector<std::string> unread;  ///< For each file that the parser could not take, why.
};

/// Adds what a language's parser has found, but for spots and tokens that are there already.
/// The JSON lists `spots`, `guards`, `routines` and `tokens`, each with a `path`, and `begin` and
/// `end` in bytes. A token has its `text`, `line` and `sort`, and may have a `spot`, a `source`,
/// `likely` and `unlikely` names, and `suspect`. No token is in the condition of a check that
/// throws. `routines` also have a `name`, a `first_line`, a `last_line`, and perhaps a `twin`.
/// `unread` lists the `path` and `reason` of files that it could not take.
void add_parsed(Editable& editable, const std::string& json, const Syntax& syntax,
                SourceFiles& sources);

struct Choice {
  std::size_t number;  ///< From 1 on.
  std::string text;
};

/// Writes a spot as a choice. `indent` is what precedes it on its line.
using ChoiceWriter = std::function<std::string(std::size_t spot, const std::string& original,
                                               std::span<const Choice>, std::string_view indent)>;

/// The new text of each file that changes, by its path. Choices whose spot is reset are left out.
std::map<std::string, std::string> edited_texts(const Editable& editable,
                                                std::span<const Edit> fixed,
                                                std::span<const Edit> choices,
                                                const ChoiceWriter& write);

}  // namespace clipcheck
