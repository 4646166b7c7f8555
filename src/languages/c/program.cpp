#include <fnmatch.h>

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "hosts/function.hpp"
#include "hosts/process.hpp"
#include "hosts/tools.hpp"
#include "languages/c/blocks.hpp"
#include "languages/c/builder.hpp"
#include "languages/c/compiler.hpp"
#include "languages/c/line_table.hpp"
#include "languages/c/stepping.hpp"
#include "languages/language.hpp"
#include "languages/regression.hpp"

namespace clipcheck {
namespace {

/// Turns the addresses in a traced server's replies into sites.
class SiteHost final : public Host {
 public:
  SiteHost(std::unique_ptr<Host> server, std::shared_ptr<const Blocks> blocks)
      : server_(std::move(server)), blocks_(std::move(blocks)) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) override {
    std::vector<Reply> replies = server_->answer(cases, crash_budget);
    for (Reply& reply : replies) {
      for (const std::uint32_t address : std::exchange(reply.sites, {})) {
        const auto found = blocks_->site_at.find(address);
        if (found != blocks_->site_at.end()) reply.sites.push_back(found->second);
      }
    }
    return replies;
  }

 private:
  std::unique_ptr<Host> server_;
  std::shared_ptr<const Blocks> blocks_;
};

/// Each choice, and the rest of its spot, has a line of a made-up file to itself. So the compiler's
/// errors say which to leave out.
std::string line_of(const Choice& choice) {
  return fmt::format("\n#line 1 \"clipcheck-choice {}\"\n", choice.number);
}

/// A condition that is false, and has each choice as a statement that never runs. In a template,
/// a compiler reports only the first error of an expression, but that of every statement. GCC
/// reports an undeclared name once in a block, so each statement has its own.
std::string probe_of(const std::string& original, std::span<const Choice> choices) {
  std::string text = "__extension__({ if (0) {";
  for (const Choice& choice : choices)
    text += fmt::format("{}{{ (void)(1 ? ({}) : ({})); }}", line_of(choice), choice.text, original);
  return text + "} 0; })";
}

ChoiceWriter c_choices(bool with_probes) {
  return [=](std::size_t spot, const std::string& original, std::span<const Choice> choices,
             std::string_view /*indent*/) {
    const auto in_spot = fmt::format("\n#line 1 \"clipcheck-spot {}\"\n", spot);
    std::string text = fmt::format(
        "{0}({1}{0} || CLIPCHECK_CHOICE < {2} || CLIPCHECK_CHOICE > {3} ? ({4}) :", in_spot,
        with_probes ? probe_of(original, choices) : "0", choices.front().number,
        choices.back().number, original);
    // In a template, GCC takes time quadratic in the length of a chain of `?:`. So it has two
    // levels.
    constexpr std::size_t group_size = 12;
    for (std::size_t first = 0; first < choices.size(); first += group_size) {
      const auto group = choices.subspan(first, std::min(group_size, choices.size() - first));
      text += fmt::format("{}CLIPCHECK_CHOICE <= {} ? (", in_spot, group.back().number);
      for (const Choice& choice : group) {
        text += fmt::format("{}CLIPCHECK_CHOICE == {} ? ({}) :", line_of(choice), choice.number,
                            choice.text);
      }
      text += fmt::format("{}({})) :", in_spot, original);
    }
    return text + fmt::format("{}({}))", in_spot, original);
  };
}

constexpr auto choice_declaration = R"(#ifndef CLIPCHECK_CHOICE
extern unsigned clipcheck_choice __asm__("clipcheck_choice") __attribute__((visibility("default")));
#ifdef __cplusplus
#define CLIPCHECK_CHOICE (__builtin_is_constant_evaluated() ? 0 : clipcheck_choice)
#else
#define CLIPCHECK_CHOICE clipcheck_choice
#endif
#endif
)";

/// Takes out of their spots the choices that the errors are about. Returns whether there were any.
bool leave_out_refused(std::string_view errors, std::vector<Edit>& choices) {
  bool any = false;
  for (const std::string_view line : split_words(errors, "\n")) {
    const auto words = split_words(line, " :");
    if (words.size() < 2 || line.find("error: ") == std::string_view::npos) continue;
    const std::size_t number = std::strtoul(words[1].data(), nullptr, 10);
    if (words[0] == "clipcheck-choice") {
      any |= std::exchange(choices.at(number - 1).spot, std::nullopt).has_value();
    } else if (words[0] == "clipcheck-spot") {
      for (Edit& edit : choices) {
        if (edit.spot == number) any |= std::exchange(edit.spot, std::nullopt).has_value();
      }
    }
  }
  return any;
}

/// The command that starts c-tokens. A package leaves libclang out, and asks for it as
/// libclang.so.1. So a link of that name in `scratch` leads to the one of `clang`, which is two
/// folders above its resources.
Words parser_command(const std::filesystem::path& scratch) {
  require_tool("clang", "--repair reads C and C++ with clang's parser", "clang");
  const std::filesystem::path resources = run_for_output({"clang", "-print-resource-dir"}).text;
  std::error_code ignored;
  for (const auto& file :
       std::filesystem::directory_iterator(resources.parent_path().parent_path(), ignored)) {
    if (fnmatch("libclang@(|-[0-9]*).so*", file.path().filename().c_str(), FNM_EXTMATCH) == 0)
      create_symlink(file, scratch / "libclang.so.1", ignored);
  }
  Words start{library_path_with(scratch), helper_program("c-tokens")};
  require_libraries(start, "--repair reads C and C++ with libclang", "clang");
  return start;
}

class CProgram final : public Program {
 public:
  explicit CProgram(const ProgramOptions& options)
      : Program(options.file), builder_(options), is_sanitized_(options.sanitize) {
    if (!options.is_only_traced) library_ = builder_.build(BuildKind::plain);
    if (is_sanitized_) library_ = builder_.build(BuildKind::sanitized);
  }

  Definitions definitions(const Arities& /*functions*/) override {
    return {exported_functions(server(), library_)};
  }

  std::unique_ptr<Host> start(const HostSettings& settings) override {
    return host_function(
        *settings.task,
        serve_command(server(), library_, *settings.task, settings.type, ServerMode::plain),
        settings.limits, settings.known);
  }

  Tracing trace(const HostSettings& settings, std::span<const Rows> /*sample*/) override {
    return tracing_of(settings, builder_.build(BuildKind::traced), nullptr);
  }

  Tracing trace_edited(const HostSettings& settings, const Confinement& confinement,
                       const Editable& editable, std::span<const Edit> edits) override {
    const Builder::Copies copies = edited_texts(editable, edits, {}, {});
    return tracing_of(settings, builder_.build(BuildKind::edited_traced, copies), &confinement);
  }

  /// Each case has a process of its own, since only the first trap of each sort is noted.
  std::vector<Stepped> step_through(const HostSettings& settings,
                                    std::span<const Rows> cases) override {
    const std::string library = builder_.build(BuildKind::stepped);
    const std::vector<LineRow> rows = line_rows(ElfFile(library));
    std::vector<Stepped> runs;
    for (const Rows& input : cases) {
      const std::filesystem::path log = scratch_.keep(empty_step_log());
      Words command = serve_command(own_executable(), library, *settings.task, settings.type,
                                    ServerMode::plain);
      command.insert(command.begin(), {"env", "CLIPCHECK_LOG=" + log.string()});
      Reply reply = patient_answer(
          *host_function(*settings.task, command, settings.limits, settings.known), input);
      runs.push_back({std::move(reply), trace_in(read_file(log), settings.type, rows, sources)});
    }
    return runs;
  }

  Editable editable(const std::set<SourceLine>& lines) override {
    nlohmann::json wanted = nlohmann::json::object();
    for (const SourceLine& line : lines) wanted[sources.path_of(line.file)] += line.line;
    const std::string order = scratch_.keep(wanted.dump());
    std::vector<Unit> units = builder_.units();
    std::erase_if(units, [&](const Unit& unit) {
      return std::none_of(lines.begin(), lines.end(), [&](const SourceLine& line) {
        return builder_.reads(unit, sources.path_of(line.file));
      });
    });
    Words parser = parser_command(scratch_.path());
    parser.push_back(order);
    std::vector<std::string> parsed(units.size());
    in_parallel(units.size(), usual_jobs(), [&](std::size_t i) {
      Unit unit = translated(units[i], {"clang"});
      unit.compiler = parser;
      // It reads on after an error, as in a system header that is too new for it.
      Output found = run_for_output(command_for(
          unit, {"-Wno-everything", "-ferror-limit=0", "-x", unit.language(), unit.source}));
      if (found.status != 0) fail("clang cannot parse {}: {}", unit.source.string(), found.text);
      parsed[i] = std::move(found.text);
    });
    Editable found;
    for (const std::string& json : parsed) add_parsed(found, json, Syntax{}, sources);
    return found;
  }

  HostStarter edited(const HostSettings& settings, const Confinement& confinement,
                     const Editable& editable, std::span<const Edit> fixed,
                     std::span<const Edit> choices) override {
    std::vector<Edit> kept(choices.begin(), choices.end());
    for (int failures = 0;; ++failures) {
      Builder::Copies copies = edited_texts(editable, fixed, kept, c_choices(failures > 1));
      for (auto& [path, text] : copies) {
        if (kept.empty()) break;
        text.insert(text.starts_with("\xef\xbb\xbf") ? 3 : 0, choice_declaration);
      }
      try {
        const std::string library =
            builder_.build(kept.empty() ? BuildKind::edited : BuildKind::choosing, copies);
        const Words command = confinement.around(
            serve_command(own_executable(), library, *settings.task, settings.type,
                          kept.empty() ? ServerMode::plain : ServerMode::choosing));
        return
            [=] { return host_function(*settings.task, command, settings.limits, settings.known); };
      } catch (const RunError& error) {
        if (!leave_out_refused(error.what(), kept)) throw;
      }
    }
  }

  std::string with_lines(const std::string& detail) override {
    return symbolised(detail, library_, sources);
  }

  std::string library() override { return library_; }

  std::vector<std::filesystem::path> other_files() override {
    std::vector<std::filesystem::path> files;
    for (const Unit& unit : std::span(builder_.units()).subspan(1)) files.push_back(unit.source);
    return files;
  }

 private:
  Tracing tracing_of(const HostSettings& settings, const std::string& library,
                     const Confinement* confinement) {
    std::set<std::string> compiled;
    for (const Unit& unit : builder_.units()) compiled.insert(unit.source);
    const auto blocks = std::make_shared<const Blocks>(blocks_of(library, compiled, sources));
    const auto starter = [&](ServerMode mode) -> HostStarter {
      Words command = serve_command(own_executable(), library, *settings.task, settings.type, mode);
      if (confinement != nullptr) command = confinement->around(command);
      return [=] {
        return std::make_unique<SiteHost>(
            host_function(*settings.task, command, settings.limits, settings.known), blocks);
      };
    };
    Tracing tracing{blocks->sites, starter(ServerMode::traced), starter(ServerMode::watching)};
    for (const std::string& path : compiled) tracing.compiled.insert(sources.name_of(path));
    for (const Site& site : tracing.sites) {
      for (const SourceLine& line : site.lines) {
        if (is_source_file(line.file)) tracing.compiled.insert(line.file);
      }
    }
    return tracing;
  }

  /// The fuzz worker is the one program that carries the sanitizers' run-time.
  [[nodiscard]] std::string server() const {
    return is_sanitized_ ? helper_program("fuzz-worker") : own_executable();
  }

  Builder builder_;
  bool is_sanitized_;
  std::string library_;
  ScratchFolder scratch_;
};

std::unique_ptr<Program> open_c_program(const ProgramOptions& options) {
  return std::make_unique<CProgram>(options);
}

}  // namespace

constinit const Language c_language{"c", ".c", open_c_program, c_regression_test};
constinit const Language cpp_language{"c++", ".cpp .cc .cxx .c++ .C", open_c_program,
                                      cpp_regression_test};

}  // namespace clipcheck
