// clip_polyline, clip_ring and clip_interval.
#include "clipcheck/paths.hpp"

#include "audit/examiner.hpp"
#include "clipcheck/clip.hpp"
#include "hosts/function.hpp"
#include "shapes/path/rows.hpp"
#include "shapes/polygon/task.hpp"
#include "task/text.hpp"
#include "task/toolkit.hpp"
#include "tests/unit/cases.hpp"
#include "tests/unit/targets.hpp"

namespace clipcheck {
namespace {

Paths<double> pieces_of(const Points& path) {
  Paths<double> out{{{9, 9}}, {1}};
  clip_polyline(path, square, out);
  return out;
}

Points ring_of(const Points& ring, const Window<double>& window = square) {
  Points out{{9, 9}};
  clip_ring(ring, window, out);
  return out;
}

double twice_area(const Points& ring) {
  double sum = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point<double>& next = ring[(i + 1) % ring.size()];
    sum += ring[i].x * next.y - ring[i].y * next.x;
  }
  return sum;
}

TEST_P(OnEveryTarget, PathsAndIntervalsEqualBothOraclesInTheFullRange) {
  for (const char* name : {"interval", "polyline", "polygon"}) {
    const Task& task = task_named(name);
    for (const Type type : all_types) {
      const Contract contract{type, Rule::closed, Range::full};
      const Function exact = load_function("exact", task, type);
      for (const Rows& input : sample_rows(task.shape, contract, 40)) {
        ASSERT_EQ(checked_verdict(task, input, ask(task, exact, input), contract).kind,
                  std::nullopt)
            << name << " on " << case_line(task.shape, input);
      }
    }
  }
}

TEST(ClipPolyline, JoinsEdgesOnlyAtAVisibleVertex) {
  EXPECT_EQ(pieces_of({{1, 1}, {1, 5}, {1, 1}}),
            (Paths<double>{{{1, 1}, {1, 4}, {1, 4}, {1, 1}}, {2, 4}}));
  EXPECT_EQ(pieces_of({{1, 1}, {1, 4}, {1, 4}, {2, 1}}),
            (Paths<double>{{{1, 1}, {1, 4}, {2, 1}}, {3}}));
  EXPECT_EQ(pieces_of({{-1, 1}, {1, -1}}), (Paths<double>{{{0, 0}}, {1}}));
  EXPECT_EQ(pieces_of({}), Paths<double>{});
}

TEST_P(OnEveryTarget, ANanVertexIsAGapInAPolylineAndEmptiesARingAtAnyPlaceInARun) {
  for (std::size_t place = 1; place < 69; ++place) {
    Points path;
    for (int i = 0; i < 70; ++i) path.push_back({1 + i / 64.0, 1 + i * i / 4096.0});
    path[place].y = NAN;
    EXPECT_EQ(pieces_of(path).ends, (std::vector<std::size_t>{place, 69}));
    EXPECT_EQ(ring_of(path), Points{});
    for (Point<double>& p : path) p.x = -p.x;
    path.front() = {2, 2};
    EXPECT_EQ(ring_of(path), Points{});
  }
}

TEST(ClipRing, KeepsOrientationAndWindingNumber) {
  Points around{{-9, -1}, {9, -1}, {2, 20}};
  EXPECT_EQ(twice_area(ring_of(around)), 32);
  EXPECT_EQ(ring_of(around).size(), 4U);
  std::reverse(around.begin(), around.end());
  EXPECT_EQ(twice_area(ring_of(around)), -32);
  const Points once = around;
  around.insert(around.end(), once.begin(), once.end());
  EXPECT_EQ(twice_area(ring_of(around)), -64);
}

TEST(ClipRing, GivesNothingForARingThatCoversNothing) {
  EXPECT_EQ(ring_of({{-1, -1}, {5, -1}, {5, 5}, {-1, 5}, {-1, 4}, {4, 4}, {4, 0}, {-1, 0}}),
            Points{});
  EXPECT_EQ(ring_of({{1, 1}, {2, 2}, {9, 9}}), Points{});
  EXPECT_EQ(ring_of({{1, 1}, {3, 1}, {2, 3}}, {2, 0, 2, 4}), Points{});
}

TEST(ClipRing, HasNoSpikeAlongTheBorder) {
  for (const Rows& input : sample_rows(polygon_task().shape, {}, 100)) {
    const PathCase c = path_case_of(input);
    Points out;
    clip_ring(each_path(c.paths)[0], c.window, out);
    for (std::size_t i = 0, n = out.size(); i < n; ++i) {
      const auto all_at = [&](double Point<double>::*axis, double v) {
        return out[i].*axis == v && out[(i + 1) % n].*axis == v && out[(i + 2) % n].*axis == v;
      };
      ASSERT_FALSE(
          all_at(&Point<double>::x, c.window.xmin) || all_at(&Point<double>::x, c.window.xmax) ||
          all_at(&Point<double>::y, c.window.ymin) || all_at(&Point<double>::y, c.window.ymax))
          << c;
    }
  }
}

TEST(Provenance, GivesEachVertexItsEdgeAndT) {
  const Points path{{-1, 1}, {2, 1}, {2, 7}};
  Paths<double> pieces;
  std::vector<Provenance> from;
  clip_polyline(path, square, pieces, from);
  EXPECT_EQ(from, (std::vector<Provenance>{{0, 1.0 / 3}, {1, 0}, {1, 0.5}}));
  Points ring;
  clip_ring(Points{{2, 2}, {-6, 2}, {2, -6}}, square, ring, from);
  EXPECT_EQ(ring, (Points{{2, 2}, {0, 2}, {0, 0}, {2, 0}}));
  EXPECT_EQ(from, (std::vector<Provenance>{{0, 0}, {0, 0.25}, {Provenance::corner, 0}, {2, 0.75}}));
  EXPECT_EQ(clip_interval(piece(-1, 1, 9, 1), square), (Interval<double>{0.1, 0.5}));
}

}  // namespace
}  // namespace clipcheck
