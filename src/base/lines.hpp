// Bytes to lines of UTF-8, in constant memory.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include <memory>
#include "base/files.hpp"

namespace clipcheck {

inline constexpr std::size_t max_line_bytes = 65536;

/// Reads UTF-8, any ASCII-based code page, and UTF-16 or UTF-32 of either byte order, with or
/// without a byte-order mark. Lines end in LF, CRLF or CR.
class Lines {
 public:
  /// "-" is standard input.
  static Lines from_path(const std::string& path);
  static Lines from_text(std::string name, std::string text, std::uint64_t first_line = 1);

  /// The next line, or the rest of the present one.
  std::optional<std::string> next() { return read_line(limit_ + 1); }

  /// The same, but a long line comes in parts, each of which ends in a comma.
  std::optional<std::string> next_part() { return read_line(max_line_bytes / 2); }

  /// Whether the last part was not the end of its line.
  [[nodiscard]] bool is_in_line() const { return place_.is_in_line; }

  /// Returns `look()`. What that has read will be read again.
  template <class Look>
  auto looking_ahead(const Look& look) {
    const Place start = place_;
    const std::size_t limit = limit_;
    keeps_bytes_ = true;
    const auto seen = look();
    keeps_bytes_ = false;
    limit_ = limit;
    place_ = start;
    return seen;
  }

  /// Replaces `max_line_bytes` as the limit.
  void allow_lines_of(std::size_t bytes) { limit_ = bytes; }

  /// Whether `next` has input without waiting for a terminal or pipe.
  bool ready();

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::uint64_t number() const { return place_.number; }

  /// Fails with the file's name and that line.
  [[noreturn]] void refuse(std::uint64_t line, const std::string& cause) const;

 private:
  struct Place {
    std::size_t position = 0;  ///< In `bytes_`.
    std::uint64_t number = 0;
    bool after_return = false, is_in_line = false;
  };

  Lines(std::string name, Descriptor file, std::string bytes);
  /// Moves the whole characters of `undecoded_` to `bytes_`.
  void decode();
  bool have_byte();
  std::optional<std::string> read_line(std::size_t part_bytes);

  /// Of the line that is being read.
  [[nodiscard]] std::uint64_t present() const { return place_.number + (is_in_line() ? 0 : 1); }

  std::string name_;
  Descriptor file_;
  std::string undecoded_, bytes_;
  std::unique_ptr<void, int (*)(void*)> decoder_{nullptr, nullptr};  ///< Null if none is needed.
  Place place_;
  std::size_t limit_ = max_line_bytes;
  bool has_started_ = false;
  bool keeps_bytes_ = false;
};

}  // namespace clipcheck
