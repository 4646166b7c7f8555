// The prover exports these, and a user's compiled template links against them as it loads.
#include "proofs/z3/explorer.hpp"

namespace clipcheck {
namespace {

/// No exception may pass through the template.
template <class Operation>
auto or_abandon(const Operation& operation) {
  Ending ending = Ending::unsure;
  std::exception_ptr error;
  try {
    return operation();
  } catch (const Explorer::Stop& stop) {
    ending = stop.ending;
  } catch (...) {
    error = std::current_exception();
  }
  abandon(ending, std::move(error));
}

}  // namespace

Symbol Symbol::combine(char operation, const Symbol& a, const Symbol& b) {
  return or_abandon([&] { return Explorer::combine(operation, a, b); });
}

bool Symbol::compare(char relation, const Symbol& a, const Symbol& b) {
  return or_abandon([&] { return Explorer::compare(relation, a, b); });
}

}  // namespace clipcheck
