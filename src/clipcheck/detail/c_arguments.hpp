// What the functions of exact.h do alike with their arguments and results.
#pragma once

#include "clipcheck/detail/polygon/rings.hpp"
#include "clipcheck/exact.h"
#include "clipcheck/tile.hpp"

namespace clipcheck::detail::c {

template <class T>
Window<T> window_at(const T* v) {
  return {v[0], v[1], v[2], v[3]};
}

template <class T>
std::span<const Point<T>> points_at(const T* xy, std::size_t count) {
  return {reinterpret_cast<const Point<T>*>(xy), count};
}

template <class Work>
int without_exceptions(const Work& work) noexcept {
  try {
    return work();
  } catch (...) {
    return CLIPCHECK_FAILED;
  }
}

inline Tile tile_at(const clipcheck_tile_grid* tile) {
  return {window_at(tile->bounds), tile->extent, tile->buffer};
}

inline int code_of(const Status& status, bool is_visible) {
  switch (status.code) {
    case Status::not_finite:
      return CLIPCHECK_NOT_FINITE;
    case Status::bad_ends:
      return CLIPCHECK_BAD_OFFSETS;
    case Status::too_many_crossings:
      return CLIPCHECK_TOO_MANY_CROSSINGS;
    case Status::bad_tile:
      return CLIPCHECK_BAD_TILE;
    case Status::ok:
      break;
  }
  return is_visible ? CLIPCHECK_VISIBLE : CLIPCHECK_HIDDEN;
}

}  // namespace clipcheck::detail::c
