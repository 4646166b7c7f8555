// Each file here calls one library for one task. On purpose, none shares anything with its adapter.
#pragma once

#include <array>
#include <cstdio>
#include <cstdlib>
#include <vector>

struct Input {
  double x1, y1, x2, y2, left, bottom, right, top;
  const char* wkt;         // The path or polygon.
  std::vector<double> xy;  // Its vertices.
};

// x and y of each point that the library returns.
using Output = std::vector<double>;

Output call(const Input& in);
