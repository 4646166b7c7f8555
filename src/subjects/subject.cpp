#include "subjects/subject.hpp"

#include <fmt/ranges.h>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "hosts/function.hpp"
#include "hosts/slowness.hpp"
#include "task/domain.hpp"
#include "task/text.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {
namespace fs = std::filesystem;

Subject::Subject(SubjectOptions options, const Contract& contract)
    : options_(std::move(options)),
      contract_(contract),
      settings_{&task_named(options_.task).under(contract), contract.type, options_.limits,
                std::make_shared<std::atomic<bool>>(false)} {
  if (options_.name.empty() == options_.command.empty()) {
    fail("name one subject: a built-in (see `clipcheck list`), a {} file, or --exec 'COMMAND'",
         subject_extensions());
  }
  if (!(options_.flags + options_.build_folder).empty() && !is_source_file(options_.name)) {
    fail("{} is for a .c or .cpp subject, and {} is not one",
         options_.flags.empty() ? "-p" : "--flags", excerpt(name()));
  }
  if (!options_.function.empty() && !is_script(language_of(options_.name)))
    fail("--function is for a script, and {} is not one", excerpt(name()));
  if (options_.flushes && options_.command.empty()) fail("--flushes is for an --exec command");
  if (!options_.command.empty()) {
    require_command_starts(task(), options_.command, options_.limits);
  } else if (const Builtin* builtin = find_builtin(options_.name)) {
    target_ = options_.name;
    if (options_.task.empty()) settings_.task = &builtin->task->under(contract);
    require_suited(task(), contract);
    load_function(target_, task(), contract.type);
  } else {
    prepare_file(contract);
  }
  require_suited(task(), contract);
  if (find_builtin(options_.name) == nullptr) allow_for_warm_up();
}

void Subject::follow(const Contract& contract) {
  contract_ = contract;
  settings_.task = &task().under(contract);
  settings_.type = contract.type;
}

void Subject::allow_for_warm_up() {
  const HostSettings usual = settings_;
  settings_.limits.timeout *= longest_warm_up;
  settings_.known = std::make_shared<std::atomic<bool>>(false);
  const auto host = start();
  settings_ = usual;
  // A command that flushes is made ready by a first call.
  if (options_.command.empty()) host->make_ready();
  // Twice as much, since it is measured once on a machine that may get busier.
  settings_.limits.warm_up = 2 * warm_up_of(*host, everyday_cases(task().shape, contract_));
}

void Subject::prepare_file(const Contract& contract) {
  const fs::path path = options_.name;
  language_ = language_of(path);
  if (language_ == nullptr && path.extension() != ".so" &&
      path.string().find(".so.") == std::string::npos) {
    fail(
        "unknown subject {}. `clipcheck list` shows the built-ins; a file must end in {}; any "
        "other program goes through --exec 'COMMAND'",
        excerpt(options_.name), subject_extensions());
  }
  std::uint64_t hash = hash_bytes(read_file(path) + options_.function);
  if (language_ != nullptr) {
    program_ = language_->open({.file = path,
                                .flags = options_.flags,
                                .build_folder = options_.build_folder,
                                .sanitize = options_.sanitize,
                                .function = options_.function});
    for (const fs::path& other :
         options_.build_folder.empty() ? std::vector<fs::path>{} : program_->other_files())
      hash = hash_bytes(read_file(other), hash);
  }
  fingerprint_ = fmt::format("{:016x}", hash);
  target_ = program_ ? program_->library() : fs::absolute(path).string();
  if (!options_.task.empty() && !is_script(language_)) return;
  if (!options_.function.empty()) return take_function();
  Arities functions;
  for (const Task* one : all_tasks()) {
    if (options_.task.empty() || one->name == task().name)
      functions[function_name(*one)] = one->shape.fields.size();
  }
  choose_task(program_ ? program_->definitions(functions)
                       : Definitions{exported_functions(own_executable(), target_)});
  settings_.task = &task().under(contract);
}

void Subject::take_function() {
  const std::string& function = options_.function;
  for (const Task* one : all_tasks()) {
    if (options_.task.empty() && function_name(*one) == function)
      settings_.task = &one->under(contract_);
  }
  // A runner writes the name into code.
  const auto is_of_a_name = [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '_' || c == '$' || c >= 0x80;
  };
  const bool is_name = std::all_of(function.begin(), function.end(), is_of_a_name);
  const Definitions defined =
      is_name ? program_->definitions({{function, task().shape.fields.size()}}) : Definitions{};
  if (defined.functions.empty())
    fail("{} defines no function {} at its top level", name(), excerpt(function));
  if (defined.misdeclared.contains(function)) {
    fail("{}: {}({}) cannot take a case. Call it from a function of ({})", name(), function,
         defined.misdeclared.at(function), parameters_of(task().shape));
  }
  import_ = defined.import;
}

/// A script's `overlap` or `plane` is a helper if the script has another task. Of several such, the
/// last in the table is built on the others, as `iou` is on `overlap`. Beside them, `clip` is
/// itself a helper if it gives no piece of a segment that is in the window.
void Subject::drop_helpers(std::vector<const Task*>& tasks) {
  const auto common = std::find_if(tasks.begin(), tasks.end(),
                                   [](const Task* one) { return one->is_a_common_name; });
  if (common == tasks.end() || tasks.size() == 1) return;
  const auto clips_segments = [&] {
    try {
      const Reply reply = patient_answer(*start(), task().shape.plain_case);
      return !reply.is_judged() || (!reply.answer.empty() && reply.answer.is_finite());
    } catch (const RunError&) {
      return false;
    }
  };
  const bool has_only_default = common == tasks.begin() + 1 && tasks[0]->name == task().name;
  if (common != tasks.begin() && (!has_only_default || clips_segments()))
    return void(tasks.erase(common, tasks.end()));
  for (auto other = common; other + 1 != tasks.end(); ++other)
    other_tasks_.emplace_back((*other)->name);
  tasks = {tasks.back()};
}

void Subject::choose_task(const Definitions& defined) {
  import_ = defined.import;
  std::vector<const Task*> tasks;
  std::vector<std::string_view> all;
  for (const Task* one : all_tasks()) {
    all.push_back(one->name);
    if (std::count(defined.functions.begin(), defined.functions.end(), function_name(*one)) != 0)
      tasks.push_back(one);
  }
  if (tasks.empty() && !is_script(language_)) return;  // Its server says what is missing.
  if (tasks.empty() && !options_.task.empty())
    fail("{} defines no function {}", name(), function_name(task()));
  if (tasks.empty()) {
    fail(
        "{} defines no function that is named for a task. Write one such as {}({}); "
        "the tasks are {}",
        name(), function_name(default_task()), parameters_of(default_task().shape),
        fmt::join(all, ", "));
  }
  const auto is_misdeclared = [&](const Task* one) {
    return defined.misdeclared.contains(function_name(*one));
  };
  if (std::all_of(tasks.begin(), tasks.end(), is_misdeclared)) {
    const std::string function = function_name(*tasks[0]);
    fail("{}: {}({}) cannot take a case. Rename it, and call it from {}({})", name(), function,
         defined.misdeclared.at(function), function, parameters_of(tasks[0]->shape));
  }
  std::erase_if(tasks, is_misdeclared);
  if (is_script(language_)) drop_helpers(tasks);
  // A path clipper in a script is often built on a helper named clip.
  const bool has_helper =
      is_script(language_) && tasks.size() == 2 && tasks[0]->name == task().name;
  const Task* chosen = tasks[has_helper ? 1 : 0];
  for (const Task* other : tasks) {
    if (other != chosen) other_tasks_.emplace_back(other->name);
  }
  if (tasks.size() > 1 && tasks[0]->name != task().name) {
    fail("{} has the tasks {} and {}; choose one with --task", name(), chosen->name,
         fmt::join(other_tasks_, " and "));
  }
  settings_.task = chosen;
}

std::unique_ptr<Host> Subject::start() const {
  const auto& [task, type, limits, known] = settings_;
  if (!options_.command.empty()) {
    auto host = options_.flushes
                    ? host_stream(*task, {{"/bin/sh", "-c", options_.command}}, limits, known)
                    : host_command(*task, options_.command, limits, known);
    if (type == Type::f32) host = reading_floats(std::move(host));
    return host;
  }
  if (language_ != nullptr) return program_->start(settings_);
  return host_function(*task,
                       serve_command(own_executable(), target_, *task, type, ServerMode::plain),
                       limits, known);
}

HostSettings Subject::settings_apart() const {
  return {settings_.task, settings_.type, settings_.limits,
          std::make_shared<std::atomic<bool>>(true)};
}

std::optional<Tracing> Subject::trace(std::span<const Rows> sample) const {
  if (!options_.lines) return std::nullopt;
  if (find_builtin(options_.name) != nullptr) {
    const std::string source =
        toolkit_of(task()).shape.built_in_source(options_.name, task(), contract_);
    if (source.empty()) return std::nullopt;
    program_ = language_of_libraries().open(
        {.file = scratch_.emplace().keep(source, ".cpp"), .is_only_traced = true});
    program_->sources.abbreviate(include_folder());
  }
  if (!program_) return std::nullopt;
  HostSettings settings = settings_apart();
  *settings.known = settings_.known->load();
  return program_->trace(settings, sample);
}

const Tracing* Subject::tracing(std::span<const Rows> sample) const {
  try {
    if (!tracing_) tracing_ = trace(sample);
  } catch (const RunError& error) {
    give_up_tracing(error.what());  // A report is worth more without lines than not at all.
  }
  return *tracing_ && untraced_.empty() ? &**tracing_ : nullptr;
}

void Subject::give_up_tracing(const std::string& reason) const {
  if (!tracing_) tracing_.emplace();
  untraced_ = reason;
}

std::string Subject::with_lines(const std::string& detail) const {
  const std::lock_guard lock(naming_files_);
  return program_ ? program_->with_lines(detail) : detail;
}

std::string Subject::glue() const { return program_ ? program_->sources.subject() : ""; }

const std::string& Subject::name() const {
  return options_.command.empty() ? options_.name : options_.command;
}

std::vector<std::string> Subject::arguments() const {
  std::vector<std::string> words;
  if (!options_.command.empty()) words.emplace_back("--exec");
  words.push_back(name().starts_with('-') && options_.command.empty() ? "./" + name() : name());
  if (!options_.function.empty()) words.insert(words.end(), {"--function", options_.function});
  if (!options_.build_folder.empty()) words.insert(words.end(), {"-p", options_.build_folder});
  if (!options_.flags.empty()) words.push_back("--flags=" + options_.flags);
  if (options_.sanitize && is_source_file(options_.name)) words.emplace_back("--sanitize");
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
