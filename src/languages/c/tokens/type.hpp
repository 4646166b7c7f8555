// The type of a value, as far as it decides whether one name can stand in for another.
#pragma once

#include <clang-c/Index.h>

#include <optional>
#include <set>
#include <string>

namespace clipcheck::tokens {

inline std::string text_of(CXString string) {
  const char* letters = clang_getCString(string);
  std::string text = letters == nullptr ? "" : letters;
  clang_disposeString(string);
  return text;
}

/// It looks through typedefs, references and const, and takes an array for a pointer.
class Type {
 public:
  explicit Type(CXType type) : raw_(clang_getCanonicalType(type)) {
    if (raw_.kind == CXType_LValueReference || raw_.kind == CXType_RValueReference)
      raw_ = clang_getCanonicalType(clang_getPointeeType(raw_));
  }

  [[nodiscard]] bool is_number() const {
    return (raw_.kind >= CXType_Bool && raw_.kind <= CXType_LongDouble) || raw_.kind == CXType_Enum;
  }

  /// A string, a path or an open file, or an array of them.
  [[nodiscard]] bool is_text() const {
    if (const auto inner = element()) {
      const CXTypeKind kind = inner->raw_.kind;
      return kind == CXType_Char_S || kind == CXType_Char_U || kind == CXType_WChar ||
             inner->is_text();
    }
    // A clipper may well have a class `path` of its own.
    const CXCursor declared = declaration();
    if (raw_.kind != CXType_Record ||
        clang_Location_isInSystemHeader(clang_getCursorLocation(declared)) == 0)
      return false;
    static const std::set<std::string> classes{"basic_string",   "basic_string_view", "path",
                                               "basic_ofstream", "basic_fstream",     "_IO_FILE"};
    return classes.contains(text_of(clang_getCursorSpelling(declared)));
  }

  /// Whether it is unknown until a template is instantiated.
  [[nodiscard]] bool is_open() const {
    return raw_.kind == CXType_Invalid || raw_.kind == CXType_Auto ||
           raw_.kind == CXType_Dependent ||
           (raw_.kind == CXType_Unexposed && clang_isDeclaration(declaration().kind) == 0);
  }

  /// All open types are equal.
  friend bool operator==(const Type& a, const Type& b) {
    if (a.is_open() || b.is_open()) return a.is_open() == b.is_open();
    if (a.element() || b.element()) return a.element() == b.element();
    if (a.raw_.kind != b.raw_.kind) return false;
    if (a.raw_.kind != CXType_FunctionProto)
      return clang_equalCursors(a.declaration(), b.declaration()) != 0;
    const int count = clang_getNumArgTypes(a.raw_);
    bool is_equal = count == clang_getNumArgTypes(b.raw_) &&
                    Type(clang_getResultType(a.raw_)) == Type(clang_getResultType(b.raw_));
    for (int i = 0; is_equal && i < count; ++i)
      is_equal = Type(clang_getArgType(a.raw_, i)) == Type(clang_getArgType(b.raw_, i));
    return is_equal;
  }

 private:
  /// Of a pointer or an array.
  [[nodiscard]] std::optional<Type> element() const {
    const CXType inner =
        raw_.kind == CXType_Pointer ? clang_getPointeeType(raw_) : clang_getArrayElementType(raw_);
    return inner.kind == CXType_Invalid ? std::nullopt : std::optional(Type(inner));
  }

  /// Of a class, an enumeration or a template.
  [[nodiscard]] CXCursor declaration() const {
    return clang_getCanonicalCursor(clang_getTypeDeclaration(raw_));
  }

  CXType raw_;
};

}  // namespace clipcheck::tokens
