// <clipcheck/testing.hpp>: property tests of your own clipper, with clipcheck's judge and
// RapidCheck generators. CMake target clipcheck::testing.
//
// The clipper runs in the test's process. An exception is a `crash` finding, but a real crash or
// hang is the test's own; `clipcheck audit` survives those.
#pragma once

#include <rapidcheck.h>

#include <concepts>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <variant>
#include "clipcheck/case.hpp"

struct clipcheck_paths;
struct clipcheck_sink;

namespace clipcheck {

/// x1 y1 x2 y2 xmin ymin xmax ymax, in digits that read back exactly.
std::ostream& operator<<(std::ostream& out, const Case& c);
/// A line of a path file.
std::ostream& operator<<(std::ostream& out, const PathCase& c);
/// The origin, the direction, the minima and the maxima, each with its z.
std::ostream& operator<<(std::ostream& out, const RayCase& c);

template <class C>
concept ConvexShapeCase = std::same_as<C, ConvexCase> || std::same_as<C, PlaneCase> ||
    std::same_as<C, FrustumCase> || std::same_as<C, TriangleCase> || std::same_as<C, BoxPair>;

/// A line of a case file.
template <ConvexShapeCase C>
std::ostream& operator<<(std::ostream& out, const C& c);

namespace testing {

// Generators of valid cases of the contract's type and range. All shrink toward small whole
// numbers.

/// Zero-length segments, and flat, point and tiny windows.
rc::Gen<Case> degenerate_cases(const Contract& contract = {});
/// Ends on the border, and segments along a side, through a corner or grazing one.
rc::Gen<Case> boundary_cases(const Contract& contract = {});
/// Vertical, horizontal and nearly so.
rc::Gen<Case> vertical_cases(const Contract& contract = {});
/// Every family of `clipcheck audit`.
rc::Gen<Case> any_cases(const Contract& contract = {});
/// Every family of `--task polyline`.
rc::Gen<PathCase> polyline_cases(const Contract& contract = {});
/// Every family of `--task polygon`. Each is valid, and stays so as it shrinks, unless the
/// contract promises `any_input`.
rc::Gen<PathCase> polygon_cases(const Contract& contract = {});

/// Every family of the ray tasks, under the contract's RayTerms.
rc::Gen<RayCase> ray_cases(const Contract& contract = {});

/// Every family of the task that takes such a case, under the contract's ConvexTerms.
template <ConvexShapeCase C>
rc::Gen<C> convex_cases(const Contract& contract = {});

/// The exact intersection under the contract's rule, rounded to its type.
Answer expected_answer(const Case& c, const Contract& contract = {});

/// What the judge finds in `answer`; nothing if it is exactly right. Like `expected_answer`, throws
/// std::invalid_argument unless the case is valid and fits the contract's type.
std::optional<Kind> finding(const Case& c, const Answer& answer, const Contract& contract = {});

/// A clipper over doubles, or a plug-in function as in clipcheck/plugin.h. A constructor takes one
/// for the task `clip`, and each other task has a function of its name.
class Clipper {
 public:
  template <class Result>
  using OfSegment = std::function<Result(const Segment<double>&, const Window<double>&)>;
  template <class Shape>
  using OfPaths = std::function<Paths<double>(Shape, const Window<double>&)>;
  template <class Result>
  using OfRay = std::function<Result(const RayCase&)>;
  /// Pieces in space: lists of points, which have as many numbers as those of the case.
  using Pieces = std::vector<std::vector<std::vector<double>>>;
  using Function = OfSegment<Answer>;
  using Plugin = int (*)(const double*, const double*, double*);

  template <class F>
  requires std::is_constructible_v<Function, F> Clipper(F function)
      : subject_(of_function(std::move(function))) {}
  Clipper(Answer (*function)(const Segment<double>&, const Window<double>&))
      : subject_(of_function(function)) {}
  Clipper(Plugin plugin);

  static Clipper hit(OfSegment<bool> function);
  static Clipper hit(int (*plugin)(const double*, const double*));
  static Clipper entry(OfSegment<std::optional<Point<double>>> function);
  static Clipper entry(Plugin plugin);
  static Clipper interval(OfSegment<std::optional<Interval<double>>> function);
  static Clipper interval(Plugin plugin);
  static Clipper polyline(OfPaths<std::span<const Point<double>>> function);
  static Clipper polyline(int (*plugin)(const double*, std::size_t, const double*,
                                        clipcheck_paths*));
  static Clipper polygon(OfPaths<const Paths<double>&> function);
  static Clipper polygon(int (*plugin)(const double*, const std::size_t*, std::size_t,
                                       const double*, clipcheck_paths*));
  static Clipper polyline_hit(
      std::function<bool(std::span<const Point<double>>, const Window<double>&)> function);
  static Clipper polyline_hit(int (*plugin)(const double*, std::size_t, const double*));
  static Clipper polygon_hit(
      std::function<bool(const Paths<double>&, const Window<double>&)> function);
  static Clipper polygon_hit(int (*plugin)(const double*, const std::size_t*, std::size_t,
                                           const double*));
  static Clipper ray_hit(OfRay<bool> function);
  static Clipper ray_hit(int (*plugin)(const double*, const double*));
  static Clipper ray_entry(OfRay<std::optional<std::array<double, 3>>> function);
  static Clipper ray_entry(Plugin plugin);
  static Clipper ray_distance(OfRay<std::optional<double>> function);
  static Clipper ray_distance(Plugin plugin);
  static Clipper ray_interval(OfRay<std::optional<Interval<double>>> function);
  static Clipper ray_interval(Plugin plugin);
  static Clipper convex(std::function<Paths<double>(const ConvexCase&)> function);
  static Clipper convex(int (*plugin)(const double*, std::size_t, const double*, std::size_t,
                                      clipcheck_paths*));
  static Clipper plane(std::function<Pieces(const PlaneCase&)> function);
  static Clipper plane(int (*plugin)(const double*, std::size_t, const double*, clipcheck_sink*));
  static Clipper frustum(std::function<Pieces(const FrustumCase&)> function);
  static Clipper frustum(int (*plugin)(const double*, std::size_t, clipcheck_sink*));
  static Clipper triangle_hit(std::function<bool(const TriangleCase&)> function);
  static Clipper triangle_hit(int (*plugin)(const double*, const double*));
  static Clipper overlap(std::function<double(const BoxPair&)> function);
  static Clipper overlap(Plugin plugin);
  static Clipper iou(std::function<double(const BoxPair&)> function);
  static Clipper iou(Plugin plugin);

  /// For the task `clip`. Nothing if a plug-in skips the case.
  std::optional<Answer> operator()(const Case& c) const;

  struct Subject;
  [[nodiscard]] const Subject& subject() const { return *subject_; }

 private:
  explicit Clipper(std::shared_ptr<const Subject> subject) : subject_(std::move(subject)) {}
  static std::shared_ptr<const Subject> of_function(Function function);

  std::shared_ptr<const Subject> subject_;
};

/// A group of failing cases that one fix would mend.
struct Cause {
  Kind kind;
  std::uint64_t count;
  std::string when;     ///< What sets them apart from the passing cases. May be empty.
  std::string witness;  ///< A shrunk case, as a line of a case file.
};

/// Of the type that the task takes.
using AnyCase = std::variant<Case, PathCase, RayCase, ConvexCase, PlaneCase, FrustumCase,
                             TriangleCase, BoxPair>;

struct Result {
  bool passed = true;
  std::optional<Kind> kind = std::nullopt;        ///< The finding that failed it.
  std::optional<AnyCase> witness = std::nullopt;  ///< Shrunk, by `check`.
  std::string message = {};
  std::vector<Cause> causes = {};      ///< Of a `broken` clipper, gravest first. By `check` only.
  std::vector<std::string> fits = {};  ///< The flags of the conventions that explain them all.
};

std::ostream& operator<<(std::ostream& out, const Result& result);

Result check_case(const Clipper& clipper, const Case& c, const Contract& contract = {},
                  Grade require = Grade::approximate);
/// A template, so that a case in braces is always a `Case`.
template <std::same_as<PathCase> C>
Result check_case(const Clipper& clipper, const C& c, const Contract& contract = {},
                  Grade require = Grade::approximate);

template <std::same_as<RayCase> C>
Result check_case(const Clipper& clipper, const C& c, const Contract& contract = {},
                  Grade require = Grade::approximate);

template <ConvexShapeCase C>
Result check_case(const Clipper& clipper, const C& c, const Contract& contract = {},
                  Grade require = Grade::approximate);

struct Options {
  Contract contract = {};
  Grade require = Grade::approximate;
  int cases = 20'000;
  std::uint64_t seed = 1;
};

/// Has RapidCheck try every family of the task, and shrink the first that takes the grade below
/// `require`. It does not pass if the clipper skips nearly everything. If the clipper follows
/// other terms than the contract's, such as radians, it fails, and `fits` has those flags or the
/// result is of its faults under them.
Result check(const Clipper& clipper, const Options& options = {});

}  // namespace testing
}  // namespace clipcheck
