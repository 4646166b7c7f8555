// A workload in one type, and the loop that times a clipper on it.
#pragma once

#include <memory>

#include "tests/bench/bench.hpp"

namespace clipcheck::bench {

template <class T>
struct Scene {
  std::vector<Segment<T>> in;
  Window<T> window;
  static inline std::vector<Segment<T>> out = std::vector<Segment<T>>(segment_count);
  static inline std::vector<std::uint8_t> visible = std::vector<std::uint8_t>(segment_count);
};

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

/// The inexact clippers, as peers.cpp is compiled at -O`level`.
template <int level, class T>
void add_peers(const std::string& row, const std::shared_ptr<Scene<T>>& scene);

}  // namespace clipcheck::bench
