// Coarse boxes around the edges of some paths, in a tree of eight branches. Neighbouring edges of a
// path are close, so the tree needs no sorting. A box is one word, so that two are compared without
// a branch.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace clipcheck::detail::polygon {

/// Four numbers of 15 bits: xmin, ymin, and how far xmax and ymax are below `far`. So the lesser of
/// each makes the box around two.
class CoarseBox {
 public:
  static constexpr std::uint64_t far = 0x7fff;

  /// It meets none.
  CoarseBox() = default;

  /// Coordinates lie strictly between 0 and `far`.
  CoarseBox(std::uint64_t x, std::uint64_t y)
      : bits_(x | y << 16 | (far - x) << 32 | (far - y) << 48) {}

  [[nodiscard]] bool meets(CoarseBox other) const {
    // The complement turns the other's distances back into its maxima, and sets each spare bit.
    return ((~std::rotl(other.bits_, 32) - bits_) & spare_bits) == spare_bits;
  }

  friend CoarseBox around(CoarseBox a, CoarseBox b) {
    const std::uint64_t is_b_lesser = ((a.bits_ | spare_bits) - b.bits_) & spare_bits;
    a.bits_ ^= (a.bits_ ^ b.bits_) & (is_b_lesser - (is_b_lesser >> 15));
    return a;
  }

 private:
  /// The one above each number. A subtraction borrows it if that number's difference is negative.
  static constexpr std::uint64_t spare_bits = 0x8000'8000'8000'8000;

  std::uint64_t bits_ = ~spare_bits;
};

/// A search stops, and returns false, once `holds` is false, or once all searches together have
/// taken a few steps for each leaf.
class BoxTree {
 public:
  /// The leaves are filled in before `build` is called.
  explicit BoxTree(std::size_t leaves) : steps_left_(4 * static_cast<std::int64_t>(leaves) + 64) {
    for (std::size_t groups = leaves; top_ == 0 || groups > 1; ++top_) {
      groups = (groups + fan - 1) / fan;
      starts_[top_ + 1] = starts_[top_] + fan * groups;
    }
    boxes_.resize(starts_[top_--]);
  }

  CoarseBox& operator[](std::size_t leaf) { return boxes_[leaf]; }

  void build() {
    for (std::size_t level = 0; level < top_; ++level) {
      CoarseBox* parent = &boxes_[starts_[level + 1]];
      for (std::size_t i = starts_[level]; i < starts_[level + 1]; i += fan, ++parent) {
        for (std::size_t k = 0; k < fan; ++k) *parent = around(*parent, boxes_[i + k]);
      }
    }
  }

  /// Whether `holds(i, j)` for all leaves that meet, where i + 1 < j.
  template <class Holds>
  bool all_pairs(const Holds& holds) {
    return all_pairs(top_, 0, 0, holds);
  }

  /// Calls `take(i)` for each leaf that meets the box.
  template <class Take>
  bool each_meeting(CoarseBox box, const Take& take) {
    return each_meeting(top_, 0, box, take);
  }

 private:
  static constexpr std::size_t fan = 8;

  /// A bit for each box of the group.
  [[nodiscard]] std::uint64_t meeting(std::size_t level, std::size_t group, CoarseBox box) const {
    const CoarseBox* b = &boxes_[starts_[level] + fan * group];
    const auto bit = [&](int k) { return std::uint64_t{b[k].meets(box)} << k; };
    return bit(0) | bit(1) | bit(2) | bit(3) | bit(4) | bit(5) | bit(6) | bit(7);
  }

  template <class Holds>
  bool all_pairs(std::size_t level, std::size_t low, std::size_t high, const Holds& holds) {
    std::uint64_t pairs = 0;
    for (std::size_t k = 0; k < fan; ++k)
      pairs |= meeting(level, high, boxes_[starts_[level] + fan * low + k]) << fan * k;
    // A byte is a row of the matrix. Within a group, each pair counts once.
    if (low == high) pairs &= level == 0 ? 0x0000'80c0'e0f0'f8fc : 0x80c0'e0f0'f8fc'feff;
    if (low + 1 == high && level == 0) pairs &= ~(std::uint64_t{1} << fan * (fan - 1));
    for (; pairs != 0; pairs &= pairs - 1) {
      const std::size_t i = fan * low + std::countr_zero(pairs) / fan;
      const std::size_t j = fan * high + std::countr_zero(pairs) % fan;
      if (--steps_left_ < 0 || !(level == 0 ? holds(i, j) : all_pairs(level - 1, i, j, holds)))
        return false;
    }
    return true;
  }

  template <class Take>
  bool each_meeting(std::size_t level, std::size_t group, CoarseBox box, const Take& take) {
    for (std::uint64_t bits = meeting(level, group, box); bits != 0; bits &= bits - 1) {
      const std::size_t i = fan * group + std::countr_zero(bits);
      if (level == 0) take(i);
      if (--steps_left_ < 0 || (level > 0 && !each_meeting(level - 1, i, box, take))) return false;
    }
    return true;
  }

  std::vector<CoarseBox> boxes_;          ///< Level by level, from the leaves up.
  std::array<std::size_t, 24> starts_{};  ///< Of each level.
  std::size_t top_ = 0;                   ///< The level that is one group.
  std::int64_t steps_left_;
};

}  // namespace clipcheck::detail::polygon
