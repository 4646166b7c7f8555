// The shared memory between a function's host and its server. One byte on a pipe in each direction
// starts and ends a batch. Only the pages that are used take up memory.
#pragma once

#include <atomic>
#include <cstring>

#include "task/reply.hpp"

namespace clipcheck {

enum ServerDescriptor { start_fd = 3, finish_fd, memory_fd };

struct Exchange {
  std::atomic<std::size_t> done;  ///< How many cases have a reply.
  std::size_t count;
  std::uint32_t choice;    ///< Of the edits in a library that has many.
  bool gave_up;            ///< That edit has failed on the case after those that are done.
  std::size_t step_count;  ///< Of a traced subject, on the case that it is on.
  std::uint32_t steps[1 << 18];
  std::byte cases[std::size_t{200} << 20];
  std::byte replies[std::size_t{312} << 20];
};

/// Writes or reads one item after another. Each function returns false if the space is used up,
/// which is also how a subject's stray write into it shows.
class Tape {
 public:
  explicit Tape(std::span<std::byte> space) : rest_(space) {}

  template <class T>
  bool put(const T& value) {
    return put_bytes(&value, sizeof value);
  }

  template <class T>
  bool get(T& value) {
    return get_bytes(&value, sizeof value);
  }

  template <class List>
  bool put_list(const List& list) {
    return put(static_cast<std::uint32_t>(list.size())) &&
           put_bytes(list.data(), list.size() * sizeof list[0]);
  }

  template <class List>
  bool get_list(List& list) {
    std::uint32_t size = 0;
    if (!get(size) || size > rest_.size() / sizeof list[0]) return false;
    list.resize(size);
    return get_bytes(list.data(), size * sizeof list[0]);
  }

  bool put(const Rows& rows) { return put_list(rows.values) && put_list(rows.ends); }

  bool get(Rows& rows) {
    return get_list(rows.values) && get_list(rows.ends) &&
           std::is_sorted(rows.ends.begin(), rows.ends.end()) &&
           rows.values.size() == (rows.empty() ? 0 : rows.ends.back());
  }

 private:
  bool put_bytes(const void* from, std::size_t size) {
    if (size > rest_.size()) return false;
    if (size != 0) std::memcpy(rest_.data(), from, size);
    rest_ = rest_.subspan(size);
    return true;
  }

  bool get_bytes(void* to, std::size_t size) {
    if (size > rest_.size()) return false;
    if (size != 0) std::memcpy(to, rest_.data(), size);
    rest_ = rest_.subspan(size);
    return true;
  }

  std::span<std::byte> rest_;
};

}  // namespace clipcheck
