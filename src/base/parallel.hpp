#pragma once

#include <algorithm>
#include <atomic>
#include <functional>
#include <future>
#include <thread>
#include <vector>

namespace clipcheck {

/// The cores, up to 8.
inline unsigned usual_jobs() { return std::clamp(std::thread::hardware_concurrency(), 1U, 8U); }

/// Calls `work(i)` for each i below `count`.
inline void in_parallel(std::size_t count, unsigned jobs,
                        const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto take = [&] {
    for (std::size_t i; (i = next++) < count;) work(i);
  };
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < std::min<std::size_t>(jobs, count)) {
    helpers.push_back(std::async(std::launch::async, take));
  }
  take();
  for (auto& helper : helpers) helper.get();
}

}  // namespace clipcheck
