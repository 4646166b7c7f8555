// Written against the installed headers of commit 277902b. It must keep compiling, and exit with 0.
#include <clipcheck/clip.hpp>
#include <clipcheck/paths.hpp>
#include <clipcheck/testing.hpp>

using namespace clipcheck;

int main() {
  const Window<double> window{0, 0, 4, 5};
  const std::vector<Point<double>> triangle{{1, 1}, {7, 1}, {1, 7}};
  std::vector<Point<double>> ring;
  clip_ring(triangle, window, ring);
  Paths<double> pieces;
  clip_polyline(triangle, window, pieces);
  const auto nothing = testing::Clipper::polygon(
      [](const Paths<double>&, const Window<double>&) { return Paths<double>{}; });
  const Conventions conventions{false, false, false, false, true, true, true, false, 1000.0, 0};
  const Contract contract{Type::f64, Rule::closed, Range::ordinary, std::nullopt, conventions};
  const testing::Result result = testing::check(nothing, {contract, Grade::approximate, 500, 1});
  const auto& [kind, count, when, witness] = result.causes.at(0);
  const bool holds =
      ring.size() == 5 && pieces.ends.size() == 2 && kind == Kind::lost && count > 0 &&
      !witness.empty() && result.witness &&
      testing::check_case(nothing, PathCase{{triangle, {3}}, window}).kind == Kind::lost &&
      clip_interval(Segment<double>{{2, 1}, {6, 1}}, window) == Interval<double>{0, 0.5};
  return holds ? 0 : 1;
}
