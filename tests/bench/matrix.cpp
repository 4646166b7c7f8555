// Each type, entry point and workload, beside the inexact clippers inlined into the same loop.
#include <hwy/targets.h>

#include "clipcheck/clip.hpp"
#include "tests/bench/scene.hpp"

namespace clipcheck::bench {
namespace {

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

template <class T>
void add_row(const std::string& row, Scene<T> made) {
  const auto scene = std::make_shared<Scene<T>>(std::move(made));
  const auto add_cell = [&](const std::string& column, std::function<std::size_t()> body,
                            std::int64_t target = 0) {
    add(row + column, std::move(body), [target] { hwy::SetSupportedTargetsForTest(target); });
  };
  add_peers<2>(row, scene);
  add_peers<3>(row, scene);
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
            scene_of<T>(workload, workload.make(workload.window, segment_count)));
  }
}

}  // namespace

void add_matrix() {
  add_type<double>("f64");
  add_type<float>("f32");
  add_type<std::int32_t>("i32");
}

}  // namespace clipcheck::bench
