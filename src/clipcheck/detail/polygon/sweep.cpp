// A stop is a vertex, and a track is a rounded edge. A vertical line sweeps the stops from left to
// right. It holds the tracks that it meets, in the order of their exact edges from the bottom up.
//
// Each track runs straight from its anchor, the last stop that it went through, toward its rounded
// end. That may put the present stop on the wrong side of it, which is the other side than of its
// exact edge. The track is then bent to go through the stop, and the next track outward is tested
// in the same way. So tracks may come to touch or overlap, but they never cross.
//
// Many tracks may bend at many stops, which would take quadratic time. So neighbours that bend
// together form a bundle, which from then on costs no more than one track. A stop splits at most
// three bundles. It makes two more, and one for each track that meets it. All the bundles that bend
// on one side of a stop become one, so each bend uses up a bundle, and the work is n log n in all.
#include "clipcheck/detail/polygon/sweep.hpp"

#include <tuple>

#include "clipcheck/detail/polygon/sequences.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// 1 if p is above the line, -1 if it is below, and 0 if it is on it.
int side_from(const Segment<double>& line, const Vertex& p) { return side_of(line.a, line.b, p); }

/// Whether e is below f. They must not cross, and some vertical line must meet both.
bool is_under(const Segment<double>& e, const Segment<double>& f) {
  const int side = side_from(e, f.a) + side_from(e, f.b);
  return side != 0 ? side > 0 : side_from(f, e.a) + side_from(f, e.b) < 0;
}

bool cross(const Segment<double>& e, const Segment<double>& f) {
  return std::max(e.a.y, e.b.y) > std::min(f.a.y, f.b.y) &&
         std::max(f.a.y, f.b.y) > std::min(e.a.y, e.b.y) &&
         side_from(e, f.a) * side_from(e, f.b) < 0 && side_from(f, e.a) * side_from(f, e.b) < 0;
}

/// The order in which the sweep meets the ends of tracks. An end inside the window is a stop. An
/// end on the border is a rounded cut, and may have the same x as some stops. It comes before all
/// of those (`early`) or after them (`late`), so that the track is on the line just when its exact
/// edge spans that x.
struct Moment {
  enum Phase { early, inner, late };
  double x;
  Phase phase;
  std::size_t stop;  ///< 0 unless it is an inner one.

  friend bool operator==(const Moment&, const Moment&) = default;
  friend bool operator<(const Moment& a, const Moment& b) {
    return std::tie(a.x, a.phase, a.stop) < std::tie(b.x, b.phase, b.stop);
  }
};

class Router {
 public:
  Router(std::span<const Track> tracks, std::span<const Vertex> stops, const Window<double>& window)
      : tracks_(tracks),
        stops_(stops),
        window_(window),
        routes_{std::vector<bool>(tracks.size()), {}} {}

  std::optional<Routes> run() {
    std::vector<std::pair<Moment, std::size_t>> starts;
    starts.reserve(tracks_.size());
    for (std::size_t t = 0; t < tracks_.size(); ++t) starts.emplace_back(moment_of(t, low), t);
    std::sort(starts.begin(), starts.end());
    auto start = starts.begin();
    const auto advance_to = [&](const Moment& now) {
      for (; start != starts.end() && start->first < now && !has_crossing_; ++start) {
        retire(start->first);
        Halves line = part([&](std::size_t t) { return is_under(exact(t), exact(start->second)); });
        close(line, bundle_of(start->second, tracks_[start->second].ends.from));
      }
      retire(now);
    };
    std::vector<std::size_t> leaving;
    for (std::size_t stop = 0; stop < stops_.size() && !has_crossing_; ++stop) {
      if (!is_interior(stops_[stop], window_)) continue;
      const Moment now{stops_[stop].x, Moment::inner, stop};
      advance_to(now);
      for (leaving.clear(); start != starts.end() && start->first == now; ++start)
        leaving.push_back(start->second);
      visit(stop, leaving);
    }
    advance_to({window_.xmax, Moment::late, 0});
    while (line_ != empty) finish(pop_track(line_, low));
    if (has_crossing_) return std::nullopt;
    return std::move(routes_);
  }

 private:
  using Sequence = std::size_t;
  using Halves = std::array<Sequence, 2>;
  static constexpr Sequence empty = 0;

  /// Neighbouring tracks that have the same anchor, and that no stop has come between since.
  struct Bundle {
    Sequence tracks;
    std::size_t anchor;
  };

  struct Anchored {
    std::size_t track, anchor;
  };

  [[nodiscard]] const Segment<double>& exact(std::size_t track) const {
    return tracks_[track].exact;
  }

  /// Of the track's start, which is its low end, or of its finish.
  [[nodiscard]] Moment moment_of(std::size_t track, End end) const {
    const std::size_t stop = end == low ? tracks_[track].ends.from : tracks_[track].ends.to;
    const Vertex& p = stops_[stop];
    if (is_interior(p, window_)) return {p.x, Moment::inner, stop};
    const bool spans_column = side_from(exact(track), p) == (p.y == window_.ymax ? 1 : -1);
    return {p.x, spans_column == (end == low) ? Moment::early : Moment::late, 0};
  }

  [[nodiscard]] std::size_t track_at(Sequence line, End end) const {
    return members_.at(bundles_.at(line, end).tracks, end);
  }

  Sequence bundle_of(std::size_t track, std::size_t anchor) {
    return bundles_.single({members_.single(track, tracks_[track].ends.net), anchor});
  }

  void push_bundle(Sequence& line, End end, const Bundle& bundle) {
    if (bundle.tracks != empty) bundles_.push(line, end, bundles_.single(bundle));
  }

  Anchored pop_track(Sequence& line, End end) {
    Bundle bundle = bundles_.pop(line, end);
    const std::size_t track = members_.pop(bundle.tracks, end);
    push_bundle(line, end, bundle);
    return {track, bundle.anchor};
  }

  /// Splits the sweep line into the tracks that are `is_low` and the rest. `close` joins them
  /// again.
  template <class IsLow>
  Halves part(const IsLow& is_low) {
    Halves line = bundles_.split(
        line_, [&](const Bundle& bundle) { return is_low(members_.at(bundle.tracks, low)); });
    if (line[low] == empty || is_low(track_at(line[low], high))) return line;
    const Bundle bundle = bundles_.pop(line[low], high);
    const Halves tracks = members_.split(bundle.tracks, is_low);
    push_bundle(line[low], high, {tracks[low], bundle.anchor});
    push_bundle(line[high], low, {tracks[high], bundle.anchor});
    return line;
  }

  /// Appends `upper` to `lower`, and tests the two edges that become neighbours. As in Shamos and
  /// Hoey's algorithm, that finds the first crossing of the input, if it has one.
  void join(Sequence& lower, Sequence upper) {
    if (lower != empty && upper != empty)
      has_crossing_ |= cross(exact(track_at(lower, high)), exact(track_at(upper, low)));
    bundles_.push(lower, high, upper);
  }

  void close(Halves line, Sequence middle) {
    join(line[low], middle);
    join(line[low], line[high]);
    line_ = line[low];
  }

  void finish(const Anchored& last) {
    const Stretch& ends = tracks_[last.track].ends;
    if (routes_.is_bent[last.track]) add_stretch(last.anchor, ends.to, ends.net);
  }

  /// Finishes the tracks that have reached the border by now. They can only be the lowest and the
  /// highest on the line.
  void retire(const Moment& now) {
    for (const End end : {low, high}) {
      while (line_ != empty) {
        const std::size_t track = track_at(line_, end);
        if (stops_[tracks_[track].ends.to].x > now.x) break;
        const Moment last = moment_of(track, high);
        if (last.phase == Moment::inner || now < last) break;
        finish(pop_track(line_, end));
      }
    }
  }

  void add_stretch(std::size_t from, std::size_t to, std::ptrdiff_t net) {
    if (net != 0)
      routes_.stretches.push_back(from < to ? Stretch{from, to, net} : Stretch{to, from, -net});
  }

  /// Bends through the stop those tracks of `half` that would pass it on the wrong side. `half` is
  /// the part of the line below or above the stop, and `end` is its end nearest to the stop.
  void bend(Sequence& half, End end, std::size_t stop) {
    Sequence bent = empty;
    for (bool is_whole = true; is_whole && half != empty;) {
      const std::size_t anchor = bundles_.at(half, end).anchor;
      const auto caught = [&](std::size_t track) {
        return is_caught(exact(track), stops_[anchor], stops_[tracks_[track].ends.to], stops_[stop],
                         end == high ? 1 : -1);
      };
      const std::size_t nearest = track_at(half, end);
      if (!caught(nearest)) break;
      routes_.is_bent[nearest] = true;
      const Halves tracks = members_.split(bundles_.pop(half, end).tracks, [&](std::size_t track) {
        return caught(track) == (end == low);
      });
      add_stretch(anchor, stop, members_.weight(tracks[end]));
      members_.push(bent, opposite(end), tracks[end]);
      push_bundle(half, end, {tracks[opposite(end)], anchor});
      is_whole = tracks[opposite(end)] == empty;
    }
    push_bundle(half, end, {bent, stop});
  }

  /// `leaving` has the tracks that start at the stop.
  void visit(std::size_t stop, std::vector<std::size_t>& leaving) {
    const Vertex& p = stops_[stop];
    Halves line = part([&](std::size_t track) { return side_from(exact(track), p) > 0; });
    const std::size_t starting = leaving.size();
    while (line[high] != empty && side_from(exact(track_at(line[high], low)), p) == 0) {
      const Anchored met = pop_track(line[high], low);
      if (tracks_[met.track].ends.to == stop) {
        finish(met);
        continue;
      }
      routes_.is_bent[met.track] = true;
      add_stretch(met.anchor, stop, tracks_[met.track].ends.net);
      leaving.push_back(met.track);
    }
    // Two edges that pass through one stop cross or overlap.
    has_crossing_ |= leaving.size() > starting + 1;
    bend(line[low], high, stop);
    bend(line[high], low, stop);
    std::sort(leaving.begin(), leaving.end(), [&](std::size_t s, std::size_t t) {
      const int turn = side_of(p, exact(s).b, exact(t).b);
      return turn != 0 ? turn > 0 : s < t;
    });
    Sequence middle = empty;
    for (const std::size_t track : leaving) bundles_.push(middle, high, bundle_of(track, stop));
    close(line, middle);
  }

  std::span<const Track> tracks_;
  std::span<const Vertex> stops_;
  const Window<double>& window_;
  Routes routes_;
  Sequences<std::size_t> members_;
  Sequences<Bundle> bundles_;
  Sequence line_ = empty;
  bool has_crossing_ = false;
};

}  // namespace

std::optional<Routes> route(std::span<const Track> tracks, std::span<const Vertex> stops,
                            const Window<double>& window) {
  return Router(tracks, stops, window).run();
}

}  // namespace clipcheck::detail::polygon
