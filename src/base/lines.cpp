#include "base/lines.hpp"

#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <unistd.h>

#include <cstring>

#include "base/error.hpp"
#include "base/interrupt.hpp"

namespace clipcheck {
namespace {

/// iconv's name for the encoding of a file that starts so, with a byte-order mark or with ASCII.
/// Null for any in which ASCII stands for itself.
const char* wide_encoding(std::string start) {
  start.resize(4, ' ');
  if (start[2] == 0 && start[3] == 0) return "UTF-32LE";
  if (start[0] == 0 && start[1] == 0) return "UTF-32BE";
  if (start.starts_with("\xff\xfe") || (start[1] == 0 && start[3] == 0)) return "UTF-16LE";
  return start.starts_with("\xfe\xff") || (start[0] == 0 && start[2] == 0) ? "UTF-16BE" : nullptr;
}

constexpr auto not_text = "this is not text. Save a spreadsheet as CSV, and unpack an archive";

bool readable(int fd, int timeout_ms) {
  pollfd watched{fd, POLLIN, 0};
  return poll(&watched, 1, timeout_ms) > 0;
}

}  // namespace

Lines::Lines(std::string name, Descriptor file, std::string bytes)
    : name_(std::move(name)), file_(std::move(file)), undecoded_(std::move(bytes)) {}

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

void Lines::decode() {
  if (!std::exchange(has_started_, true)) {
    if (const char* encoding = wide_encoding(undecoded_.substr(0, 4)))
      decoder_ = {iconv_open("UTF-8", encoding), iconv_close};
  }
  if (!keeps_bytes_) bytes_.erase(0, std::exchange(place_.position, 0));
  if (!decoder_) return void(bytes_ += std::exchange(undecoded_, {}));
  std::size_t unread = undecoded_.size();
  std::size_t room = 2 * unread;
  bytes_.resize(bytes_.size() + room);
  char* from = undecoded_.data();
  char* to = bytes_.data() + bytes_.size() - room;
  iconv(decoder_.get(), &from, &unread, &to, &room);
  bytes_.resize(bytes_.size() - room);
  undecoded_.erase(0, undecoded_.size() - unread);
}

bool Lines::have_byte() {
  constexpr std::size_t longest_character = 4;
  while (place_.position == bytes_.size()) {
    if (has_started_ || undecoded_.size() >= longest_character || file_.get() < 0) decode();
    if (place_.position < bytes_.size()) break;
    if (undecoded_.size() >= longest_character) refuse(present(), not_text);
    if (file_.get() < 0 && !undecoded_.empty())
      refuse(present(), "the file ends in the middle of a character");
    if (file_.get() < 0) return false;
    throw_if_interrupted();
    if (!readable(file_.get(), 100)) continue;
    char buffer[1 << 16];
    const auto got = read(file_.get(), buffer, sizeof buffer);
    if (got < 0 && errno != EINTR) fail("cannot read {}: {}", name_, system_error());
    if (got > 0) undecoded_.append(buffer, got);
    if (got == 0) file_ = {};
  }
  return true;
}

bool Lines::ready() {
  const std::size_t owed = place_.after_return ? 1 : 0;  // The LF of a CRLF.
  return bytes_.size() - place_.position > owed || file_.get() < 0 || readable(file_.get(), 0);
}

std::optional<std::string> Lines::read_line(std::size_t part_bytes) {
  std::string line;
  bool is_cut = false;
  while (!is_cut) {
    const bool has_ended = !have_byte();
    if (has_ended && line.empty() && !is_in_line()) return std::nullopt;
    if (has_ended) break;
    const char c = bytes_[place_.position++];
    if (std::exchange(place_.after_return, c == '\r') && c == '\n') continue;
    if (c == '\n' || c == '\r') break;
    if (c == 0) refuse(present(), not_text);
    const std::size_t run = c == ',' ? 0 : std::strcspn(&bytes_[place_.position], "\r\n,");
    line.append(bytes_, place_.position - 1, run + 1);
    place_.position += run;
    if (line.size() > limit_)
      refuse(present(),
             fmt::format("the line is longer than the limit of {} bytes; put one case on each line",
                         limit_));
    is_cut = c == ',' && line.size() >= part_bytes;
  }
  if (std::exchange(place_.is_in_line, is_cut)) return line;
  ++place_.number;
  // On any line, since joined files keep their marks.
  while (line.starts_with("\xef\xbb\xbf")) line.erase(0, 3);
  return line;
}

}  // namespace clipcheck
