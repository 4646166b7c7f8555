// The integers, containers and loop that go with a scalar. The code behind the proofs uses only
// these, so that proofs/coq/model/emit/ can put its own in their place and write that code down.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "clipcheck/primitives.hpp"

namespace clipcheck::detail {

template <class T>
struct Machine {
  using Wide = double;  ///< Holds any T.
  using Word = std::uint64_t;
  using Integer = std::int64_t;
  using Index = std::size_t;
  template <std::size_t count>
  using Integers = std::array<Integer, count>;
  using Path = std::span<const Point<T>>;
  template <class Item>
  using List = std::vector<Item>;

  /// For any loop whose length depends on the input.
  template <class Test, class Step>
  static void repeat_while(const Test& test, const Step& step) {
    while (test()) step();
  }
};

template <class T>
using WordOf = typename Machine<T>::Word;
template <class T>
using IntegerOf = typename Machine<T>::Integer;
template <class T>
using IndexOf = typename Machine<T>::Index;
template <class T>
using PathOf = typename Machine<T>::Path;
template <class T, class Item>
using ListOf = typename Machine<T>::template List<Item>;

}  // namespace clipcheck::detail
