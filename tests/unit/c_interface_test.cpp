// What <clipcheck/exact.h> adds to the clippers. tests/cli/test_bindings.py audits its answers.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <stdexcept>
#include <vector>

#include "clipcheck/exact.h"

namespace {

using Sizes = std::vector<std::size_t>;

constexpr std::array<double, 4> four_by_four{0, 0, 4, 4};

// A V upside down with two feet in the window, a far triangle, and a triangle with a hole.
constexpr std::array<double, 26> three_polygons{0, 2, 2, 6, 4, 2, 2, 10, 7, 7, 8, 7, 7,
                                                8, 0, 0, 4, 0, 0, 4, 1,  1, 1, 2, 2, 1};
constexpr std::array<std::size_t, 5> their_rings{0, 4, 7, 10, 13};

struct OwnedPieces : clipcheck_pieces {
  OwnedPieces() { static_cast<clipcheck_pieces&>(*this) = clipcheck_pieces(); }
  OwnedPieces(const OwnedPieces&) = delete;
  OwnedPieces& operator=(const OwnedPieces&) = delete;
  ~OwnedPieces() { clipcheck_exact_free(this); }

  int clip(const Sizes& offsets, std::size_t vertex_count = 13) {
    return clipcheck_exact_polygons(three_polygons.data(), vertex_count, their_rings.data(), 4,
                                    offsets.data(), offsets.size() - 1, four_by_four.data(), this);
  }
};

TEST(CInterface, TellsApartThePiecesOfEachPolygon) {
  OwnedPieces out;
  ASSERT_EQ(out.clip({0, 1, 2, 2, 4}), 1);
  EXPECT_EQ(Sizes(out.input_offsets, out.input_offsets + 5), (Sizes{0, 2, 2, 2, 3}));
  EXPECT_EQ(Sizes(out.polygon_offsets, out.polygon_offsets + out.polygons + 1),
            (Sizes{0, 1, 2, 4}));
  ASSERT_EQ(Sizes(out.path_offsets, out.path_offsets + out.paths + 1), (Sizes{0, 4, 8, 12, 16}));
  EXPECT_EQ(out.vertices, 16);
  for (const double* ring = out.xy.f64; ring < out.xy.f64 + 32; ring += 8)
    EXPECT_TRUE(ring[0] == ring[6] && ring[1] == ring[7]);
}

TEST(CInterface, ReplacesPiecesOfAnotherTypeAndTakesOffsetsThatStartLate) {
  OwnedPieces out;
  ASSERT_EQ(out.clip({2, 4}), 1);
  EXPECT_EQ(out.paths, 2);
  const std::array<std::int32_t, 6> xy{9, 9, 0, 0, 6, 4};
  const std::array<std::int32_t, 4> window{0, 0, 4, 4};
  const Sizes offsets{1, 3};
  ASSERT_EQ(clipcheck_exact_polylines_i32(xy.data(), 3, offsets.data(), 1, window.data(), &out), 1);
  EXPECT_EQ(std::vector(out.xy.i32, out.xy.i32 + 2 * out.vertices), (std::vector{0, 0, 4, 3}));
  EXPECT_EQ(out.polygons, 0);
  EXPECT_EQ(out.clip({1, 2}), 0);
  EXPECT_EQ(out.vertices, 0);
}

TEST(CInterface, RefusesOffsetsThatDescendOrLeadBeyondTheirList) {
  OwnedPieces out;
  ASSERT_EQ(out.clip({0, 1}), 1);
  EXPECT_EQ(out.clip({0, 2, 1}), CLIPCHECK_BAD_OFFSETS);
  EXPECT_TRUE(out.vertices == 0 && out.memory == nullptr);
  EXPECT_EQ(out.clip({0, 5}), CLIPCHECK_BAD_OFFSETS);
  EXPECT_EQ(out.clip({0, 1}, 12), CLIPCHECK_BAD_OFFSETS);
  const Sizes ends{7, 4};
  const double* xy = three_polygons.data();
  const double* window = four_by_four.data();
  EXPECT_EQ(clipcheck_exact_polylines(xy, 13, ends.data(), 1, window, &out), CLIPCHECK_BAD_OFFSETS);
  EXPECT_EQ(clipcheck_exact_polygon(xy, ends.data(), 2, window, nullptr), CLIPCHECK_BAD_OFFSETS);
  EXPECT_EQ(clipcheck_exact_polygon_hit(xy, ends.data(), 2, window), CLIPCHECK_BAD_OFFSETS);
}

TEST(CInterface, GivesProvenanceAndCarriesExtraNumbers) {
  OwnedPieces out;
  const std::array<double, 9> xyz{9, 9, 9, 0, 0, 10, 8, 4, 20};
  const Sizes offsets{1, 3};
  ASSERT_EQ(clipcheck_exact_polylines_with(xyz.data(), 3, offsets.data(), 1, four_by_four.data(), 1,
                                           CLIPCHECK_PROVENANCE, &out),
            1);
  EXPECT_EQ(std::vector(out.xy.f64, out.xy.f64 + 3 * out.vertices),
            (std::vector<double>{0, 0, 10, 4, 2, 15}));
  const clipcheck_provenance cut = clipcheck_exact_provenance(&out)[1];
  EXPECT_TRUE(cut.edge == 1 && cut.t == 0.5);
  out.clip({0, 1});
  EXPECT_EQ(clipcheck_exact_provenance(&out), nullptr);
}

TEST(CInterface, MakesTiles) {
  OwnedPieces out;
  clipcheck_tile_grid tile{{0, 0, 4, 4}, 8, 0};
  const Sizes offsets{2, 4};
  const auto polygons = [&] {
    return clipcheck_exact_tile_polygons(three_polygons.data(), 13, their_rings.data(), 4,
                                         offsets.data(), 1, &tile, &out);
  };
  ASSERT_EQ(polygons(), 1);
  EXPECT_EQ(std::vector(out.xy.i32, out.xy.i32 + 8), (std::vector{8, 8, 0, 8, 0, 0, 8, 8}));
  const Sizes line{7, 9};
  ASSERT_EQ(clipcheck_exact_tile_polylines(three_polygons.data(), 13, line.data(), 1, &tile, &out),
            1);
  EXPECT_EQ(std::vector(out.xy.i32, out.xy.i32 + 2 * out.vertices), (std::vector{0, 8, 8, 8}));
  tile.extent = 0;
  EXPECT_EQ(polygons(), CLIPCHECK_BAD_TILE);
}

TEST(CInterface, HasACodeForNaNAndForBadWkb) {
  const std::array<double, 6> xy{1, 1, 3, 1, 2, NAN};
  const std::size_t end = 3;
  const double* window = four_by_four.data();
  EXPECT_EQ(clipcheck_exact_polygon(xy.data(), &end, 1, window, nullptr), CLIPCHECK_NOT_FINITE);
  EXPECT_EQ(clipcheck_exact_polygon_hit(xy.data(), &end, 1, window), CLIPCHECK_NOT_FINITE);
  // An empty polygon, and then a line that claims more vertices than it has.
  const std::array<std::uint8_t, 18> wkb{1, 3, 0, 0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 0, 9, 9, 9, 9};
  clipcheck_geometries out{};
  EXPECT_EQ(clipcheck_exact_geometries(wkb.data(), wkb.size(), window, &out), CLIPCHECK_BAD_WKB);
  EXPECT_EQ(out.count, 1);
  clipcheck_exact_free_geometries(&out);
}

TEST(CInterface, TakesNullForNothing) {
  const double* window = four_by_four.data();
  EXPECT_EQ(clipcheck_exact_batch(nullptr, 0, window, nullptr, nullptr), 0);
  EXPECT_EQ(clipcheck_exact_polyline(nullptr, 0, window, nullptr), 0);
  EXPECT_EQ(clipcheck_exact_polygon(nullptr, nullptr, 0, window, nullptr), 0);
  EXPECT_EQ(clipcheck_exact_polygon_hit(nullptr, nullptr, 0, window), 0);
}

TEST(CInterface, LetsNoExceptionOut) {
  clipcheck_paths out{[](clipcheck_paths*, double, double) { throw std::bad_alloc(); }, nullptr};
  const double* xy = three_polygons.data();
  const double* window = four_by_four.data();
  EXPECT_EQ(clipcheck_exact_polyline(xy, 4, window, &out), CLIPCHECK_FAILED);
  EXPECT_EQ(clipcheck_exact_polygon(xy, &their_rings[1], 1, window, &out), CLIPCHECK_FAILED);
}

}  // namespace
