// Debian's libhwy measures the processor's timer as it is loaded, for benchmarks that we never run.
// That takes 4 ms of each start, and a subject that crashes is started hundreds of times. The
// dynamic linker prefers this definition to the library's own.
#include <cstdint>

namespace hwy::platform {

std::uint64_t TimerResolution() { return 1; }

}  // namespace hwy::platform
