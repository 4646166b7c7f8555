// The plain values that every clipper here works on, over any scalar.
#pragma once

namespace clipcheck {

template <class T>
struct Point {
  T x, y;
  friend bool operator==(const Point&, const Point&) = default;
};

/// Directed from `a` to `b`. The two may be equal.
template <class T>
struct Segment {
  Point<T> a, b;
  friend bool operator==(const Segment&, const Segment&) = default;
};

/// A closed axis-aligned rectangle with min <= max. It may be flat or a point.
// Clang before 17 deduces nothing for an aggregate.
template <class T>
Point(T, T) -> Point<T>;
template <class T>
Segment(Point<T>, Point<T>) -> Segment<T>;

template <class T>
struct Window {
  T xmin, ymin, xmax, ymax;
  friend bool operator==(const Window&, const Window&) = default;
};

/// A part of a segment, as shares of the way from `a` to `b`.
template <class T>
struct Interval {
  T enter, leave;
  friend bool operator==(const Interval&, const Interval&) = default;
};

template <class T>
bool contains(const Window<T>& w, const Point<T>& p) {
  return w.xmin <= p.x && p.x <= w.xmax && w.ymin <= p.y && p.y <= w.ymax;
}

/// The same shape over another scalar, by `static_cast` of each coordinate.
template <class To, class From>
Point<To> convert(const Point<From>& p) {
  return {static_cast<To>(p.x), static_cast<To>(p.y)};
}

template <class To, class From>
Segment<To> convert(const Segment<From>& s) {
  return {convert<To>(s.a), convert<To>(s.b)};
}

template <class To, class From>
Window<To> convert(const Window<From>& w) {
  return {static_cast<To>(w.xmin), static_cast<To>(w.ymin), static_cast<To>(w.xmax),
          static_cast<To>(w.ymax)};
}

}  // namespace clipcheck
