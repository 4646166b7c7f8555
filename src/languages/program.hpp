// What a language does for a subject: it loads or builds it, traces it, and edits copies of it.
// Each folder beside this file implements it for one language.
#pragma once

#include <filesystem>
#include <map>
#include <set>

#include "causes/runs.hpp"
#include "hosts/confinement.hpp"
#include "hosts/host.hpp"
#include "languages/edits.hpp"
#include "languages/language.hpp"
#include "languages/source_files.hpp"
#include "steps/step.hpp"

namespace clipcheck {

struct ProgramOptions {
  std::filesystem::path file;
  std::string flags = {};
  std::filesystem::path build_folder = {};  ///< -p
  bool sanitize = false;
  bool is_only_traced = false;  ///< Or edited. Something else serves its plain answers.
  std::string function = {};    ///< Of a script. Empty if it is named for its task.
};

/// Names of functions, and how many arguments each would be given.
using Arities = std::map<std::string, std::size_t>;

/// What a subject's file defines.
struct Definitions {
  std::vector<std::string> functions = {};
  /// Those of `functions` that cannot take a case, each with its parameters.
  std::map<std::string, std::string> misdeclared = {};
  /// How a test beside the file gets a function, whose name stands for %name%. Empty if the usual
  /// way does.
  std::string import = {};
};

/// What all the hosts of a subject are for.
struct HostSettings {
  const Task* task;
  Type type;
  Limits limits;
  KnownToHang known;
};

using HostStarter = std::function<std::unique_ptr<Host>()>;

struct Tracing {
  std::vector<Site> sites;
  HostStarter start;  ///< Its replies list their sites.
  /// Its replies list only sites that no earlier one has. Empty if that would be slow.
  HostStarter start_watching = {};
  std::set<std::string> compiled = {};  ///< Its source files, as opposed to headers.
};

struct Stepped {
  Reply reply;
  Trace trace;
};

class Program {
 public:
  explicit Program(const std::filesystem::path& file) : sources(file) {}
  virtual ~Program() = default;

  /// Which of those functions it has.
  virtual Definitions definitions(const Arities& functions) = 0;

  /// From any thread.
  virtual std::unique_ptr<Host> start(const HostSettings& settings) = 0;

  /// Of the code that `sample` runs, if not of all. A case of the sample may hang.
  virtual Tracing trace(const HostSettings& settings, std::span<const Rows> sample) = 0;

  /// What the traced code computes on each case, with the values. That is slow, and for few cases.
  virtual std::vector<Stepped> step_through(const HostSettings& settings,
                                            std::span<const Rows> cases) = 0;

  /// The tokens on those traced lines, and the edits that they could take.
  virtual Editable editable(const std::set<SourceLine>& lines) = 0;

  /// A copy with the edits `fixed`, whose hosts choose among `choices` by their place, from 1 on.
  /// Choices that do not compile are left as the original. Fails if the copy cannot be built.
  /// Its hosts run under the confinement, which must outlive them.
  virtual HostStarter edited(const HostSettings& settings, const Confinement& confinement,
                             const Editable& editable, std::span<const Edit> fixed,
                             std::span<const Edit> choices) = 0;

  /// The same copy without choices, traced.
  virtual Tracing trace_edited(const HostSettings& settings, const Confinement& confinement,
                               const Editable& editable, std::span<const Edit> edits) = 0;

  /// A crash's detail, with source lines for its addresses.
  virtual std::string with_lines(const std::string& detail) { return detail; }

  /// For `load_function`. Empty unless it is compiled.
  virtual std::string library() { return {}; }

  /// The files besides its own whose change makes it another subject.
  virtual std::vector<std::filesystem::path> other_files() { return {}; }

  SourceFiles sources;
};

}  // namespace clipcheck
