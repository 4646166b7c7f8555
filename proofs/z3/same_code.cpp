#include "proofs/z3/same_code.hpp"

#include <fmt/format.h>
#include <link.h>

#include "audit/audit.hpp"
#include "shapes/segment/rows.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

Reply on_constants(const Goal& goal, const Task& task, const Rows& input) {
  std::array<Symbol, 8> in{};
  std::copy_n(input.values.begin(), in.size(), in.begin());
  std::array<Symbol, 4> out{};
  int code = CLIPCHECK_HIDDEN;
  Explorer::start_on_constants();
  const Ending ending = guarded([&] { code = goal.clipper(in.data(), in.data() + 4, out.data()); });
  if (ending != Ending::returned)
    return {ending == Ending::too_long ? Reply::Status::hung : Reply::Status::crashed};
  Reply reply;
  if (code == CLIPCHECK_HIDDEN) return reply;
  for (std::size_t i = 0; i < task.reply_numbers; ++i)
    reply.answer.values.push_back(Explorer::value(out.at(i)));
  reply.answer.end_row();
  return reply;
}

std::string reply_text(const Task& task, const Reply& reply) {
  if (reply.status == Reply::Status::answered) return answer_line(task, reply.answer);
  return reply.status == Reply::Status::hung ? "a hang" : "a crash";
}

std::optional<CodeDifference> compare(const Goal& goal, const Task& task, const Rows& input,
                                      const Reply& real) {
  const Reply proved = on_constants(goal, task, input);
  const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
  if (real.status == proved.status && real.answer.ends == proved.answer.ends &&
      std::ranges::equal(real.answer.values, proved.answer.values, same)) {
    return std::nullopt;
  }
  return CodeDifference{
      input,
      fmt::format("compiled for doubles it gives {}, but the code that the prover sees gives {}",
                  reply_text(task, real), reply_text(task, proved))};
}

/// The static and thread-local variables of the library at `path`.
std::string variables_of(const std::string& path) {
  std::pair<const std::string&, std::string> search{path, {}};
  dl_iterate_phdr(
      [](dl_phdr_info* library, std::size_t, void* data) {
        auto& [wanted, bytes] = *static_cast<decltype(search)*>(data);
        if (wanted.empty() || wanted != library->dlpi_name) return 0;
        for (const auto& part : std::span(library->dlpi_phdr, library->dlpi_phnum)) {
          if (part.p_type == PT_TLS && library->dlpi_tls_data != nullptr) {
            bytes.append(static_cast<const char*>(library->dlpi_tls_data), part.p_memsz);
          } else if (part.p_type == PT_LOAD && (part.p_flags & PF_W) != 0) {
            // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers.
            bytes.append(reinterpret_cast<const char*>(library->dlpi_addr + part.p_vaddr),
                         part.p_memsz);
          }
        }
        return 1;
      },
      &search);
  return search.second;
}

class ComparingHost final : public Host {
 public:
  ComparingHost(const Goal& goal, const Subject& compiled,
                std::optional<CodeDifference>& difference)
      : goal_(goal), task_(compiled.task()), host_(compiled.start()), difference_(difference) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& allowance) override {
    if (difference_) return {};
    std::vector<Reply> replies = host_->answer(cases, allowance);
    for (std::size_t i = 0; i < replies.size() && !difference_; ++i) {
      difference_ = compare(goal_, task_, cases[i], replies[i]);
    }
    return replies;
  }

 private:
  const Goal& goal_;
  const Task& task_;
  std::unique_ptr<Host> host_;
  std::optional<CodeDifference>& difference_;
};

}  // namespace

std::optional<CodeDifference> compare_on(const std::vector<Case>& examples, const Goal& goal,
                                         const Subject& compiled) {
  std::optional<CodeDifference> difference;
  ComparingHost host(goal, compiled, difference);
  CrashBudget allowance;
  for (const Case& c : examples) {
    const Rows input = rows_of(c);
    host.answer({&input, 1}, allowance);
    if (difference) break;
    // That call has set up any constants, so another changes nothing unless something is counted.
    on_constants(goal, compiled.task(), input);
    const std::string before = variables_of(goal.library);
    on_constants(goal, compiled.task(), input);
    if (variables_of(goal.library) != before)
      return CodeDifference{input, "each call changes a static variable"};
  }
  return difference;
}

std::optional<CodeDifference> compare_in_audit(const Goal& goal, const Subject& compiled,
                                               Tally& tally) {
  const Task& task = compiled.task();
  std::optional<CodeDifference> difference;
  const auto audit = [&](const Contract& contract, std::uint64_t count) {
    return run_audit(generated_source(task, contract, {count, 1, true}, {}),
                     [&] { return std::make_unique<ComparingHost>(goal, compiled, difference); },
                     {task, contract, 1, false});
  };
  tally = audit({}, task.shape.default_count);
  if (!difference) audit({.range = Range::full}, task.shape.default_count / 10);
  return difference;
}

}  // namespace clipcheck
