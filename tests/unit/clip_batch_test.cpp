#include <cmath>
#include <thread>

#include "clipcheck/clip.hpp"
#include "task/draw.hpp"
#include "tests/unit/cases.hpp"
#include "tests/unit/targets.hpp"

namespace clipcheck {
namespace {

/// Hard for this window: ends on its bounds and a few ulps off, through its corners, on a grid, of
/// any magnitude, and not finite.
template <class T>
Segment<T> hard_segment(Draw& draw, const Window<double>& w) {
  const auto corner = draw.corner(w);
  const Point<double> step{draw.value(), draw.value()};
  std::array v{corner.x - step.x, corner.y - step.y, corner.x + step.x, corner.y + step.y};
  const int changes = draw.between(0, 4);
  for (int change = 0; change < changes; ++change) {
    const int i = draw.between(0, 3);
    const double choices[] = {draw.near(i % 2 == 0 ? corner.x : corner.y),
                              2 * draw.value(),
                              3 * draw.value(),
                              static_cast<double>(draw.between(-6, 6)),
                              -0.0,
                              draw.with_exponent(draw.least_exponent(), draw.greatest_exponent())};
    v[i] = choices[draw.between(0, std::size(choices) - 1)];
  }
  for (double& value : v) value = draw.fit(value);
  if (draw.type() != Type::i32 && draw.chance(50)) v[0] = draw.chance(2) ? NAN : HUGE_VAL;
  return convert<T>(piece(v[0], v[1], v[2], v[3]));
}

/// The spans start `shift` scalars into their storage, and a marker follows each output.
template <class T>
void expect_batch_equals_clip(Type type, std::size_t length, std::size_t shift, bool in_place) {
  Draw draw(mix_bits(length * 16 + shift), type, Range::full);
  const Window<double> wide = draw.chance(3) ? square : draw.window();
  const auto window = convert<T>(wide);
  std::vector<Segment<T>> original(length);
  for (auto& s : original) s = hard_segment<T>(draw, wide);
  // Mostly inside, as in a plot: each coordinate is brought into the window, but for a few.
  if (draw.chance(2)) {
    const auto bring = [&](T& v, T low, T high) {
      if (!draw.chance(10)) v = std::max(low, std::min(v, high));
    };
    for (auto& [a, b] : original) {
      for (Point<T>* p : {&a, &b})
        bring(p->x, window.xmin, window.xmax), bring(p->y, window.ymin, window.ymax);
    }
  }

  std::vector<T> in_storage(shift + 4 * length + 1, 77);
  std::vector<T> out_storage = in_storage;
  const auto segments = [&](std::vector<T>& storage) {
    return std::span(reinterpret_cast<Segment<T>*>(storage.data() + shift), length);
  };
  const auto in = segments(in_storage);
  const auto out = in_place ? in : segments(out_storage);
  std::copy(original.begin(), original.end(), in.begin());
  std::vector<std::uint8_t> visible(shift + length + 1, 77);

  const std::size_t total = clip_batch(in, window, out, {visible.data() + shift, length});
  std::size_t expected_total = 0;
  for (std::size_t i = 0; i < length; ++i) {
    const auto expected = clip(original[i], window);
    expected_total += expected ? 1 : 0;
    ASSERT_TRUE(visible[shift + i] == (expected ? 1 : 0) &&
                (!expected || same_bits(out[i], *expected)))
        << (Case{convert<double>(original[i]), wide}) << " at " << i << " of " << length;
  }
  ASSERT_EQ(total, expected_total);
  ASSERT_TRUE(visible.back() == 77 && in_storage.back() == 77 && out_storage.back() == 77);
}

void expect_for_each_type(std::size_t length, std::size_t shift) {
  for (const bool in_place : {false, true}) {
    expect_batch_equals_clip<double>(Type::f64, length, shift, in_place);
    expect_batch_equals_clip<float>(Type::f32, length, shift, in_place);
    expect_batch_equals_clip<std::int32_t>(Type::i32, length, shift, in_place);
  }
}

TEST_P(OnEveryTarget, BatchEqualsClipAtEveryLengthUnalignedAndInPlace) {
  for (std::size_t length = 0; length <= 100; ++length) {
    for (const std::size_t shift : {0, 1, 3, 6}) expect_for_each_type(length, shift);
  }
}

TEST_P(OnEveryTarget, BatchEqualsClipAcrossBlocks) {
  for (std::size_t length = 120; length < 1200; length += 17) expect_for_each_type(length, 1);
}

/// Every set of eight segments, each with one end beyond one side, among segments that are inside.
TEST_P(OnEveryTarget, BatchCutsAnyFewSegmentsOfAPlot) {
  const Window<double> window{0, 0, 8, 8};
  const std::array<Point<double>, 4> outer{{{-4, 0}, {12, 8}, {8, -4}, {0, 12}}};
  const std::array<Point<double>, 4> cut{{{0, 2}, {8, 6}, {6, 0}, {2, 8}}};
  std::vector<Segment<double>> in;
  std::vector<Segment<double>> expected;
  for (unsigned set = 0; set < 256; ++set) {
    for (unsigned k = 0; k < 32; ++k) {
      Segment<double>& s = in.emplace_back(piece(4, 4, 4, 4));
      Segment<double>& piece = expected.emplace_back(s);
      if (k >= 8 || (set >> k & 1) == 0) continue;
      const auto end = (set + k) % 3 == 0 ? &Segment<double>::a : &Segment<double>::b;
      s.*end = outer.at((set / 3 + k) % 4);
      piece.*end = cut.at((set / 3 + k) % 4);
    }
  }
  std::vector<Segment<double>> out(in.size());
  std::vector<std::uint8_t> visible(in.size());
  EXPECT_EQ(clip_batch(in, window, out, visible), in.size());
  EXPECT_EQ(out, expected);
  EXPECT_EQ(visible, std::vector<std::uint8_t>(in.size(), 1));
}

TEST_P(OnEveryTarget, BatchCutsBothEndsOfEverySegmentAtTies) {
  std::vector segments(300, piece(-1, 1, 3, 1 + 0x1p-51));
  std::vector<std::uint8_t> visible(segments.size());
  EXPECT_EQ(clip_batch(segments, {0, 0, 2, 4}, segments, visible), 300U);
  EXPECT_EQ(segments, std::vector(300, piece(0, 1, 2, 1 + 0x1p-51)));
}

TEST_P(OnEveryTarget, BatchSeesNothingInABadWindow) {
  std::vector segments(9, piece(-1, 1, 5, 2));
  std::vector<std::uint8_t> visible(9, 1);
  EXPECT_EQ(clip_batch(segments, {3, 0, 1, 4}, segments, visible), 0U);
  EXPECT_EQ(clip_batch(segments, {0, 0, HUGE_VAL, 4}, segments, visible), 0U);
  EXPECT_EQ(visible, std::vector<std::uint8_t>(9, 0));
}

TEST(ClipBatch, RefusesSpansOfUnequalLength) {
  std::vector<Segment<double>> three(3);
  std::vector<Segment<double>> two(2);
  std::vector<std::uint8_t> visible(3, 77);
  EXPECT_THROW(clip_batch(three, square, two, visible), std::invalid_argument);
  EXPECT_THROW(clip_batch(two, square, two, visible), std::invalid_argument);
  EXPECT_EQ(visible[0], 77);
}

TEST(ClipBatch, RunsOnManyThreadsAtOnce) {
  std::array<std::jthread, 4> threads;
  for (std::size_t i = 0; i < threads.size(); ++i)
    threads[i] = std::jthread(expect_for_each_type, 5000, i);
}

}  // namespace
}  // namespace clipcheck
