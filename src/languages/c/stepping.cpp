#include "languages/c/stepping.hpp"

#include <algorithm>
#include <cstring>

#include "languages/c/step_log.h"

namespace clipcheck {
namespace {

/// Blocks take up room too.
constexpr std::size_t room_for_notes = 4 * Trace::most_events;

std::optional<SourceLine> line_at(std::uint64_t offset, std::span<const LineRow> rows,
                                  SourceFiles& sources) {
  const auto after = std::partition_point(rows.begin(), rows.end(), [&](const LineRow& row) {
    return row.address <= traced_text_start + offset;
  });
  if (after == rows.begin() || after == rows.end()) return std::nullopt;
  const LineRow& row = *std::prev(after);
  if (row.address < traced_text_start || row.path.empty()) return std::nullopt;
  return sources.line(row.path, row.line);
}

std::vector<Operand> integers_of(const clipcheck_note& note, bool as_unsigned) {
  std::vector<Operand> operands;
  const std::uint64_t mask = ~std::uint64_t{0} >> (64 - 8 * std::min<int>(note.integer_bytes, 8));
  for (const std::int64_t v : note.integers) {
    operands.push_back(
        Operand::from_text(as_unsigned ? std::to_string(v & mask) : std::to_string(v)));
  }
  return operands;
}

/// Whether the comparison is likely to test a loop's counter or a flag. Where coordinates are
/// reals, integers are mostly such. But the sign of an integer is often a side of a line.
bool tests_counter_or_flag(const clipcheck_note& note, const std::string& line, Type type) {
  if (note.sort != CLIPCHECK_INTEGERS && note.sort != CLIPCHECK_CONSTANT) return false;
  if (line.starts_with("for")) return true;
  if (note.sort == CLIPCHECK_INTEGERS) return type != Type::i32;
  std::string code = line;
  std::erase(code, ' ');
  const auto has = [&](const char* test) { return code.find(test) != std::string::npos; };
  const bool tests_sign =
      has("<0") || has("<=0") || has(">0") || has(">=0") || has("0<") || has("0>");
  return note.integers[1] != 0 ||
         !(tests_sign || (type == Type::i32 && (has("==0") || has("!=0"))));
}

}  // namespace

std::string empty_step_log() {
  const clipcheck_log_head head{0, room_for_notes};
  std::string log(sizeof head + room_for_notes * sizeof(clipcheck_note), '\0');
  std::memcpy(log.data(), &head, sizeof head);
  return log;
}

Trace trace_in(std::string_view log, Type type, std::span<const LineRow> rows,
               SourceFiles& sources) {
  clipcheck_log_head head{};
  std::vector<clipcheck_note> notes(room_for_notes);
  if (log.size() != sizeof head + room_for_notes * sizeof(clipcheck_note)) return {};
  std::memcpy(&head, log.data(), sizeof head);
  std::memcpy(notes.data(), log.data() + sizeof head, log.size() - sizeof head);
  notes.resize(std::min<std::size_t>(head.count, room_for_notes));
  Trace trace{{}, notes.size() == room_for_notes};
  std::size_t settled = 0;  // Each event before this one knows the block that followed it.
  for (const clipcheck_note& note : notes) {
    if (note.sort == CLIPCHECK_BLOCK) {
      if (settled < trace.events.size()) trace.events.back().way = note.address;
      settled = trace.events.size();
      continue;
    }
    const auto own = line_at(note.address, rows, sources);
    const auto line = own ? own : line_at(note.caller, rows, sources);
    if (!line) continue;
    Event event{note.sort == CLIPCHECK_INFINITY   ? Event::Sort::infinity
                : note.sort == CLIPCHECK_NAN      ? Event::Sort::nan
                : note.sort == CLIPCHECK_OVERFLOW ? Event::Sort::overflow
                                                  : Event::Sort::comparison,
                *line, note.operation == 0 ? "" : std::string(1, note.operation)};
    if (note.has_values != 0) event.values = {note.values[0], note.values[1]};
    if (note.integer_bytes != 0) {
      event.values = integers_of(note, note.signedness == CLIPCHECK_UNSIGNED);
      if (note.signedness == CLIPCHECK_EITHER && integers_of(note, true) != event.values)
        event.if_unsigned = integers_of(note, true);
    }
    event.place = own ? note.address : note.caller;
    event.is_minor = tests_counter_or_flag(note, line->text, type);
    trace.events.push_back(std::move(event));
  }
  if (trace.is_cut) trace.events.resize(settled);
  return trace;
}

}  // namespace clipcheck
