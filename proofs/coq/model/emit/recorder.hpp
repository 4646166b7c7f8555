// Writes C++ down as a Coq function. The code runs on values that hold terms, once for each way
// through its branches. What it prints is an `option`: None stands for undefined behaviour, or for
// a loop that does not end. Machine.v defines the operations.
#pragma once

#include <functional>
#include <string>

namespace emit {

using Text = std::string;

/// A C++ variable that holds a Coq term.
class Term {
 public:
  /// Coq knows no such name, so code that reads a variable before it is set has no proof.
  Term() : Term("unset") {}
  explicit Term(Text text);
  Term(const Term& other) : Term(other.text_) {}
  Term& operator=(const Term& other);

  [[nodiscard]] const Text& text() const { return text_; }

 private:
  friend class Block;
  Text text_;
  long birth_;
};

[[noreturn]] void refuse(const Text& why);

/// Prints `yes`, the ways on which this returns true, `no`, the other ways, and `end`.
bool branch(const Text& yes, const Text& no, const Text& end);

/// A name that is not yet in use on this way.
Text new_name();

/// Runs a term of an option type, and returns a name for its result.
Text result_of(const Text& computation);

/// A term for all that `run` does and returns. It may change no variable that was made before it.
Text each_way(const std::function<Text()>& run);

/// The loop's state is every earlier variable that some way through `step` changes.
void record_loop(const std::function<bool()>& test, const std::function<void()>& step);

}  // namespace emit
