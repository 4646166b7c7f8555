// What the benchmarks share. Each is named TABLE/ROW/COLUMN, and main.cpp lays out the tables.
#pragma once

#include <benchmark/benchmark.h>

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "clipcheck/case.hpp"

namespace clipcheck::bench {

using Segments = std::vector<Segment<double>>;

struct Workload {
  const char* name;
  Window<double> window;
  Segments (*make)(const Window<double>&, std::size_t count);
  bool is_whole = false;
};

inline constexpr std::size_t segment_count = 1'000'000;

/// Natural Earth's countries at 1:10m, from the file that `./run bench` makes.
const std::vector<Paths<double>>& country_polygons();

/// All their rings.
const Paths<double>& countries();

/// The first is `uniform`.
std::span<const Workload> workloads();

using Scalar = Answer (*)(const Segment<double>&, const Window<double>&);

/// Does the work of clip_batch.
using Batch = std::size_t (*)(std::span<const Segment<double>>, const Window<double>&,
                              std::span<Segment<double>>, std::span<std::uint8_t>);

/// The compiler cannot see which function the loop calls, as with a library's.
template <Scalar clipper>
std::size_t each(std::span<const Segment<double>> in, const Window<double>& window,
                 std::span<Segment<double>> out, std::span<std::uint8_t> visible) {
  Scalar function = clipper;
  asm volatile("" : "+r"(function));
  std::size_t total = 0;
  for (std::size_t i = 0; i < in.size(); ++i) {
    const Answer piece = function(in[i], window);
    if (piece) out[i] = *piece;
    visible[i] = piece ? 1 : 0;
    total += visible[i];
  }
  return total;
}

/// `body` returns how many items it handled. `set_up` is not timed.
void add(
    const std::string& name, std::function<std::size_t()> body,
    std::function<void()> set_up = [] {});

/// Of this process, since the last reset.
double peak_resident_bytes();
void reset_peak_resident_bytes();

Answer cgal_exact(const Segment<double>& s, const Window<double>& w);

void add_matrix();
void add_tiles();
void add_clippers();
void add_paper_table();
void add_audit();

}  // namespace clipcheck::bench
