// The names that could stand in another's place in one function.
#pragma once

#include <set>

#include "languages/c/tokens/cursor.hpp"

namespace clipcheck::tokens {

struct Alternatives {
  std::set<std::string> likely, unlikely;
};

class Scope {
 public:
  explicit Scope(Cursor function) { gather(function, function.end().offset); }

  /// For a use, at that offset, of what `declaration` declares. That may be a null cursor. A name
  /// that follows `::` is offered only in the place of another that does.
  [[nodiscard]] Alternatives like(Cursor declaration, unsigned offset, bool is_member,
                                  bool is_qualified) const {
    Alternatives found;
    const auto offer = [&](Cursor other) {
      const std::string name = other.name();
      if (name.empty() || name.find_first_of(" [<~") != std::string::npos ||
          name.starts_with("operator") || other.is_function() != declaration.is_function() ||
          other.type().is_text()) {
        return;
      }
      const Type ours = declaration.type();
      const Type theirs = other.type();
      if (ours == theirs || (ours.is_open() && other.is_number())) {
        (other.is_function() ? found.unlikely : found.likely).insert(name);
      } else if ((other.is_number() || theirs.is_open()) &&
                 (declaration.is_number() || ours.is_open())) {
        found.unlikely.insert(name);
      }
    };
    if (is_member && clang_isDeclaration(declaration.kind()) == 0) {
      found.likely = members_;
    } else if (is_member || declaration.kind() == CXCursor_EnumConstantDecl) {
      for (const Cursor sibling : declaration.owner().children()) {
        if (sibling.kind() == declaration.kind() && found.likely.size() < most_siblings)
          offer(sibling);
      }
      if (declaration.is_function()) found.likely.swap(found.unlikely);
    }
    if (!is_member && declaration.kind() == CXCursor_FunctionDecl) {
      for (const Cursor sibling : declaration.owner().children()) {
        if (sibling.kind() == CXCursor_FunctionDecl && sibling.type() == declaration.type() &&
            sibling.place().file == declaration.place().file &&
            found.likely.size() < most_siblings &&
            clang_Location_isInSystemHeader(clang_getCursorLocation(sibling.raw)) == 0)
          found.likely.insert(sibling.name());
      }
    }
    for (const Name& name : names_) {
      if (!is_member && name.stands_at(offset, is_qualified)) offer(name.declaration);
    }
    return found;
  }

  /// For a pointer that stands where C would also take a number.
  [[nodiscard]] std::set<std::string> numbers_at(unsigned offset) const {
    std::set<std::string> found;
    for (const Name& name : names_) {
      if (name.stands_at(offset, false) && name.declaration.is_number())
        found.insert(name.declaration.name());
    }
    return found;
  }

  /// For members of a type that only an instantiation knows.
  void add_member(const std::string& name) { members_.insert(name); }

 private:
  static constexpr std::size_t most_siblings = 16;

  struct Name {
    Cursor declaration;
    unsigned from, to;
    bool is_qualified = false;

    [[nodiscard]] bool stands_at(unsigned offset, bool after_qualifier) const {
      return from <= offset && offset < to && is_qualified == after_qualifier;
    }
  };

  void gather(Cursor parent, unsigned scope_end) {
    for (const Cursor child : parent.children()) {
      const CXCursorKind kind = child.kind();
      if (kind == CXCursor_VarDecl || kind == CXCursor_ParmDecl || kind == CXCursor_UnexposedDecl) {
        names_.push_back(
            {child,
             std::max(child.end().offset,
                      parent.kind() == CXCursor_UnexposedDecl ? parent.end().offset : 0),
             scope_end});
      } else if (kind == CXCursor_DeclRefExpr ||
                 (kind == CXCursor_MemberRefExpr && child.children().empty())) {
        const Cursor target = child.referenced();
        const bool is_outer =
            clang_isDeclaration(target.kind()) != 0 && !target.owner().is_function();
        if (is_outer)
          names_.push_back({target, 0, ~0U, child.begin().offset < child.place().offset});
      }
      const bool opens = clang_isStatement(kind) != 0 && kind != CXCursor_DeclStmt;
      gather(child, opens || kind == CXCursor_LambdaExpr ? child.end().offset : scope_end);
    }
  }

  std::vector<Name> names_;
  std::set<std::string> members_;
};

}  // namespace clipcheck::tokens
