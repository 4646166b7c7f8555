// Usage: PROGRAM NUMBER... / NUMBER...
// Prints the library's answer as a list of numbers.
#include <cstdlib>

#include "convex_call.hpp"

int main(int argc, char** argv) {
  Numbers first;
  Numbers second;
  Numbers* field = &first;
  for (int i = 1; i < argc; ++i) {
    if (argv[i][0] == '/') {
      field = &second;
    } else {
      field->push_back(std::strtod(argv[i], nullptr));
    }
  }
  for (const double v : call(first, second)) std::printf("%.17g ", v);
}
