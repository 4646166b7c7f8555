// Runs the benchmarks in random interleaving, and prints Markdown tables of each one's best time.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/program.hpp"
#include "base/text.hpp"
#include "hosts/function.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {
namespace {

std::vector<std::string> registered;

void add_once(std::vector<std::string_view>& list, std::string_view name) {
  if (std::find(list.begin(), list.end(), name) == list.end()) list.push_back(name);
}

class Tables : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const double nanoseconds = 1e9 / run.counters.at("items_per_second");
      double& best = best_.try_emplace(run.run_name.function_name, nanoseconds).first->second;
      best = std::min(best, nanoseconds);
      peak_bytes_[run.run_name.function_name] = run.counters.at("peak_bytes");
    }
  }

  void Finalize() override {
    print_matrix();
    print("rings", "ns a vertex (speed relative to the first row)", false);
    print("polygons", "ns a vertex (speed relative to the first row)", false);
    print("polygon tiles", "ns a vertex (speed relative to the first row)", false);
    print("growth", "ns a polygon (time relative to the first column)", true);
    print("growth", "bytes of memory (relative to the first column)", true, &peak_bytes_);
    print("polygon hits", "ns a vertex (speed relative to the first row)", false);
    print("line hits", "ns a vertex (speed relative to the first row)", false);
    print("lines", "ns a vertex (speed relative to the first row)", false);
    print("clippers", "ns a segment (speed relative to ray)", false);
    print("paper", "ns a segment (time relative to ray)", true);
    print("audit", "ns a case (speed relative to the first row)", false);
  }

 private:
  using Figures = std::map<std::string, double>;

  /// The best time among the benchmarks whose names start so.
  [[nodiscard]] double fastest(const std::string& start) const {
    double least = NAN;
    for (auto at = best_.lower_bound(start); at != best_.end() && at->first.starts_with(start);
         ++at)
      least = std::fmin(least, at->second);
    return least;
  }

  void print_matrix() const {
    std::vector<std::string_view> rows;
    for (const std::string& name : registered) {
      if (name.starts_with("matrix/") && best_.contains(name))
        add_once(rows, split_words(name, "/")[1]);
    }
    if (rows.empty()) return;
    fmt::print(
        "\n| speed beside the fastest inexact | its ns | clip_batch | with AVX2 | clip | "
        "intersects | copy |\n|---|---:|---:|---:|---:|---:|---:|\n");
    for (const std::string_view row : rows) {
      const std::string start = fmt::format("matrix/{}/", row);
      const auto ratio = [&](const char* column, const char* rival) {
        return fastest(start + rival) /
               (best_.contains(start + column) ? best_.at(start + column) : NAN);
      };
      const char* rival = "inexact clip";
      fmt::print("| {} | {:.1f} | {:.2f} | {:.2f} | {:.2f} | {:.2f} | {:.1f} |\n", row,
                 fastest(start + rival), ratio("clip_batch", rival),
                 ratio("clip_batch, AVX2", rival), ratio("clip", rival),
                 ratio("intersects", "inexact hit"), ratio("copy", rival));
    }
  }

  /// Ratios are to the first column if `across`, and else to the first row.
  void print(std::string_view table, std::string_view title, bool across,
             const Figures* instead = nullptr) const {
    const Figures& figures = instead != nullptr ? *instead : best_;
    std::vector<std::string_view> rows;
    std::vector<std::string_view> columns;
    for (const std::string& name : registered) {
      const auto parts = split_words(name, "/");
      if (parts[0] != table || !best_.contains(name)) continue;
      add_once(rows, parts[1]);
      add_once(columns, parts[2]);
    }
    if (rows.empty()) return;
    const auto time = [&](std::string_view row, std::string_view column) {
      const auto found = figures.find(fmt::format("{}/{}/{}", table, row, column));
      return found == figures.end() ? NAN : found->second;
    };
    fmt::print("\n| {} | {} |\n|---{}|\n", title, fmt::join(columns, " | "),
               fmt::join(std::vector<std::string>(columns.size(), "|---:"), ""));
    for (const std::string_view row : rows) {
      fmt::print("| {} |", row);
      for (const std::string_view column : columns) {
        const double own = time(row, column);
        fmt::print(" {:.{}f} ({:.{}f}) |", own,
                   own < 10    ? 2
                   : own < 100 ? 1
                               : 0,
                   across ? own / time(row, columns[0]) : time(rows[0], column) / own,
                   own < 10 * time(rows[0], column) ? 2 : 4);
      }
      fmt::print("\n");
    }
  }

  Figures best_, peak_bytes_;
};

}  // namespace

void add(const std::string& name, std::function<std::size_t()> body, std::function<void()> set_up) {
  registered.push_back(name);
  const auto run = [body = std::move(body), set_up = std::move(set_up)](benchmark::State& state) {
    set_up();
    std::size_t items = 0;
    reset_peak_resident_bytes();
    const double held = peak_resident_bytes();
    while (state.KeepRunning()) items += body();
    state.counters["peak_bytes"] = peak_resident_bytes() - held;
    state.SetItemsProcessed(static_cast<std::int64_t>(items));
  };
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps it.
  benchmark::RegisterBenchmark(name.c_str(), run)->UseRealTime()->Iterations(1);
}

}  // namespace clipcheck::bench

int main(int argc, char** argv) {
  using namespace clipcheck;
  return run_program([&] {
    if (serve_if_asked({argv + 1, argv + argc})) return 0;
    std::string repetitions = "--benchmark_repetitions=9";
    std::string interleaving = "--benchmark_enable_random_interleaving=true";
    std::vector<char*> arguments{argv[0], repetitions.data(), interleaving.data()};
    arguments.insert(arguments.end(), argv + 1, argv + argc);
    int count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());
    if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;
    bench::add_matrix();
    bench::add_tiles();
    bench::add_clippers();
    bench::add_paper_table();
    bench::add_audit();
    bench::Tables tables;
    return benchmark::RunSpecifiedBenchmarks(&tables) > 0 ? 0 : 2;
  });
}
