// The inexact clippers, inlined into the timed loop. It is compiled once for each CLIPCHECK_LEVEL.
#include "classic/algorithms.hpp"
#include "tests/bench/scene.hpp"

namespace clipcheck::bench {
namespace {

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

/// The paper's routine as it is written there: in place, on four numbers.
template <class T>
[[gnu::flatten, gnu::noinline]] std::size_t run_in_place(const Scene<T>& scene) {
  const Window<T> window = scene.window;
  Segment<T>* out = scene.out.data();
  std::uint8_t* visible = scene.visible.data();
  for (const Segment<T>& s : scene.in) {
    T x1 = s.a.x, y1 = s.a.y, x2 = s.b.x, y2 = s.b.y;
    const bool shows = paper::clip_end<paper::Variant::fixed>(x1, y1, x2, y2, window) &&
                       paper::clip_end<paper::Variant::fixed>(x2, y2, x1, y1, window);
    if (shows) *out = {{x1, y1}, {x2, y2}};
    ++out;
    *visible++ = shows ? 1 : 0;
  }
  return scene.in.size();
}

/// The first algorithm is `ray-printed`, which is no contender.
template <class T, std::size_t... i>
void add_each_peer(const std::string& row, const std::shared_ptr<Scene<T>>& scene,
                   std::index_sequence<0, i...> /*algorithms*/) {
  const std::string level = " -O" + std::to_string(CLIPCHECK_LEVEL);
  const auto add_inexact = [&](const std::string& name, auto clipper) {
    add(row + "inexact clip " + name + level, [=] { return run_each<T, true>(*scene, clipper); });
    add(row + "inexact hit " + name + level, [=] { return run_each<T, false>(*scene, clipper); });
  };
  (add_inexact(algorithms<double>[i].name,
               [](const auto& s, const auto& w) { return inexact<T, i>(s, w); }),
   ...);
  if constexpr (!std::is_integral_v<T>)
    add(row + "inexact clip in place" + level, [=] { return run_in_place(*scene); });
}

}  // namespace

template <int level, class T>
void add_peers(const std::string& row, const std::shared_ptr<Scene<T>>& scene) {
  add_each_peer(row, scene, std::make_index_sequence<std::size(algorithms<double>)>());
}

template void add_peers<CLIPCHECK_LEVEL>(const std::string&, const std::shared_ptr<Scene<double>>&);
template void add_peers<CLIPCHECK_LEVEL>(const std::string&, const std::shared_ptr<Scene<float>>&);
template void add_peers<CLIPCHECK_LEVEL>(const std::string&,
                                         const std::shared_ptr<Scene<std::int32_t>>&);

}  // namespace clipcheck::bench
