#include "base/lines.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "base/error.hpp"
#include "base/interrupt.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

using namespace std::string_view_literals;

bool readable(int fd, int timeout_ms) {
  pollfd watched{fd, POLLIN, 0};
  return poll(&watched, 1, timeout_ms) > 0;
}

}  // namespace

Lines::Lines(std::string name, Descriptor file, std::string bytes)
    : name_(std::move(name)), file_(std::move(file)), bytes_(std::move(bytes)) {}

Lines Lines::from_path(const std::string& path) {
  if (path == "-")
    return {"standard input", Descriptor(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)), ""};
  return {path, open_to_read(path), ""};
}

Lines Lines::from_text(std::string name, std::string text, std::uint64_t first_line) {
  Lines lines{std::move(name), Descriptor(), std::move(text)};
  lines.place_.number = first_line - 1;
  return lines;
}

void Lines::refuse(std::uint64_t line, const std::string& cause) const {
  fail("{}:{}: {}", name_, line, cause);
}

bool Lines::have(std::size_t bytes) {
  while (bytes_.size() - place_.position < bytes && file_.get() >= 0) {
    throw_if_interrupted();
    if (!readable(file_.get(), 100)) continue;
    if (!keeps_bytes_) bytes_.erase(0, std::exchange(place_.position, 0));
    char buffer[1 << 16];
    const auto got = read(file_.get(), buffer, sizeof buffer);
    if (got < 0 && errno != EINTR) fail("cannot read {}: {}", name_, system_error());
    if (got > 0) bytes_.append(buffer, got);
    if (got == 0) file_ = {};
  }
  return bytes_.size() - place_.position >= bytes;
}

bool Lines::ready() {
  const std::size_t owed = place_.after_return ? unit_bytes_ : 0;  // The LF of a CRLF.
  return bytes_.size() - place_.position > owed || file_.get() < 0 || readable(file_.get(), 0);
}

void Lines::detect_encoding() {
  struct Encoding {
    std::string_view mark;
    std::string_view zeros;  ///< Which bytes of ASCII text are zero.
    std::size_t unit_bytes;
    bool big_endian;
  };
  constexpr Encoding encodings[] = {{"\xff\xfe\0\0"sv, "x000", 4, false},
                                    {"\0\0\xfe\xff"sv, "000x", 4, true},
                                    {"\xff\xfe", "x0x0", 2, false},
                                    {"\xfe\xff", "0x0x", 2, true}};
  have(4);
  std::string zeros;
  for (const char byte : bytes_.substr(0, 4)) zeros += byte == 0 ? '0' : 'x';
  unit_bytes_ = 1;
  for (const Encoding& encoding : encodings) {
    if (bytes_.starts_with(encoding.mark) || zeros == encoding.zeros) {
      unit_bytes_ = encoding.unit_bytes;
      big_endian_ = encoding.big_endian;
      return;
    }
  }
}

std::optional<char32_t> Lines::next_unit() {
  if (!have(unit_bytes_)) {
    if (have(1)) refuse(present(), "the file ends in the middle of a character");
    return std::nullopt;
  }
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_bytes_; ++i) {
    const std::size_t at = place_.position + (big_endian_ ? i : unit_bytes_ - 1 - i);
    unit = unit << 8 | static_cast<unsigned char>(bytes_[at]);
  }
  place_.position += unit_bytes_;
  return unit;
}

std::optional<std::string> Lines::read_line(std::size_t part_bytes) {
  if (unit_bytes_ == 0) detect_encoding();
  std::string line;
  char32_t high_surrogate = 0;
  bool is_cut = false;
  while (!is_cut) {
    const auto unit = next_unit();
    if (!unit && line.empty() && !is_in_line()) return std::nullopt;
    if (std::exchange(place_.after_return, unit == U'\r') && unit == U'\n') continue;
    if (!unit || unit == U'\n' || unit == U'\r') break;
    if (unit == 0U || unit > 0x10ffffU) {
      refuse(present(), "this is not text. Save a spreadsheet as CSV, and unpack an archive");
    }
    if (unit_bytes_ == 1) {
      line += static_cast<char>(*unit);
    } else if ((*unit & ~0x3ffU) == 0xd800) {
      high_surrogate = *unit & 0x3ff;
    } else {
      const bool low_surrogate = (*unit & ~0x3ffU) == 0xdc00;
      append_utf8(line, low_surrogate ? 0x10000 + (high_surrogate << 10 | (*unit & 0x3ff)) : *unit);
    }
    if (line.size() > limit_) {
      refuse(present(), fmt::format("the line is longer than the limit of {} bytes; put one case "
                                    "on each line",
                                    limit_));
    }
    is_cut = unit == U',' && line.size() >= part_bytes;
  }
  if (std::exchange(place_.is_in_line, is_cut)) return line;
  ++place_.number;
  // On any line, since joined files keep their marks.
  while (line.starts_with("\xef\xbb\xbf")) line.erase(0, 3);
  return line;
}

}  // namespace clipcheck
