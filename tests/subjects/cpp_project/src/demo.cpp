#include "geo/geo.hpp"

int main() {
  double numbers[] = {0, 0, 1, 1};
  return geo::clip(numbers, numbers, numbers) ? 0 : 1;
}
