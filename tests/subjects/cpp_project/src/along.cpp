#include "geo/geo.hpp"

double geo::along(double from, double to, double t) { return t == 1 ? to : from + t * (to - from); }
