// Sequences of items that can be split and joined in logarithmic time: AVL trees, all in one pool.
// They hold the edges that a sweep line meets. They need no order between two items, so input that
// has none, such as a ring that crosses itself, cannot corrupt them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace clipcheck::detail::polygon {

/// The two ends of a sequence, which runs from low to high.
enum End : std::size_t { low, high };

constexpr End opposite(End end) { return end == low ? high : low; }

template <class Item>
class Sequences {
 public:
  /// A handle. It is no longer valid once the sequence has been split, or joined to another.
  using Sequence = std::size_t;
  using Halves = std::array<Sequence, 2>;  ///< By End.
  static constexpr Sequence empty = 0;

  /// A new sequence of one item.
  Sequence single(const Item& item, std::ptrdiff_t weight = 0) {
    Sequence node = unused_;
    if (node == empty) {
      node = nodes_.size();
      nodes_.emplace_back();
    } else {
      unused_ = nodes_[node].children[low];
    }
    nodes_[node] = {item, {}, 1, weight, weight};
    return node;
  }

  /// The sequence must not be empty.
  [[nodiscard]] const Item& at(Sequence sequence, End end) const {
    while (nodes_[sequence].children[end] != empty) sequence = nodes_[sequence].children[end];
    return nodes_[sequence].item;
  }

  [[nodiscard]] std::ptrdiff_t weight(Sequence sequence) const { return nodes_[sequence].total; }

  /// Splits it by binary search. The items for which `is_low` holds should all come first.
  template <class IsLow>
  Halves split(Sequence sequence, const IsLow& is_low) {
    if (sequence == empty) return {};
    const Halves children = nodes_[sequence].children;
    const End own = is_low(nodes_[sequence].item) ? low : high;
    Halves halves = split(children[opposite(own)], is_low);
    halves[own] = joined(own, children[own], sequence, halves[own]);
    return halves;
  }

  /// Removes the item at that end. The sequence must not be empty.
  Item pop(Sequence& sequence, End end) {
    const Sequence node = detach(sequence, end);
    nodes_[node].children[low] = unused_;
    unused_ = node;
    return nodes_[node].item;
  }

  /// Adds all of `more` at that end.
  void push(Sequence& sequence, End end, Sequence more) {
    if (more == empty || sequence == empty) {
      sequence = sequence == empty ? more : sequence;
      return;
    }
    const Sequence middle = detach(more, opposite(end));
    sequence = joined(end, more, middle, sequence);
  }

 private:
  struct Node {
    Item item;
    Halves children;
    int height;
    std::ptrdiff_t weight, total;
  };

  [[nodiscard]] int height(Sequence sequence) const { return nodes_[sequence].height; }

  /// Gives `root` these children, with `outer` at that end.
  Sequence linked(End end, Sequence outer, Sequence root, Sequence inner) {
    Node& node = nodes_[root];
    node.children[end] = outer;
    node.children[opposite(end)] = inner;
    node.height = 1 + std::max(height(outer), height(inner));
    node.total = node.weight + weight(outer) + weight(inner);
    return root;
  }

  /// As `linked`, but the result is balanced, however much their heights differ.
  Sequence joined(End end, Sequence outer, Sequence root, Sequence inner) {
    if (height(inner) > height(outer) + 1) return joined(opposite(end), inner, root, outer);
    if (height(outer) <= height(inner) + 1) return linked(end, outer, root, inner);
    const End other = opposite(end);
    const Sequence kept = nodes_[outer].children[end];
    const Sequence grown = joined(end, nodes_[outer].children[other], root, inner);
    if (height(grown) <= height(kept) + 1) return linked(end, kept, outer, grown);
    const Sequence near = nodes_[grown].children[end];
    const Sequence far = nodes_[grown].children[other];
    if (height(near) <= height(far)) return linked(end, linked(end, kept, outer, near), grown, far);
    const Halves middle = nodes_[near].children;
    return linked(end, linked(end, kept, outer, middle[end]), near,
                  linked(end, middle[other], grown, far));
  }

  Sequence detach(Sequence& sequence, End end) {
    const Sequence root = sequence;
    Halves children = nodes_[root].children;
    if (children[end] == empty) {
      sequence = children[opposite(end)];
      return root;
    }
    const Sequence node = detach(children[end], end);
    sequence = joined(low, children[low], root, children[high]);
    return node;
  }

  std::vector<Node> nodes_ = std::vector<Node>(1);  ///< The first stands for `empty`.
  Sequence unused_ = empty;
};

}  // namespace clipcheck::detail::polygon
