#include "proofs/coq/model/emit/recorder.hpp"

#include <cstdlib>
#include <iostream>
#include <map>
#include <vector>

namespace emit {
namespace {

long births = 0;

/// By age.
using Variables = std::map<long, Term*>;

}  // namespace

/// One run of a function's or a loop's body. Whatever it does to older variables is undone after
/// it.
class Block {
 public:
  struct Branch {
    Text before, yes, no, end;
  };

  static inline Block* current = nullptr;

  explicit Block(const std::vector<bool>& outcomes)
      : outcomes_(outcomes), outer_(current), names_(current ? current->names_ : 0) {
    current = this;
  }
  Block(const Block&) = delete;
  Block& operator=(const Block&) = delete;
  ~Block() {
    for (const auto& [birth, variable] : changed) variable->text_ = originals_.at(birth);
    current = outer_;
  }

  void will_change(Term& variable) {
    if (variable.birth_ < start_ && changed.emplace(variable.birth_, &variable).second) {
      originals_.emplace(variable.birth_, variable.text_);
    }
  }

  /// A branch beyond the given outcomes is taken.
  bool take(const Text& yes, const Text& no, const Text& end) {
    branches.push_back({std::move(steps), yes, no, end});
    steps.clear();
    return branches.size() > outcomes_.size() || outcomes_[branches.size() - 1];
  }

  Text name() { return "v" + std::to_string(++names_); }

  std::vector<Branch> branches;
  Text steps;  ///< Since the last branch.
  Variables changed;

 private:
  std::vector<bool> outcomes_;
  Block* outer_;
  int names_;
  long start_ = births;
  std::map<long, Text> originals_;
};

namespace {

/// The ways that start with the outcomes `taken`.
Text ways(const std::function<Text()>& run, Variables& changed, std::vector<bool> taken = {}) {
  Block::Branch next;
  {
    Block block(taken);
    const Text result = run();
    changed.insert(block.changed.begin(), block.changed.end());
    if (block.branches.size() == taken.size()) return block.steps + "Some " + result;
    next = block.branches.at(taken.size());
  }
  taken.push_back(true);
  Text text = next.before + next.yes + ways(run, changed, taken);
  taken.back() = false;
  return text + next.no + ways(run, changed, taken) + next.end;
}

Text tuple_of(const Variables& state) {
  Text text;
  for (const auto& [birth, variable] : state) text += (text.empty() ? "" : ", ") + variable->text();
  return "(" + text + ")";
}

/// Gives each variable a new name, and returns the pattern that binds them.
Text rename(const Variables& state) {
  for (const auto& [birth, variable] : state) *variable = Term(new_name());
  return state.size() > 1 ? "'" + tuple_of(state) : state.begin()->second->text();
}

}  // namespace

Term::Term(Text text) : text_(std::move(text)), birth_(births++) {}

Term& Term::operator=(const Term& other) {
  if (this == &other) return *this;
  if (Block::current != nullptr) Block::current->will_change(*this);
  text_ = other.text_;
  return *this;
}

void refuse(const Text& why) {
  std::cerr << "this code cannot be written down for Coq: " << why << "\n";
  std::exit(1);
}

bool branch(const Text& yes, const Text& no, const Text& end) {
  return Block::current->take(yes, no, end);
}

Text new_name() { return Block::current->name(); }

Text result_of(const Text& computation) {
  Text name = new_name();
  Block::current->steps += "do " + name + " <- " + computation + ";\n";
  return name;
}

Text each_way(const std::function<Text()>& run) {
  Variables changed;
  Text text = ways(run, changed);
  if (!changed.empty())
    refuse("a function or a loop's test changes a variable that is not its own");
  return text;
}

void record_loop(const std::function<bool()>& test, const std::function<void()>& step) {
  Variables state;
  const auto turn = [&] {
    step();
    return tuple_of(state);
  };
  ways(turn, state);
  if (state.empty()) refuse("a loop changes no variable");
  const Text start = tuple_of(state);
  const Text pattern = rename(state);
  const Text condition = each_way([&] { return test() ? "true" : "false"; });
  const Text body = ways(turn, state);
  const auto function = [&](const Text& text) { return " (fun " + pattern + " =>\n" + text + ")"; };
  Block::current->steps +=
      "do " + pattern + " <- repeat_while " + start + function(condition) + function(body) + ";\n";
}

}  // namespace emit
