// Prints EmittedPaths.v: clip_polyline and clip_ring over the reals. What they ask of the rest of
// the library is the parameter `given`.
#include "clipcheck/detail/polyline_walk.hpp"
#include "clipcheck/detail/ring_walk.hpp"
#include "proofs/coq/model/emit/functions.hpp"

namespace emit {

/// A vector or a span.
template <class Item>
struct List : Term {
  using Term::Term;

  [[nodiscard]] Index size() const { return Index(applied("Items.count", *this)); }
  [[nodiscard]] Bool empty() const { return size() == 0; }
  Item operator[](const Index& i) const { return call<Item>("Items.get", *this, i); }
  [[nodiscard]] Item back() const { return call<Item>("Items.back", *this); }
  [[nodiscard]] List subspan(const Index& first) const {
    return call<List>("Items.range", *this, first, size());
  }
  [[nodiscard]] List subspan(const Index& first, const Index& count) const {
    return call<List>("Items.range", *this, first, first + count);
  }

  void clear() { *this = List("nil"); }
  void push_back(const Item& item) { append(*this, List("(" + term_of(item) + " :: nil)")); }
  friend void append(List& list, const List& more) { list = List(applied("app", list, more)); }
  friend void keep_range(List& list, const Index& first, const Index& end) {
    list = call<List>("Items.range", list, first, end);
  }
};

using Spot = Point<Real>;
using Line = Segment<Real>;
using Box = Window<Real>;
using Points = List<Spot>;
using Vertices = detail::Vertices<Real, false>;
using Pieces = detail::Pieces<Real, false>;
using Flat = std::pair<Points, List<Index>>;
using detail::Untraced;

template <class Result, class... Arguments>
Result ask_given(const Text& name, const Arguments&... arguments) {
  return value_of<Result>(call_term(name + " given", arguments...));
}

std::optional<Line> clip(const Line& s, const Box& w) {
  return ask_given<std::optional<Line>>("clip_edge", s, w);
}
Sign staged_side(const Spot& p, const Spot& q, const Spot& c) {
  return ask_given<Sign>("side_of", p, q, c);
}
Bool surely_turns(const Spot& a, const Spot& b, const Spot& c) {
  return ask_given<Bool>("surely_turns", a, b, c);
}
Index run_within(const Points& points, const Box& box) {
  return ask_given<Index>("run_within", points, box);
}
Index distinct_run_within(const Points& points, const Box& box) {
  return ask_given<Index>("distinct_run_within", points, box);
}

}  // namespace emit

template <>
emit::Box clipcheck::detail::finite_plane() {
  return emit::ask_given<emit::Box>("finite_plane");
}

namespace emit {

Bool contains(const Box& w, const Spot& p) { return call<Bool>("contains", w, p); }
Bool is_valid(const Box& w) { return call<Bool>("is_valid given", w); }
Bool operator!=(const Spot& p, const Spot& q) { return call<Bool>("differs", p, q); }
Box beyond_same_side(const Spot& p, const Box& w) {
  return call<Box>("beyond_same_side given", p, w);
}

Flat flat(const Pieces& out) { return {out.vertices.points, out.ends}; }
Pieces pieces(Flat& lists) { return {{lists.first, nullptr}, lists.second}; }
void assign(Pieces& out, const Flat& lists) { std::tie(out.vertices.points, out.ends) = lists; }

void end_piece(Pieces& out) { assign(out, call<Flat>("end_piece", flat(out))); }

void add_to_piece(Pieces& out, const Spot& p, const Untraced& /*origin*/) {
  assign(out, call<Flat>("add_to_piece", flat(out), p));
}

Index take_run(Pieces& out, const Points& path, const Index& i, const Box& w) {
  const auto [lists, last] = call<std::pair<Flat, Index>>("take_run given", flat(out), path, i, w);
  assign(out, lists);
  return last;
}

Bool on_one_side(const Spot& a, const Spot& b, const Spot& c, const Box& w) {
  return call<Bool>("on_one_side", a, b, c, w);
}

void add_to_ring(Vertices& out, const Spot& p, const Untraced& /*origin*/, const Box& w) {
  out.points = call<Points>("add_to_ring", out.points, p, w);
}

void add_corner_at(Vertices& out, const Spot& p, const Box& w) {
  out.points = call<Points>("add_corner_at", out.points, p, w);
}

void take_edge(Vertices& out, const Line& edge, const Index& /*index*/, const Box& w) {
  out.points = call<Points>("take_edge given", out.points, edge, w);
}

Index take_turn(Vertices& out, const Points& ring, const Index& i, const Box& w) {
  Index next;
  std::tie(out.points, next) =
      call<std::pair<Points, Index>>("take_turn given", out.points, ring, i, w);
  return next;
}

void close_seam(Vertices& out, const Box& w) {
  out.points = call<Points>("close_seam", out.points, w);
}

template <class T>
Bool on_one_line(const Points& points) {
  return call<Bool>("on_one_line given", points);
}

const Untraced untraced(0, 0);

void define_polyline() {
  define("end_piece", "out", [](Flat lists) {
    Pieces out = pieces(lists);
    detail::end_piece(out);
    return lists;
  });
  define("add_to_piece", "out p", [](Flat lists, const Spot& p) {
    Pieces out = pieces(lists);
    detail::add_to_piece(out, p, untraced);
    return lists;
  });
  define("take_run given", "out path i w",
         [](Flat lists, const Points& path, const Index& i, const Box& w) {
           Pieces out = pieces(lists);
           const Index last = detail::take_run(out, path, i, w);
           return std::pair(lists, last);
         });
  define("clip_polyline given", "path w out", [](const Points& path, const Box& w, Flat lists) {
    detail::walk_polyline(path, w, pieces(lists));
    return lists;
  });
}

/// What `change(vertices)` makes of the points.
template <class Change>
Points after(Points points, const Change& change) {
  Vertices out{points, nullptr};
  change(out);
  return points;
}

void define_ring() {
  define("on_one_side", "a b c w", detail::on_one_side<Real>);
  define("add_to_ring", "points p w", [](const Points& points, const Spot& p, const Box& w) {
    return after(points, [&](Vertices& out) { detail::add_to_ring(out, p, untraced, w); });
  });
  define("add_corner_at", "points p w", [](const Points& points, const Spot& p, const Box& w) {
    return after(points, [&](Vertices& out) { detail::add_corner_at(out, p, w); });
  });
  define("take_edge given", "points edge w",
         [](const Points& points, const Line& edge, const Box& w) {
           return after(points, [&](Vertices& out) { detail::take_edge(out, edge, Index(), w); });
         });
  define("take_turn given", "points ring i w",
         [](const Points& points, const Points& ring, const Index& i, const Box& w) {
           Index next;
           const Points result =
               after(points, [&](Vertices& out) { next = detail::take_turn(out, ring, i, w); });
           return std::pair(result, next);
         });
  define("close_seam", "points w", [](const Points& points, const Box& w) {
    return after(points, [&](Vertices& out) { detail::close_seam(out, w); });
  });
  define("on_one_line given", "points", detail::on_one_line<Real, Points>);
  define("clip_ring given", "ring w points",
         [](const Points& ring, const Box& w, const Points& points) {
           return after(points, [&](Vertices& out) { detail::walk_ring(ring, w, out); });
         });
}

}  // namespace emit

int main() {
  using namespace emit;
  begin_file("Clipcheck.Lists");
  std::cout << "Implicit Type out : flat.\n\n";
  define("contains", "w p", clipcheck::contains<Real>);
  define("differs", "p q", [](const Spot& p, const Spot& q) { return !(p == q); });
  define("is_valid given", "w", detail::is_valid<Real>);
  define("beyond_same_side given", "p w", detail::beyond_same_side<Real>);
  define("scan_run", "points i box", detail::scan<false, Real>);
  define("scan_distinct_run", "points i box", detail::scan<true, Real>);
  define_polyline();
  define_ring();
}
