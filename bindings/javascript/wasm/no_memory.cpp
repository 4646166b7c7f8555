// Without exceptions, a failed allocation aborts, which only some versions of Emscripten let
// JavaScript tell from a bug. An exit is a call of an import in all of them.
#include <cstdlib>
#include <new>

namespace {

[[maybe_unused]] const std::new_handler usual_handler = std::set_new_handler([] { std::_Exit(1); });

}  // namespace
