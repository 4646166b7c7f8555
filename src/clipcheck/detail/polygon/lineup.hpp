// What a sweep line meets, from the bottom up, in a tree that is searched by a test and not by a
// key.
#pragma once

#include <set>

namespace clipcheck::detail::polygon {

template <class IsLow>
struct Probe {
  const IsLow& is_low;
};

/// Items are ordered by `Less`, and compared with a Probe by its test.
template <class Less>
struct Probed {
  using is_transparent = void;

  template <class Item>
  bool operator()(const Item& a, const Item& b) const {
    return Less()(a, b);
  }

  template <class Item, class IsLow>
  bool operator()(const Item& item, const Probe<IsLow>& probe) const {
    return probe.is_low(item);
  }
};

struct NeverLess {
  template <class Item>
  bool operator()(const Item& /*a*/, const Item& /*b*/) const {
    return false;
  }
};

/// Its items have no order of their own, so `insert(place, item)` puts one just before that place.
template <class Item>
using Lineup = std::multiset<Item, Probed<NeverLess>>;

/// Its items are numbers that rise from the bottom up.
using RankedLineup = std::set<std::size_t, Probed<std::less<>>>;

/// By binary search. The items for which `is_low` holds should all come first.
template <class Line, class IsLow>
auto first_not(Line& line, const IsLow& is_low) {
  return line.lower_bound(Probe<IsLow>{is_low});
}

}  // namespace clipcheck::detail::polygon
