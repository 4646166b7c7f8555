#include "cli/options.hpp"

#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace clipcheck::cli {
namespace {

template <class Target>
void add_size(CLI::App& command, const std::string& flag, Target& target, const std::string& help,
              bool may_be_zero = true) {
  const auto set = [flag, &target, may_be_zero](const std::string& text) {
    const double value = parse_number(text).value_or(-1);
    if (!std::isfinite(value) || value < 0 || (value == 0 && !may_be_zero)) {
      fail("{} needs a finite number, {}, not {}", flag, may_be_zero ? "0 or more" : "above 0",
           excerpt(text));
    }
    target = value;
  };
  command.add_option_function<std::string>(flag, set, help)
      ->type_name("NUMBER")
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

/// A flag that may be given more than once. `take` gets each value.
CLI::Option* add_repeatable(CLI::App& command, const std::string& flag, const std::string& help,
                            const std::function<void(const std::string&)>& take) {
  const auto take_all = [take](const std::vector<std::string>& values) {
    for (const std::string& value : values) take(value);
  };
  return command.add_option_function<std::vector<std::string>>(flag, take_all, help)
      ->allow_extra_args(false);
}

void add_switches(CLI::App& command, const std::string& flag, std::span<const Switch> switches,
                  Conventions& conventions, const std::string& help) {
  std::string all;
  for (const Switch& one : switches) all += (all.empty() ? "" : ",") + std::string(one.name);
  add_repeatable(command, flag, help, [=, &conventions](const std::string& list) {
    for (const std::string_view name : split_words(list, ", ")) {
      if (!turn_on(name, switches, conventions))
        fail("{} takes any of {}, not {}", flag, all, excerpt(name));
    }
  })->type_name(all);
}

void add_promise_option(CLI::App& command, Promises& promises) {
  std::string all;
  for (const Promise& one : all_promises) all += (all.empty() ? "" : ",") + std::string(one.name);
  add_repeatable(command, "--promise", "Also hold the clipper to these",
                 [all, &promises](const std::string& list) {
                   for (const std::string_view name : split_words(list, ", ")) {
                     if (!turn_on(name, promises))
                       fail("--promise takes any of {}, not {}", all, excerpt(name));
                   }
                 })
      ->type_name(all);
}

void add_convention_options(CLI::App& command, RunOptions& options) {
  Conventions& conventions = options.contract.conventions;
  add_switches(command, "--allow", allowances, conventions, "Do not count these as faults");
  add_switches(command, "--skip", skips, conventions, "Leave out cases of these sorts");
  add_choice(command, "--shapes", options.contract.shapes, "Try only such inputs");
  add_size(command, "--max-magnitude", conventions.max_magnitude,
           "Leave out cases with larger coordinates", false);
  add_size(command, "--epsilon", conventions.epsilon, "The tolerance is at least this");
  add_window_option(command, options.read.window, &options.contract);
  add_term_options(command, options.contract);
  command.add_flag("--unit", options.contract.ray.unit,
                   "A ray's direction, or a plane's normal, has length 1");
}

}  // namespace

std::uint64_t parse_count(const std::string& flag, const std::string& text, std::uint64_t least,
                          std::uint64_t most) {
  std::uint64_t value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc{} || stop != end || value < least || value > most) {
    fail("{} needs a whole number from {} to {}, not {}", flag, least, most, excerpt(text));
  }
  return value;
}

CLI::Option* add_count(CLI::App& command, const std::string& flag, std::uint64_t& value,
                       const std::string& help, std::uint64_t least, std::uint64_t most) {
  const auto set = [=, &value](const std::string& text) {
    value = parse_count(flag, text, least, most);
  };
  return command.add_option_function<std::string>(flag, set, help)
      ->type_name("N")
      ->default_str(std::to_string(value));
}

CLI::Option* add_seconds(CLI::App& command, const std::string& flag, double& value,
                         const std::string& help) {
  const auto set = [flag, &value](const std::string& text) {
    value = parse_number(text).value_or(0);
    if (!(value > 0 && value <= 1e9))
      fail("{} needs a positive number of seconds, not {}", flag, excerpt(text));
  };
  return command.add_option_function<std::string>(flag, set, help)
      ->type_name("SECONDS")
      ->default_str(fmt::format("{}", value));
}

void add_host_options(CLI::App& command, SubjectOptions& options) {
  command.add_option("--exec", options.command, "A shell command that speaks the line protocol")
      ->type_name("COMMAND");
  command.add_flag("--flushes", options.flushes,
                   "The command flushes each reply, so it can be kept alive");
  command.add_option("--flags", options.flags,
                     "Compiler flags, libraries and other sources for a source file");
  command
      .add_option("-p", options.build_folder,
                  "A project's build folder, with compile_commands.json")
      ->type_name("BUILD_DIR");
  add_seconds(command, "--timeout", options.limits.timeout, "A case that takes longer is a hang");
  add_count(command, "--memory", options.limits.memory_mib,
            "A subject that holds more MiB has crashed", 1, 1U << 30);
}

void add_subject_options(CLI::App& command, SubjectOptions& options) {
  add_task_option(command, options.task);
  command
      .add_option("--function", options.function,
                  "A script's function, if it is not named for its task")
      ->type_name("NAME");
  add_host_options(command, options);
}

void add_task_option(CLI::App& command, std::string& chosen) {
  std::vector<std::string> tasks;
  for (const Task* task : all_tasks()) tasks.emplace_back(task->name);
  command
      .add_option(
          "--task", chosen,
          "What is computed; by default, what a file's function is named for, or " + tasks[0])
      ->check(CLI::IsMember(tasks));
}

void add_term_options(CLI::App& command, Contract& contract) {
  RayTerms& terms = contract.ray;
  command.add_option("--dim", terms.dimensions, "The dimensions of a ray task")
      ->check(CLI::IsMember({2, 3}))
      ->capture_default_str();
  add_choice(command, "--extent", terms.extent, "Whether it is a ray, a whole line or a segment");
  add_choice(command, "--inside", terms.inside,
             "What the clipper returns for a ray that starts in the box")
      ->take_last();
  ConvexTerms& convex = contract.convex;
  add_choice(command, "--angle", convex.angle, "The unit of a box's angle")->take_last();
  command.add_flag("--clockwise,!--counter-clockwise", convex.clockwise,
                   "An angle turns +x toward -y; by default, toward +y");
  add_choice(command, "--depth", convex.depth, "The least z of a frustum")->take_last();
  add_choice(command, "--planes", convex.planes, "The planes of the frustum that cut")->take_last();
  command
      .add_option("--carry", convex.carry,
                  "Each point in space has N more numbers, such as u and v")
      ->check(CLI::Range(0, ConvexTerms::most_carried))
      ->type_name("N");
}

void add_window_option(CLI::App& command, std::vector<double>& window, Contract* contract) {
  const std::string form =
      (contract != nullptr ? "sized|centred|" : "") + std::string("XMIN,YMIN,XMAX,YMAX");
  const auto take = [&window, contract, form](const std::string& text) {
    if (contract != nullptr && text == "sized")
      return void(contract->conventions.sized_window = true);
    if (contract != nullptr && text == "centred")
      return void(contract->conventions.centred_window = true);
    window = bounds_in(text);
    const auto maxima = window.begin() + std::ssize(window) / 2;
    if ((window.size() != 4 && window.size() != 6) || !Rows{window}.is_finite() ||
        !std::equal(window.begin(), maxima, maxima, std::less_equal())) {
      fail("--window needs {}, with min <= max, or a WKT rectangle, not {}", form, excerpt(text));
    }
  };
  add_repeatable(command, "--window",
                 contract != nullptr
                     ? "sized: it takes x, y, width, height. centred: a centre and half sizes. "
                       "Numbers: the window for --cases"
                     : "The window of rows that have none; a box has six numbers",
                 take)
      ->type_name(form);
}

void print_warning(const std::string& text) {
  fmt::print(stderr, "clipcheck: warning: {}\n", printable(text));
}

std::unique_ptr<CaseReader> read_cases(const Task& task, Lines lines, ReadOptions options,
                                       Type type) {
  options.type = type;
  options.warn = print_warning;
  return toolkit_of(task).shape.read(task, std::move(lines), std::move(options));
}

void add_type_option(CLI::App& command, Type& type) {
  add_choice(command, "--type", type, "The type of the clipper's coordinates")->take_last();
}

void add_rule_option(CLI::App& command, Rule& rule) {
  add_choice(command, "--rule", rule, "Which contacts with the border are visible")
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

void add_decimal_option(CLI::App& command, char& mark) {
  const auto set = [&mark](const std::string& name) { mark = name == "comma" ? ',' : '.'; };
  command
      .add_option_function<std::string>("--decimal", set,
                                        "The file's decimal mark, if it is ambiguous")
      ->check(CLI::IsMember({"point", "comma"}));
}

void add_run_options(CLI::App& command, RunOptions& options) {
  command.add_option("SUBJECT", options.subject.name,
                     "The clipper: a name from `list`, or a " + subject_extensions() + " file");
  add_subject_options(command, options.subject);
  Contract& contract = options.contract;
  add_type_option(command, contract.type);
  add_rule_option(command, contract.rule);
  add_choice(command, "--range", contract.range,
             "Magnitudes within 2^-30..2^30, or all of the type's");
  add_size(command, "--tolerance", contract.tolerance,
           "An absolute tolerance, instead of one that scales");
  add_convention_options(command, options);
  add_promise_option(command, contract.promises);
  add_count(command, "--seed", options.seed, "Chooses the random cases");
  add_count(command, "--jobs", options.jobs, "How many cores to use", 1, 1024);
  command
      .add_option("--oracle", options.oracle,
                  "`rational` is faster, and asks CGAL only about witnesses")
      ->check(CLI::IsMember({"both", "rational"}))
      ->capture_default_str();
  command.add_flag_callback(
      "--no-lines", [&options] { options.subject.lines = false; },
      "Show no steps or lines, which take more builds of the subject");
}

}  // namespace clipcheck::cli
