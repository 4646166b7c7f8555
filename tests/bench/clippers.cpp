// Libraries and published algorithms as they are called, through a pointer, on doubles.
#include <agg_clip_liang_barsky.h>
#include <hwy/targets.h>
#ifdef CLIPCHECK_HAS_S2
#include <s2/s2edge_clipping.h>
#endif

#include <algorithm>
#include <memory>
#include <utility>

#include "classic/algorithms.hpp"
#include "clipcheck/clip.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {
namespace {

#ifdef CLIPCHECK_HAS_S2
Answer s2(const Segment<double>& s, const Window<double>& w) {
  R2Point a;
  R2Point b;
  const R2Rect rectangle({w.xmin, w.ymin}, R2Point{w.xmax, w.ymax});
  if (!S2::ClipEdge({s.a.x, s.a.y}, {s.b.x, s.b.y}, rectangle, &a, &b)) return std::nullopt;
  return Segment<double>{{a.x(), a.y()}, {b.x(), b.y()}};
}
#endif

Answer agg(const Segment<double>& s, const Window<double>& w) {
  Segment<double> piece = s;
  const unsigned code = agg::clip_line_segment(&piece.a.x, &piece.a.y, &piece.b.x, &piece.b.y,
                                               agg::rect_d(w.xmin, w.ymin, w.xmax, w.ymax));
  return code < 4 ? Answer{piece} : std::nullopt;
}

struct Contender {
  std::string name;
  Batch run;
  std::int64_t target = 0;  ///< Of Highway. 0 is the machine's best.
  std::size_t count = segment_count;
};

/// The published algorithms, but for `ray-printed`, which comes first.
template <std::size_t... i>
std::vector<Contender> published(std::index_sequence<0, i...> /*algorithms*/) {
  return {{algorithms<double>[i].name, each<algorithms<double>[i].clip>}...};
}

std::vector<Contender> contenders() {
  auto all = published(std::make_index_sequence<std::size(algorithms<double>)>());
#ifdef CLIPCHECK_HAS_S2
  all.push_back({"S2", each<s2>});
#endif
  all.insert(all.end(), {{"AGG", each<agg>},
                         {"CGAL exact", each<cgal_exact>, 0, segment_count / 100},
                         {"clip", each<clip>},
                         {"clip, portable", each<clip>, HWY_STATIC_TARGET}});
  return all;
}

}  // namespace

void add_clippers() {
  static Segments out(segment_count);
  static std::vector<std::uint8_t> visible(segment_count);
  for (const Workload& workload : workloads()) {
    const auto in = std::make_shared<Segments>(workload.make(workload.window, segment_count));
    for (const Contender& contender : contenders()) {
      const auto body = [=] {
        const std::size_t n = contender.count;
        contender.run({in->data(), n}, workload.window, {out.data(), n}, {visible.data(), n});
        return n;
      };
      add("clippers/" + contender.name + "/" + workload.name, body,
          [target = contender.target] { hwy::SetSupportedTargetsForTest(target); });
    }
  }
}

}  // namespace clipcheck::bench
