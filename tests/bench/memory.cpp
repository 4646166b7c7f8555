#include <fstream>

#include "base/error.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {

double peak_resident_bytes() {
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:" && status >> kibibytes) return 1024 * kibibytes;
  }
  fail("/proc/self/status does not give the peak of resident memory");
}

void reset_peak_resident_bytes() {
  if (!(std::ofstream("/proc/self/clear_refs") << 5 << std::flush))
    fail("/proc/self/clear_refs does not reset the peak of resident memory");
}

}  // namespace clipcheck::bench
