// clipcheck::testing on convex shapes.
#include <gtest/gtest.h>

#include <sstream>
#include "testing/testing.hpp"

namespace clipcheck {
namespace {

using Checked = testing::Clipper;

Checked::Pieces cut_by_plane(const PlaneCase& c, double share) {
  const auto side = [&](const std::vector<double>& p) {
    return c.plane[0] * p[0] + c.plane[1] * p[1] + c.plane[2] * p[2] + c.plane[3];
  };
  Checked::Pieces kept(1);
  for (std::size_t i = 0; i < c.points.size(); ++i) {
    const auto& p = c.points[i];
    const auto& q = c.points[(i + 1) % c.points.size()];
    if (side(p) >= 0) kept[0].push_back(p);
    if ((side(p) >= 0) == (side(q) >= 0)) continue;
    auto& cut = kept[0].emplace_back(p);
    for (std::size_t k = 0; k < p.size(); ++k)
      cut[k] += (k < 3 ? 1 : share) * side(p) / (side(p) - side(q)) * (q[k] - p[k]);
  }
  return kept;
}

TEST(CheckConvex, PassesARightClipperAndShrinksAWrongOnesWitness) {
  const testing::Options options{.contract = {.convex = {.carry = 1}}, .cases = 500};
  const auto right = testing::check(
      Checked::plane([](const PlaneCase& c) { return cut_by_plane(c, 1); }), options);
  EXPECT_TRUE(right.passed) << right;
  const auto wrong = Checked::plane([](const PlaneCase& c) { return cut_by_plane(c, 0.5); });
  const auto witness = std::get<PlaneCase>(testing::check(wrong, options).witness.value());
  ASSERT_EQ(witness.points.size(), 3U);
  for (const auto& p : witness.points) EXPECT_LT(std::fabs(p.at(3)), 100) << witness;
  EXPECT_EQ(testing::check_case(wrong, witness, options.contract).kind, Kind::phantom);
  EXPECT_THROW(testing::check_case(wrong, witness), std::invalid_argument);
  EXPECT_THROW(testing::check_case(wrong, BoxPair{{0, 0, 1, 1, 0}, {0, 0, 1, 1, 0}}),
               std::invalid_argument);
}

TEST(CheckConvex, NamesTheTermsThatAClipperFollows) {
  const auto to_near_plane = Checked::frustum([](const FrustumCase& c) {
    return cut_by_plane({c.points, {0, 0, 1, 0}}, 1);
  });
  EXPECT_EQ(testing::check(to_near_plane, {.cases = 300}).fits,
            (std::vector<std::string>{"--depth", "zero", "--planes", "near"}));
}

TEST(CheckConvex, TakesEachTypeOfCase) {
  const BoxPair boxes{{0, 0, 4, 2, 0}, {0, 0, 1, 2, 0}};
  EXPECT_TRUE(
      testing::check_case(Checked::iou([](const BoxPair& c) { return c.b[2] / c.a[2]; }), boxes)
          .passed);
  EXPECT_EQ(testing::check_case(Checked::overlap([](const BoxPair&) { return 1.0; }), boxes).kind,
            Kind::lost);
  const TriangleCase apart{{5, 0, 0}, {0, 5, 0}, {0, 0, 5}, {0, 0, 0}, {1, 1, 1}};
  const auto said_yes =
      testing::check_case(Checked::triangle_hit([](const TriangleCase&) { return true; }), apart);
  EXPECT_EQ(std::get<TriangleCase>(said_yes.witness.value()), apart);
  const auto unclipped = Checked::convex([](const ConvexCase& c) {
    return Paths<double>{c.points, {c.points.size()}};
  });
  const ConvexCase inside{{{1, 1}, {2, 1}, {1, 2}}, {{0, 0}, {9, 0}, {0, 9}}};
  EXPECT_TRUE(testing::check_case(unclipped, inside).passed);
  EXPECT_EQ(testing::check_case(unclipped, ConvexCase{inside.window, inside.points}).kind,
            Kind::phantom);
  std::ostringstream text;
  text << boxes;
  EXPECT_EQ(text.str(), "0 0 4 2 0 0 0 1 2 0");
  const BoxPair drawn = testing::convex_cases<BoxPair>()(rc::Random(1), 1).value();
  EXPECT_GT(drawn.a[2] * drawn.b[3], 0);
}

}  // namespace
}  // namespace clipcheck
