// Every block comes from malloc and is kept under its exact size, so those that GMP had before can
// join them.
#include "reference/gmp_memory.hpp"

#include <gmp.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>

namespace clipcheck {
namespace {

constexpr std::size_t limb = sizeof(mp_limb_t), most_limbs = 32, most_kept = 256;

struct Shelf {
  std::size_t count;
  std::array<void*, most_kept> blocks;
};

thread_local std::array<Shelf, most_limbs + 1> shelves;
thread_local bool is_ending = false;

struct Sweeper {
  ~Sweeper() {
    is_ending = true;
    for (Shelf& shelf : shelves) {
      while (shelf.count > 0) std::free(shelf.blocks[--shelf.count]);
    }
  }
};

Shelf* shelf_for(std::size_t size) {
  return size % limb == 0 && size <= most_limbs * limb ? &shelves[size / limb] : nullptr;
}

void* take_block(std::size_t size) {
  Shelf* shelf = shelf_for(size);
  if (shelf != nullptr && shelf->count > 0) return shelf->blocks[--shelf->count];
  void* block = std::malloc(size);
  if (block == nullptr) std::abort();  // As GMP's own does.
  return block;
}

void drop_block(void* block, std::size_t size) {
  Shelf* shelf = shelf_for(size);
  if (shelf == nullptr || shelf->count == most_kept || is_ending) return std::free(block);
  if (shelf->count == 0) {
    thread_local const Sweeper sweeper;
  }
  shelf->blocks[shelf->count++] = block;
}

void* resize_block(void* block, std::size_t old_size, std::size_t size) {
  void* resized = take_block(size);
  std::memcpy(resized, block, std::min(old_size, size));
  drop_block(block, old_size);
  return resized;
}

}  // namespace

void recycle_gmp_memory() { mp_set_memory_functions(take_block, resize_block, drop_block); }

}  // namespace clipcheck
