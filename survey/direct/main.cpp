// Usage: PROGRAM xmin ymin xmax ymax WKT x y x y...
// Prints the library's answer as a list of numbers.
#include "call.hpp"

int main(int argc, char** argv) {
  if (argc < 10) return 2;
  const auto at = [&](int i) { return std::strtod(argv[i], nullptr); };
  Input in{at(6), at(7), at(8), at(9), at(1), at(2), at(3), at(4), argv[5], {}};
  for (int i = 6; i < argc; ++i) in.xy.push_back(at(i));
  for (const double v : call(in)) std::printf("%.17g ", v);
}
