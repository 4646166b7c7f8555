// Finds the tokens on some lines of C or C++ that an edit could change. It is a program of its own,
// so that only --repair needs libclang. Its arguments are a JSON file with the lines of each file,
// and then those of a compiler.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <nlohmann/json.hpp>
#include <span>

#include "languages/c/tokens/scope.hpp"

namespace clipcheck::tokens {
namespace {

using Json = nlohmann::json;

struct File {
  std::string path;
  std::set<unsigned> wanted;
  std::vector<Token> tokens = {};
  std::map<unsigned, Cursor> expansions = {};  ///< Of macros, by offset.
  std::vector<Cursor> macros = {};

  [[nodiscard]] std::span<const Token> between(unsigned begin, unsigned end) const {
    const auto at = [&](unsigned offset) {
      return std::partition_point(tokens.begin(), tokens.end(),
                                  [&](const Token& t) { return t.begin < offset; });
    };
    return {at(begin), at(std::max(begin, end))};
  }
};

class Finder {
 public:
  Finder(CXTranslationUnit unit, Json lines) : unit_(unit), lines_(std::move(lines)) {}

  Json find() {
    const Cursor root{clang_getTranslationUnitCursor(unit_)};
    for (const Cursor child : root.children()) {
      if (clang_isPreprocessing(child.kind()) == 0) continue;
      File& file = file_of(child.place().file);
      if (child.kind() == CXCursor_MacroExpansion)
        file.expansions.emplace(child.place().offset, child);
      if (child.kind() == CXCursor_MacroDefinition) file.macros.push_back(child);
    }
    add_functions(root);
    return {{"spots", spots_}, {"tokens", tokens_}, {"routines", routines_}};
  }

 private:
  File& file_of(CXFile handle) {
    const auto [entry, is_new] = files_.try_emplace(handle);
    if (is_new && handle != nullptr) {
      entry->second.path = std::filesystem::weakly_canonical(text_of(clang_getFileName(handle)));
      entry->second.wanted = lines_.value(entry->second.path, std::set<unsigned>{});
    }
    return entry->second;
  }

  File& read(CXFile handle) {
    File& file = file_of(handle);
    if (file.tokens.empty()) file.tokens = tokens_of(unit_, handle);
    return file;
  }

  void add_functions(Cursor parent) {
    for (const Cursor child : parent.children()) {
      if (clang_isDeclaration(child.kind()) == 0) continue;
      const std::set<unsigned>& wanted = file_of(child.place().file).wanted;
      const auto first = wanted.lower_bound(child.begin().line);
      const bool has_wanted = first != wanted.end() && *first <= child.end().line;
      if (child.is_function() && has_wanted) {
        File& file = read(child.place().file);
        add_routine(child, file);
        Scope scope(child);
        for (const Token& token : file.between(child.begin().offset, child.end().offset)) {
          if (follows_dot(file, token)) scope.add_member(token.text);
        }
        for (const Cursor part : child.children()) {
          if (part.kind() != CXCursor_ParmDecl) add_statement(part, file, scope);
        }
      } else if (has_wanted || child.kind() == CXCursor_Namespace ||
                 child.kind() == CXCursor_UnexposedDecl) {
        add_functions(child);
      }
    }
  }

  /// A header that is included twice, with other macros, gives one text two names.
  void add_routine(Cursor function, const File& file) {
    for (Json& other : routines_) {
      if (other["path"] != file.path || other["end"] != function.end().offset) continue;
      other["twin"] = function.name();
      return;
    }
    routines_.push_back({{"path", file.path},
                         {"begin", function.begin().offset},
                         {"end", function.end().offset},
                         {"first_line", function.begin().line},
                         {"last_line", function.end().line},
                         {"name", function.name()}});
  }

  /// Whether it is an `assert`, or an `if` whose branch ends by throwing or aborting.
  static bool is_check(Cursor node, const File& file) {
    const auto macro = file.expansions.find(node.begin().offset);
    if (macro != file.expansions.end()) {
      const std::string name = macro->second.name();
      return name.ends_with("assert") || name.ends_with("ASSERT");
    }
    const std::vector<Cursor> parts = node.children();
    if (node.kind() != CXCursor_IfStmt || parts.size() < 2) return false;
    const bool is_block = parts[1].kind() == CXCursor_CompoundStmt && !parts[1].children().empty();
    const Cursor last = is_block ? parts[1].children().back() : parts[1];
    const auto words = file.between(last.begin().offset, last.end().offset);
    return !words.empty() &&
           (words[0].text == "throw" || last.name() == "abort" || last.name() == "exit");
  }

  static bool follows_dot(const File& file, const Token& token) {
    return &token != file.tokens.data() &&
           ((&token - 1)->text == "." || (&token - 1)->text == "->");
  }

  static bool is_dereferenced(const Token& name) {
    const std::string& next = (&name + 1)->text;
    return next == "(" || next == "[" || next == "." || next == "->" || next == "::" ||
           (&name - 1)->text == "*";
  }

  static bool is_whole(std::span<const Token> tokens) {
    int depth = 0;
    for (const Token& token : tokens) {
      depth += int{token.text == "("} - int{token.text == ")"};
      if (depth < 0 || token.text == ";" || token.text == "#") return false;
    }
    return depth == 0 && !tokens.empty() && tokens[0].text != "{";
  }

  void add_statement(Cursor node, const File& file, const Scope& scope, unsigned after = 0) {
    if (is_check(node, file)) {
      const std::vector<Cursor> parts = node.children();
      if (node.kind() == CXCursor_IfStmt && parts.size() > 2) add_statement(parts[2], file, scope);
      return;
    }
    const unsigned begin = node.begin().offset;
    unsigned end = node.end().offset;
    // An extent that ends in a macro's argument stops there.
    if (auto last = file.expansions.lower_bound(end); last != file.expansions.begin())
      end = std::max(end, (--last)->second.end().offset);
    const auto tokens = file.between(begin, end);
    const bool is_constant = node.kind() == CXCursor_VarDecl &&
                             (clang_Cursor_getStorageClass(node.raw) == CX_SC_Static ||
                              (!tokens.empty() && tokens[0].text == "constexpr"));
    const bool is_macro = !node.is_expression() && node.kind() != CXCursor_VarDecl &&
                          node.kind() != CXCursor_DeclStmt && file.expansions.contains(begin);
    if (is_constant || is_macro) return add_tokens(node, tokens, file, scope, false);
    const std::vector<Cursor> below = node.children(true);
    const bool has_body = node.kind() == CXCursor_LambdaExpr ||
                          std::any_of(below.begin(), below.end(),
                                      [](Cursor c) { return c.kind() == CXCursor_CompoundStmt; });
    // In `.x = 1` and `[0] = 1`, only the value is an expression.
    if (node.kind() == CXCursor_UnexposedExpr && !has_body && !node.children().empty() &&
        !tokens.empty() && (tokens[0].text == "." || tokens[0].text == "["))
      return add_statement(node.children().back(), file, scope, after);
    if (node.is_expression() && begin > after && begin >= spots_end_[&file] && !has_body &&
        is_whole(tokens)) {
      add_tokens(node, tokens, file, scope, true);
      spots_.push_back({{"path", file.path}, {"begin", begin}, {"end", end}});
      spots_end_[&file] = end;
      return;
    }
    std::vector<Cursor> children = node.children();
    if (node.kind() == CXCursor_VarDecl) after = node.place().offset;
    for (const Cursor child : children) {
      const auto before = file.between(0, child.begin().offset);
      const bool is_fixed = child.is_expression() && !before.empty() && !node.is_expression() &&
                            (before.back().text == "case" || before.back().text == "[");
      if (is_fixed) {
        add_tokens(child, file.between(child.begin().offset, child.end().offset), file, scope,
                   false);
      } else {
        add_statement(child, file, scope, after);
      }
    }
  }

  /// The tokens of a macro or constant that wanted lines use. No choice can stand there.
  void add_definition(Cursor definition) {
    const Place place = definition.place();
    if (place.file == nullptr ||
        clang_Location_isInSystemHeader(clang_getCursorLocation(definition.raw)) != 0 ||
        !defined_.emplace(place.file, place.offset).second) {
      return;
    }
    const File& file = read(place.file);
    auto tokens = file.between(place.offset + 1, definition.end().offset);
    std::set<std::string> parameters;
    for (bool open = clang_Cursor_isMacroFunctionLike(definition.raw) != 0; open && !tokens.empty();
         tokens = tokens.subspan(1)) {
      open = tokens[0].text != ")";
      if (tokens[0].kind == CXToken_Identifier) parameters.insert(tokens[0].text);
    }
    for (const Token& token : tokens.first(std::min<std::size_t>(tokens.size(), 200))) {
      Json item = plain_token(file, token);
      if (parameters.contains(token.text)) item = {{"sort", "name"}, {"likely", parameters}};
      if (token.text != "=" && !item.is_null()) keep(item, file, token, false);
    }
  }

  static Json plain_token(const File& file, const Token& token) {
    if (token.kind == CXToken_Literal) return {{"sort", "number"}};
    if (token.kind == CXToken_Keyword) return {{"sort", "name"}};
    if (token.kind != CXToken_Punctuation || &token == file.tokens.data()) return {};
    const Token& before = *(&token - 1);
    const bool follows_operand = before.kind == CXToken_Identifier ||
                                 before.kind == CXToken_Literal || before.text == ")" ||
                                 before.text == "]" || before.text == "++" || before.text == "--";
    return {{"sort", follows_operand ? "operator" : "prefix"}};
  }

  bool has_string(Cursor macro) {
    const auto tokens = read(macro.place().file).between(macro.begin().offset, macro.end().offset);
    return std::any_of(tokens.begin(), tokens.end(),
                       [](const Token& token) { return token.text.ends_with('"'); });
  }

  /// Macros of the same sort that are defined beside it.
  Json macro_token(Cursor expansion) {
    const Cursor macro = expansion.referenced();
    if (macro.place().file == nullptr) return {};
    std::set<std::string> others;
    for (const Cursor other : file_of(macro.place().file).macros) {
      if (std::abs(static_cast<int>(other.place().line - macro.place().line)) <= 8 &&
          clang_Cursor_isMacroFunctionLike(other.raw) ==
              clang_Cursor_isMacroFunctionLike(macro.raw) &&
          !has_string(other)) {
        others.insert(other.name());
      }
    }
    add_definition(macro);
    return {{"sort", "name"}, {"likely", others}};
  }

  /// The offsets of the tokens that no edit may change: those of a string or a path, and the name
  /// of a function that is given one.
  static std::set<unsigned> text_in(const std::vector<Cursor>& nodes, const File& file) {
    std::set<unsigned> offsets;
    const auto is_text = [](Cursor node) { return node.is_expression() && node.type().is_text(); };
    for (const Cursor node : nodes) {
      const auto parts = node.kind() == CXCursor_CallExpr ? node.children() : std::vector<Cursor>{};
      const bool is_given_text = std::any_of(parts.begin(), parts.end(), is_text);
      if (!is_text(node) && !is_given_text) continue;
      const Cursor kept = is_text(node) ? node : parts[0];
      for (const Token& token : file.between(kept.begin().offset, kept.end().offset))
        offsets.insert(token.begin);
    }
    return offsets;
  }

  void add_tokens(Cursor node, std::span<const Token> tokens, const File& file, const Scope& scope,
                  bool in_spot) {
    std::map<unsigned, Cursor> references;
    std::vector<Cursor> below = node.children(true);
    below.push_back(node);
    int template_depth = 0;
    std::set<unsigned> operands_ends;
    const std::set<unsigned> of_text = text_in(below, file);
    for (const Cursor part : below) {
      if (part.kind() == CXCursor_DeclRefExpr || part.kind() == CXCursor_MemberRefExpr)
        references.emplace(part.place().offset, part.referenced());
      if (part.kind() == CXCursor_BinaryOperator || part.kind() == CXCursor_CallExpr) {
        if (const auto parts = part.children();
            parts.size() > 1 &&
            (part.kind() == CXCursor_BinaryOperator || part.name().starts_with("operator")))
          operands_ends.insert(parts[0].end().offset);
      }
    }
    for (const Token& token : tokens) {
      const bool opens_arguments =
          token.text == "<" && &token != tokens.data() && (&token - 1)->text != ")" &&
          !operands_ends.contains((&token - 1)->end()) &&
          !file.expansions.contains((&token - 1)->begin) && !references.contains(token.begin);
      template_depth += int{opens_arguments};
      if (template_depth > 0) {
        template_depth -= token.text == ">"    ? 1
                          : token.text == ">>" ? std::min(2, template_depth)
                                               : 0;
        continue;
      }
      if (!file.wanted.contains(token.line) || of_text.contains(token.begin)) continue;
      Json item = plain_token(file, token);
      const auto reference = references.find(token.begin);
      const bool is_member = follows_dot(file, token);
      if (const auto expansion = file.expansions.find(token.begin);
          expansion != file.expansions.end()) {
        item = macro_token(expansion->second);
      } else if (token.kind == CXToken_Identifier && (is_member || reference != references.end())) {
        const Cursor target =
            reference == references.end() ? Cursor{clang_getNullCursor()} : reference->second;
        const bool is_called = (&token + 1)->text == "(";
        Alternatives others =
            is_called && !is_member && !target.is_function()
                ? Alternatives{}
                : scope.like(target, token.begin, is_member, (&token - 1)->text == "::");
        if (!is_member && !target.is_number() && !is_dereferenced(token))
          others.unlikely.merge(scope.numbers_at(token.begin));
        const bool is_value = target.is_number() && !is_member && !is_called &&
                              (&token - 1)->text != "::" && !(&token + 1)->text.ends_with('=');
        item = {{"sort", is_value ? "value" : "name"},
                {"likely", others.likely},
                {"unlikely", others.unlikely}};
        if (target.kind() == CXCursor_EnumConstantDecl ||
            (target.kind() == CXCursor_VarDecl && !target.owner().is_function()))
          add_definition(target);
      } else if (token.kind == CXToken_Identifier && (&token + 1)->text == "(") {
        item = {{"sort", "name"}};
      }
      if (!item.is_null()) keep(item, file, token, in_spot);
    }
  }

  void keep(Json item, const File& file, const Token& token, bool in_spot) {
    item.update({{"path", file.path},
                 {"begin", token.begin},
                 {"end", token.end()},
                 {"line", token.line},
                 {"text", token.text}});
    if (in_spot) item["spot"] = spots_.size();
    tokens_.push_back(std::move(item));
  }

  CXTranslationUnit unit_;
  Json lines_;
  std::map<CXFile, File> files_;
  std::map<const File*, unsigned> spots_end_;
  std::set<std::pair<CXFile, unsigned>> defined_;
  Json spots_ = Json::array(), tokens_ = Json::array(), routines_ = Json::array();
};

}  // namespace
}  // namespace clipcheck::tokens

int main(int argc, char** argv) {
  using namespace clipcheck::tokens;
  if (argc < 3) return 2;
  CXTranslationUnit unit = clang_parseTranslationUnit(
      clang_createIndex(0, 0), nullptr, argv + 2, argc - 2, nullptr, 0,
      CXTranslationUnit_DetailedPreprocessingRecord | CXTranslationUnit_KeepGoing);
  if (unit == nullptr) return 1;
  std::cout << Finder(unit, Json::parse(std::ifstream(argv[1])))
                   .find()
                   .dump(-1, ' ', false, Json::error_handler_t::replace);
}
