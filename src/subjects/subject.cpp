#include "subjects/subject.hpp"

#include <fcntl.h>
#include <fmt/ranges.h>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "subjects/builtins.hpp"
#include "languages/c/compile.hpp"
#include "hosts/function.hpp"
#include "hosts/line_protocol.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

/// A built-in's lines are those of its installed header.
Tracing trace_builtin(const Builtin& builtin, Type type) {
  constexpr auto source = R"(#include <clipcheck/plugin.h>
#include <clipcheck/{0}>
#include <cmath>
using namespace clipcheck;
int clipcheck_clip(const double s[4], const double w[4], double out[4]) {{
  const auto piece = {1}(convert<{2}>(Segment<double>{{{{s[0], s[1]}}, {{s[2], s[3]}}}}),
                         convert<{2}>(Window<double>{{w[0], w[1], w[2], w[3]}}));
  if (!piece) return 0;
  for (const double v : {{piece->a.x, piece->a.y, piece->b.x, piece->b.y}}) *out++ = {3}(v);
  return 1;
}}
)";
  // It lasts as long as the program, since the library in it is loaded by each host anew.
  static const ScratchFolder folder;
  const fs::path file = folder.path() / "built_in.cpp";
  write_atomically(file, fmt::format(source, builtin.header, builtin.function,
                                     type == Type::f32 ? "float" : "double",
                                     type == Type::i32 ? "std::rint" : ""));
  Tracing tracing = build_traced(file, "", folder.path());
  for (std::vector<SourceLine>& lines : tracing.sites) {
    for (SourceLine& line : lines) line.file = fs::path(line.file).filename();
    std::erase_if(lines, [&](const SourceLine& line) {
      return line.file == file.filename() || line.file == "geometry.hpp";
    });
  }
  return tracing;
}

/// A report is worth more without lines than not at all.
template <class Build>
std::shared_future<std::optional<Tracing>> try_to_trace(std::launch policy, Build build) {
  return std::async(policy, [build]() -> std::optional<Tracing> {
    try {
      return build();
    } catch (const RunError&) {
      return std::nullopt;
    }
  });
}

}  // namespace

Subject::Subject(SubjectOptions options, Type type) : options_(std::move(options)), type_(type) {
  if (options_.name.empty() == options_.command.empty()) {
    fail(
        "name one subject: a built-in (see `clipcheck list`), a .c, .cpp, .so, .py or .mjs file, "
        "or --exec 'COMMAND'");
  }
  if (!options_.flags.empty() && !is_source_file(options_.name)) {
    fail("--flags is for a .c or .cpp subject, and {} is not one", excerpt(name()));
  }
  if (options_.flushes && options_.command.empty()) fail("--flushes is for an --exec command");
  task_ = &(options_.task.empty() ? toolkits()[0] : find_toolkit(options_.task))->task;
  if (!options_.command.empty()) {
    require_command_starts(*task_, options_.command, options_.limits);
  } else if (const Builtin* builtin = find_builtin(options_.name)) {
    target_ = options_.name;
    load_function(target_, *task_, type_);
    if (options_.lines && !builtin->header.empty() && task_ == &toolkits()[0]->task) {
      tracing_ = try_to_trace(std::launch::deferred, [=] { return trace_builtin(*builtin, type); });
    }
  } else {
    prepare_file();
    if (options_.task.empty()) find_task();
  }
}

void Subject::prepare_file() {
  const fs::path path = options_.name;
  language_ = language_of(path);
  if (language_ == Language::other && path.extension() != ".so" &&
      path.string().find(".so.") == std::string::npos) {
    fail(
        "unknown subject {}. `clipcheck list` shows the built-ins; a file must end in .c, .cpp, "
        ".so, .py or .mjs; any other program goes through --exec 'COMMAND'",
        excerpt(options_.name));
  }
  fingerprint_ = fmt::format("{:016x}", hash_bytes(read_file(path)));
  if (is_script(language_)) {
    if (options_.lines)
      tracing_ = try_to_trace(std::launch::deferred, [path] { return trace_by_line(path); });
  } else if (is_source_file(path)) {
    const fs::path folder = scratch_.emplace().path();
    if (options_.lines) {
      tracing_ = try_to_trace(std::launch::async, [=, flags = options_.flags] {
        return build_traced(path, flags, folder);
      });
    }
    target_ = fs::absolute(folder / "subject.so");
    compile_library(path, options_.flags, options_.sanitize, target_);
  } else {
    target_ = fs::absolute(path);
  }
}

void Subject::find_task() {
  std::vector<std::string> arguments = server(false);
  if (!target_.empty()) arguments.insert(arguments.end(), {"describe", target_});
  Pipe pipe;
  Process process(arguments,
                  {Process::null_device, Process::to_log, Process::to_log, pipe.write.get()});
  pipe.write = {};
  fcntl(pipe.read.get(), F_SETFL, O_NONBLOCK);
  const std::string line = await_ready(process, pipe.read);
  std::vector<std::string_view> tasks = split_words(line);
  std::erase_if(tasks, [](std::string_view word) { return find_toolkit(word) == nullptr; });
  if (tasks.empty() && is_script(language_)) {
    fail(
        "{} defines no function that is named for a task: clip, hit, entry, interval, polyline or "
        "polygon",
        name());
  }
  // A path clipper in a script is often built on a helper named clip.
  if (is_script(language_) && tasks.size() == 2 && tasks[0] == task_->name)
    tasks.erase(tasks.begin());
  if (tasks.empty() || tasks[0] == task_->name) return;
  if (tasks.size() > 1)
    fail("{} has the tasks {}; choose one with --task", name(), fmt::join(tasks, " and "));
  task_ = &find_toolkit(tasks[0])->task;
}

std::vector<std::string> Subject::server(bool is_traced) const {
  if (is_script(language_)) {
    const bool is_python = language_ == Language::python;
    const char* chosen = std::getenv(is_python ? "PYTHON" : "NODE");
    return {chosen != nullptr && *chosen != '\0' ? chosen
            : is_python                          ? "python3"
                                                 : "node",
            helper_program(is_python ? "runner.py" : "runner.mjs"), fs::absolute(options_.name)};
  }
  // The fuzz worker is the one program that carries the sanitizers' run-time.
  return {options_.sanitize && !is_traced ? helper_program("fuzz-worker") : own_executable()};
}

std::unique_ptr<Host> Subject::start(Tracing::Steps steps) const {
  const bool is_traced = steps != Tracing::Steps::none;
  const Limits limits = options_.limits;
  if (!options_.command.empty()) {
    return options_.flushes
               ? host_stream(*task_, {{"/bin/sh", "-c", options_.command}}, limits, known_)
               : host_command(*task_, options_.command, limits, known_);
  }
  constexpr std::array step_words{"none", "all", "new"};
  const std::string step_word = step_words.at(static_cast<std::size_t>(steps));
  const std::string task(task_->name);
  const std::string type(name_of(type_));
  // That the slow traced build takes long says nothing of the subject.
  const KnownToHang known =
      is_traced ? std::make_shared<std::atomic<bool>>(known_->load()) : known_;
  std::vector<std::string> arguments = server(is_traced);
  if (is_script(language_)) {
    arguments.insert(arguments.end(), {task, type, step_word});
    return host_stream(*task_, {arguments, true, is_traced}, limits, known);
  }
  arguments.insert(arguments.end(), {"serve", is_traced ? tracing_.get().value().library : target_,
                                     type, task, step_word});
  return host_function(*task_, arguments, limits, known);
}

// NOLINTBEGIN(clang-analyzer-cplusplus.NewDeleteLeaks): it loses track of the returned pointer.
std::unique_ptr<Host> Subject::start() const { return start(Tracing::Steps::none); }
std::unique_ptr<Host> Subject::start_traced(Tracing::Steps steps) const { return start(steps); }
// NOLINTEND(clang-analyzer-cplusplus.NewDeleteLeaks)

const Tracing* Subject::tracing() const {
  return tracing_.valid() && tracing_.get() ? &*tracing_.get() : nullptr;
}

const std::string& Subject::name() const {
  return options_.command.empty() ? options_.name : options_.command;
}

std::vector<std::string> Subject::arguments() const {
  std::vector<std::string> words;
  if (!options_.command.empty()) words.emplace_back("--exec");
  words.push_back(name());
  if (!options_.flags.empty()) words.push_back("--flags=" + options_.flags);
  if (options_.sanitize && scratch_) words.emplace_back("--sanitize");
  if (options_.flushes) words.emplace_back("--flushes");
  const Limits& limits = options_.limits;
  if (limits.timeout != Limits{}.timeout)
    words.push_back(fmt::format("--timeout={}", limits.timeout));
  if (limits.memory_mib != Limits{}.memory_mib) {
    words.push_back(fmt::format("--memory={}", limits.memory_mib));
  }
  return words;
}

}  // namespace clipcheck
