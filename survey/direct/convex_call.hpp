// The direct calls on convex shapes. `first` and `second` are the numbers of a case's two fields.
#pragma once

#include <cstdio>
#include <vector>

using Numbers = std::vector<double>;

Numbers call(const Numbers& first, const Numbers& second);
