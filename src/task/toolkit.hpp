// What the command needs for a task besides task.hpp: the second oracle, built-in subjects, files,
// pictures and mutations.
#pragma once

#include <memory>

#include "base/lines.hpp"
#include "clipcheck/features.hpp"
#include "task/reply.hpp"

namespace clipcheck {

struct ReadOptions {
  /// What becomes of a geometry that is not valid for the task.
  enum class Invalid { refused, left_out, taken };

  Type type = Type::f64;
  char decimal_mark = 0;            ///< '.' or ',', or 0 to find out from the file.
  std::vector<double> window = {};  ///< For rows that have none.
  std::function<void(const std::string&)> warn = [](const std::string&) {};
  Invalid invalid = Invalid::refused;
  std::optional<Contract> contract = {};  ///< If the cases are to be judged under one.
};

/// Streams valid cases that fit the type. Anything else fails with the file's name and line.
class CaseReader {
 public:
  virtual ~CaseReader() = default;
  virtual std::optional<Rows> next() = 0;

  /// The last case's text under that lower-case name. Empty if there is none.
  [[nodiscard]] virtual std::string field(std::string_view name) const = 0;

  /// The line on which the last case starts.
  [[nodiscard]] virtual std::uint64_t line() const = 0;

  /// Whether the next case is another part of the same geometry.
  [[nodiscard]] virtual bool continues() const { return false; }

  /// How many invalid geometries were left out, and the first of them. Empty if none was.
  [[nodiscard]] virtual std::string left_out() const { return {}; }

  virtual Lines& lines() = 0;
};

struct CorpusEntry {
  Rows input;
  std::string origin;
  std::string reason;
};

struct CorpusFormat {
  std::string_view extension;
  std::string_view head;  ///< How a new file starts: a line that names the format, and a header.
  const char* built_in;
  /// With the closed f64 answer on which both oracles agree, and a line end.
  std::string (*row)(const Task& task, const CorpusEntry& entry);
  bool has_rows_for_each_variant = false;  ///< Otherwise the variants of a task share its rows.
};

struct Picture {
  std::string svg;  ///< A whole SVG document, which can also stand inline in HTML.
  std::string caption;
};

/// What a mutation can draw on.
struct Mutator {
  Draw& draw;
  const Contract& contract;
  std::function<double()> constant;  ///< A number from the subject, or one just beside it.
};

/// A case as a test with <clipcheck/testing.hpp> writes it.
struct CppCase {
  std::string_view type;
  std::string initialiser;
  std::string settings = {};  ///< Lines that give `contract` the shape's own terms.
};

/// A number that a test can compute from an answer, and the range in which a right answer has it.
struct Assertion {
  enum class Of {
    area,   ///< The answer itself, or 0 if there is none.
    reach,  ///< The greatest product of `vector` and a vertex, or -infinity if there is none.
    cover,  ///< How many pieces hold the point `vector`, where only the two `axes` count.
  };
  Of of;
  double low, high;
  std::vector<double> vector = {};
  std::array<std::size_t, 2> axes = {};
};

struct ShapeTools {
  std::unique_ptr<CaseReader> (*read)(const Task& task, Lines lines, ReadOptions options);
  CorpusFormat corpus;
  std::string_view legend;

  /// The result need not be valid.
  Rows (*mutate)(const Task& task, const Rows& input, Mutator& mutator);

  /// Null if clipcheck::testing has no type for such a case.
  CppCase (*in_cpp)(const Rows& input, const Contract& contract) = nullptr;

  /// A subject's source file that calls the built-in's installed header, so that its lines can be
  /// traced and edited. Empty if they cannot.
  std::string (*built_in_source)(std::string_view name, const Task& task,
                                 const Contract& contract) =
      [](std::string_view, const Task&, const Contract&) { return std::string(); };
};

/// One serves all the variants of its task. Each function is given the variant.
struct Toolkit {
  const Task& (*task)();
  const ShapeTools& shape;
  /// Fails, naming the case, unless the second oracle agrees with the first, which gave `expected`.
  void (*cross_check)(const Task& task, const Rows& input, const Rows& expected,
                      const Contract& contract);
  /// Empty if the built-in of that name has no such task.
  Function (*built_in)(const Task& task, std::string_view name, Type type);
  /// The witness, and a magnified inset if its error is too small to see.
  std::vector<Picture> (*draw)(const Task& task, const Witness& witness);
  /// An answer as one geometry. Null if the task's answers are none. `is_ours` says that each shell
  /// comes before its holes, and runs counter-clockwise.
  Geometry (*geometry)(const Rows& answer, bool is_ours) = nullptr;
  /// How far a number of the answer may be off if its points may be off by `distance`. Null if only
  /// the judge can tell.
  double (*slack)(const Rows& input, double distance) = [](const Rows&, double distance) {
    return distance;
  };
  /// For an area or pieces, it takes the place of `slack`: what the witness's answer fails, and
  /// any right one passes. Nothing if only the judge can tell.
  std::optional<Assertion> (*assertion)(const Task& task, Kind kind, const Witness& witness,
                                        const Contract& contract) = nullptr;
};

/// From the table of tasks, in src/shapes/tasks.cpp. The default comes first.
const std::vector<const Task*>& all_tasks();
inline const Task& default_task() { return *all_tasks()[0]; }

/// Itself, if it has no others.
std::vector<const Task*> variants_of(const Task& task);

/// By a task's name, or a variant's key. Null if there is none.
const Task* find_task(std::string_view key);

/// The name must be a task's, a key, or empty for the default.
inline const Task& task_named(std::string_view name) {
  return name.empty() ? default_task() : *find_task(name);
}

const Toolkit& toolkit_of(const Task& task);

/// A clipper that comes with the command. Each Toolkit has its function for that task.
struct Builtin {
  std::string_view name;
  std::string_view summary;
  const Task* task;  ///< Unless --task names another.
};

/// Their table is in src/shapes/tasks.cpp too.
const std::vector<Builtin>& builtins();

/// Null if there is none of that name.
const Builtin* find_builtin(std::string_view name);

/// The minima and maxima in the text of --window: a WKT rectangle, or numbers among any
/// punctuation, perhaps after PostGIS's word BOX. Any other word gives NaN, and any other geometry
/// nothing.
std::vector<double> bounds_in(const std::string& text);

/// Fails, with the case and what each oracle says.
[[noreturn]] void oracles_disagree(const Task& task, const Rows& input, const std::string& rational,
                                   const std::string& cgal);

/// The same, unless their answers are equal.
void require_agreement(const Task& task, const Rows& input, const Rows& rational, const Rows& cgal);

}  // namespace clipcheck
