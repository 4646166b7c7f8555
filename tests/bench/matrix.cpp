// Each type, entry point and workload, beside the inexact clippers inlined into the same loop.
#include <hwy/targets.h>

#include <memory>

#include "clipcheck/clip.hpp"
#include "classic/algorithms.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {
namespace {

template <class T>
struct Scene {
  std::vector<Segment<T>> in;
  Window<T> window;
  static inline std::vector<Segment<T>> out = std::vector<Segment<T>>(segment_count);
  static inline std::vector<std::uint8_t> visible = std::vector<std::uint8_t>(segment_count);
};

/// Integers are the workload in units of 2^-20, unless it is whole already.
template <class T>
Scene<T> scene_of(const Workload& workload, const Segments& segments) {
  const double scale = std::is_integral_v<T> && !workload.is_whole ? 0x1p20 : 1;
  const auto scaled = [scale](double x, double y) {
    return convert<T>(Point<double>{x * scale, y * scale});
  };
  const auto low = scaled(workload.window.xmin, workload.window.ymin);
  const auto high = scaled(workload.window.xmax, workload.window.ymax);
  Scene<T> scene{{}, {low.x, low.y, high.x, high.y}};
  for (const auto& [a, b] : segments) scene.in.push_back({scaled(a.x, a.y), scaled(b.x, b.y)});
  return scene;
}

template <class T, bool stores, class Clipper>
[[gnu::flatten, gnu::noinline]] std::size_t run_each(const Scene<T>& scene,
                                                     const Clipper& clipper) {
  const Window<T> window = scene.window;
  Segment<T>* out = scene.out.data();
  std::uint8_t* visible = scene.visible.data();
  for (const Segment<T>& s : scene.in) {
    const auto answer = clipper(s, window);
    if constexpr (stores) {
      if (answer) *out = *answer;
      ++out;
    }
    *visible++ = answer ? 1 : 0;
  }
  return scene.in.size();
}

/// On integers, the published algorithms work in double, and truncate.
template <class T, std::size_t i>
std::optional<Segment<T>> inexact(const Segment<T>& s, const Window<T>& w) {
  if constexpr (std::is_integral_v<T>) {
    const auto piece = algorithms<double>[i].clip(convert<double>(s), convert<double>(w));
    return piece ? std::optional(convert<T>(*piece)) : std::nullopt;
  } else {
    return algorithms<T>[i].clip(s, w);
  }
}

/// The first algorithm is `ray-printed`, which is no contender.
template <class T, std::size_t... i>
void add_row(const std::string& row, Scene<T> made, std::index_sequence<0, i...> /*algorithms*/) {
  const auto scene = std::make_shared<Scene<T>>(std::move(made));
  const auto add_cell = [&](const std::string& column, std::function<std::size_t()> body,
                            std::int64_t target = 0) {
    add(row + column, std::move(body), [target] { hwy::SetSupportedTargetsForTest(target); });
  };
  const auto add_inexact = [&](const std::string& name, auto clipper) {
    add_cell("inexact clip " + name, [=] { return run_each<T, true>(*scene, clipper); });
    add_cell("inexact hit " + name, [=] { return run_each<T, false>(*scene, clipper); });
  };
  (add_inexact(algorithms<double>[i].name,
               [](const auto& s, const auto& w) { return inexact<T, i>(s, w); }),
   ...);
  const auto batch = [=] {
    clip_batch(scene->in, scene->window, scene->out, scene->visible);
    return scene->in.size();
  };
  add_cell("clip_batch", batch);
  if ((hwy::SupportedTargets() & HWY_AVX2) != 0) add_cell("clip_batch, AVX2", batch, HWY_AVX2);
  add_cell("clip", [=] {
    return run_each<T, true>(*scene, [](const auto& s, const auto& w) { return clip(s, w); });
  });
  add_cell("intersects", [=] {
    return run_each<T, false>(*scene,
                              [](const auto& s, const auto& w) { return intersects(s, w); });
  });
  add_cell("copy", [=] {
    std::copy(scene->in.begin(), scene->in.end(), scene->out.begin());
    return scene->in.size();
  });
}

template <class T>
void add_type(const std::string& type) {
  for (const Workload& workload : workloads()) {
    add_row("matrix/" + type + " " + workload.name + "/",
            scene_of<T>(workload, workload.make(workload.window, segment_count)),
            std::make_index_sequence<std::size(algorithms<double>)>());
  }
}

}  // namespace

void add_matrix() {
  add_type<double>("f64");
  add_type<float>("f32");
  add_type<std::int32_t>("i32");
}

}  // namespace clipcheck::bench
