#include "clipcheck/detail/staged.hpp"

namespace clipcheck::detail {

using Piece = std::optional<Segment<double>>;
using Part = std::optional<Interval<double>>;

template Piece staged_clip<double>(const Segment<double>&, const Window<double>&);
template Piece staged_clip<float>(const Segment<double>&, const Window<double>&);
template Piece staged_clip<std::int32_t>(const Segment<double>&, const Window<double>&);
template Part staged_interval<double>(const Segment<double>&, const Window<double>&);
template Part staged_interval<float>(const Segment<double>&, const Window<double>&);
template bool staged_intersects(const Segment<double>&, const Window<double>&);
template Sign<bool> staged_side(const Point<double>&, const Point<double>&, const Point<double>&);

}  // namespace clipcheck::detail
