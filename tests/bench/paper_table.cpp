// The paper's Table II: passes over sets of 10 to 10 million random segments. As there, each pass
// has a new set, so no branch can be memorised.
#include <memory>

#include "classic/algorithms.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {

void add_paper_table() {
  constexpr std::size_t most = 10'000'000;
  constexpr std::size_t least_per_run = 1'000'000;
  constexpr std::pair<const char*, Batch> contenders[] = {
      {"ray", each<paper::clip_segment<paper::Variant::fixed, double>>},
      {"NLN", each<classic::nicholl_lee_nicholl<double>>},
      {"LB", each<classic::liang_barsky<double>>},
      {"CS", each<classic::cohen_sutherland<double>>},
      {"Skala", each<classic::skala<double>>}};
  static Segments in;
  static Segments out;
  static std::vector<std::uint8_t> visible;
  const Workload& uniform = workloads().front();
  const auto set_up = [&uniform] {
    if (in.empty()) out = in = uniform.make(uniform.window, most);
    visible.resize(most);
  };
  for (std::size_t size = 10; size <= most; size *= 10) {
    for (const auto& [name, batch] : contenders) {
      const auto body = [size, run = batch, &uniform] {
        std::size_t done = 0;
        for (; done < least_per_run; done += size) {
          run({&in[done], size}, uniform.window, {out.data(), size}, {visible.data(), size});
        }
        return done;
      };
      add("paper/" + std::to_string(size) + "/" + name, body, set_up);
    }
  }
}

}  // namespace clipcheck::bench
