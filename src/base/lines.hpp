// Bytes to lines of UTF-8, in constant memory.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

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

  std::optional<std::string> next();

  /// Replaces `max_line_bytes` as the limit.
  void allow_lines_of(std::size_t bytes) { limit_ = bytes; }

  /// Whether `next` has input without waiting for a terminal or pipe.
  bool ready();

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::uint64_t number() const { return number_; }

  /// Fails with the file's name and that line.
  [[noreturn]] void refuse(std::uint64_t line, const std::string& cause) const;

 private:
  Lines(std::string name, Descriptor file, std::string bytes);
  bool have(std::size_t bytes);
  void detect_encoding();
  std::optional<char32_t> next_unit();

  std::string name_;
  Descriptor file_;
  std::string bytes_;
  std::size_t position_ = 0;
  std::size_t limit_ = max_line_bytes;
  std::size_t unit_bytes_ = 0;  ///< 0 until the encoding is known.
  bool big_endian_ = false;
  bool after_return_ = false;
  std::uint64_t number_ = 0;
};

}  // namespace clipcheck
