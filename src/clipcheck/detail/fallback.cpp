#include "clipcheck/detail/fallback.hpp"

namespace clipcheck::detail {

template Sign<bool> exact_side(const Point<double>&, const Point<double>&, const Point<double>&);
template std::int64_t compare_crossing(const Crossing<double>&, const double&, const double&);
template double exact_cross(const Crossing<double>&);

}  // namespace clipcheck::detail
