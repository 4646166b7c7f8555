// libclang's cursors and tokens, as values.
#pragma once

#include <clang-c/Index.h>

#include <string>
#include <vector>

#include "languages/c/tokens/type.hpp"

namespace clipcheck::tokens {

struct Place {
  CXFile file = nullptr;
  unsigned line = 0, offset = 0;

  explicit Place(CXSourceLocation location) {
    clang_getFileLocation(location, &file, &line, nullptr, &offset);
  }
};

struct Cursor {
  CXCursor raw;

  [[nodiscard]] CXCursorKind kind() const { return clang_getCursorKind(raw); }
  [[nodiscard]] std::string name() const { return text_of(clang_getCursorSpelling(raw)); }
  [[nodiscard]] Place place() const { return Place(clang_getCursorLocation(raw)); }
  [[nodiscard]] Place begin() const {
    return Place(clang_getRangeStart(clang_getCursorExtent(raw)));
  }
  [[nodiscard]] Place end() const { return Place(clang_getRangeEnd(clang_getCursorExtent(raw))); }
  [[nodiscard]] Cursor referenced() const { return {clang_getCursorReferenced(raw)}; }
  [[nodiscard]] Cursor owner() const { return {clang_getCursorSemanticParent(raw)}; }
  [[nodiscard]] bool is_expression() const { return clang_isExpression(kind()) != 0; }

  [[nodiscard]] bool is_function() const {
    return kind() == CXCursor_FunctionDecl || kind() == CXCursor_CXXMethod ||
           kind() == CXCursor_FunctionTemplate || kind() == CXCursor_Constructor ||
           kind() == CXCursor_ConversionFunction;
  }

  [[nodiscard]] Type type() const { return Type(clang_getCursorType(raw)); }
  [[nodiscard]] bool is_number() const { return type().is_number(); }

  /// `deep` takes their children too, and so on.
  [[nodiscard]] std::vector<Cursor> children(bool deep = false) const {
    std::pair<std::vector<Cursor>, bool> found{{}, deep};
    clang_visitChildren(
        raw,
        [](CXCursor child, CXCursor, CXClientData data) {
          auto& [list, recurse] = *static_cast<decltype(found)*>(data);
          list.push_back({child});
          return recurse ? CXChildVisit_Recurse : CXChildVisit_Continue;
        },
        &found);
    return found.first;
  }
};

struct Token {
  CXTokenKind kind;
  std::string text;
  unsigned line, begin;

  [[nodiscard]] unsigned end() const { return begin + text.size(); }
};

/// Without comments.
inline std::vector<Token> tokens_of(CXTranslationUnit unit, CXFile file) {
  std::size_t size = 0;
  clang_getFileContents(unit, file, &size);
  CXToken* raw = nullptr;
  unsigned count = 0;
  clang_tokenize(unit,
                 clang_getRange(clang_getLocationForOffset(unit, file, 0),
                                clang_getLocationForOffset(unit, file, size)),
                 &raw, &count);
  std::vector<Token> tokens;
  for (unsigned i = 0; i < count; ++i) {
    const Place place(clang_getTokenLocation(unit, raw[i]));
    if (clang_getTokenKind(raw[i]) == CXToken_Comment) continue;
    tokens.push_back({clang_getTokenKind(raw[i]), text_of(clang_getTokenSpelling(unit, raw[i])),
                      place.line, place.offset});
  }
  clang_disposeTokens(unit, raw, count);
  return tokens;
}

}  // namespace clipcheck::tokens
