// Counts what `new` holds.
#include <malloc.h>

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

#include "tests/bench/bench.hpp"

namespace clipcheck::bench {
namespace {

thread_local std::ptrdiff_t held_bytes = 0;
thread_local std::ptrdiff_t peak_bytes = 0;

}  // namespace

std::ptrdiff_t take_peak_bytes() {
  held_bytes = 0;
  return std::exchange(peak_bytes, 0);
}

}  // namespace clipcheck::bench

void* operator new(std::size_t size) {
  using namespace clipcheck::bench;
  void* block = std::malloc(std::max<std::size_t>(size, 1));
  if (block == nullptr) throw std::bad_alloc();
  held_bytes += static_cast<std::ptrdiff_t>(malloc_usable_size(block));
  peak_bytes = std::max(peak_bytes, held_bytes);
  return block;
}

void operator delete(void* block) noexcept {
  clipcheck::bench::held_bytes -= static_cast<std::ptrdiff_t>(malloc_usable_size(block));
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }
