// Flags that several commands share.
#pragma once

#include <CLI/CLI.hpp>
#include <cstdint>
#include <string>

#include "base/names.hpp"
#include "base/parallel.hpp"
#include "subjects/subject.hpp"
#include "task/toolkit.hpp"

namespace clipcheck::cli {

template <class Enum>
CLI::Option* add_choice(CLI::App& command, const std::string& flag, Enum& value,
                        const std::string& help) {
  return command
      .add_option_function<std::string>(
          flag, [&value](const std::string& name) { value = *named<Enum>(name); }, help)
      ->check(CLI::IsMember(std::vector<std::string>(names<Enum>.begin(), names<Enum>.end())))
      ->default_str(std::string(name_of(value)));
}

/// Decimal digits only, where CLI11 would take -1 and read 010 as octal.
std::uint64_t parse_count(const std::string& flag, const std::string& text, std::uint64_t least,
                          std::uint64_t most);

CLI::Option* add_count(CLI::App& command, const std::string& flag, std::uint64_t& value,
                       const std::string& help, std::uint64_t least = 0,
                       std::uint64_t most = UINT64_MAX);

CLI::Option* add_seconds(CLI::App& command, const std::string& flag, double& value,
                         const std::string& help);

/// --exec, --flushes, --flags, -p, --timeout and --memory.
void add_host_options(CLI::App& command, SubjectOptions& options);

/// Those, and --task.
void add_subject_options(CLI::App& command, SubjectOptions& options);

void add_task_option(CLI::App& command, std::string& chosen);
void add_type_option(CLI::App& command, Type& type);
void add_rule_option(CLI::App& command, Rule& rule);
void add_decimal_option(CLI::App& command, char& mark);

/// The flags that say what the numbers of a case mean, such as --dim and --angle.
void add_term_options(CLI::App& command, Contract& contract);

/// The bounds, or `sized` or `centred` if there is a contract to note that in.
void add_window_option(CLI::App& command, std::vector<double>& window,
                       Contract* contract = nullptr);

/// To standard error.
void print_warning(const std::string& text);

/// Warnings go to standard error.
std::unique_ptr<CaseReader> read_cases(const Task& task, Lines lines, ReadOptions options,
                                       Type type);

/// What `audit` and `fuzz` share.
struct RunOptions {
  SubjectOptions subject = {};
  Contract contract = {};
  ReadOptions read = {};
  std::uint64_t seed = 1;
  std::uint64_t jobs = 1;
  std::string oracle = "both";
};

void add_run_options(CLI::App& command, RunOptions& options);

}  // namespace clipcheck::cli
