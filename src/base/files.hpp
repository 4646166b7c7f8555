// Files, with failures as RunError that name the path.
#pragma once

#include <atomic>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

namespace clipcheck {

/// Owns a file descriptor, or -1.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int fd) : fd_(fd) {}
  Descriptor(Descriptor&& other) noexcept : fd_(std::exchange(other.fd_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(fd_, other.fd_);
    return *this;
  }
  ~Descriptor();
  [[nodiscard]] int get() const { return fd_; }

 private:
  int fd_ = -1;
};

/// The description of errno.
std::string system_error();

Descriptor open_to_read(const std::filesystem::path& path);
std::string read_file(const std::filesystem::path& path);

/// Returns false, with errno set, unless everything was written.
bool write_all(int fd, std::string_view bytes);

/// Writes to standard output.
void print(std::string_view text);

/// Leaves the old content or the new, whatever happens. A device or pipe is written in place.
void write_atomically(const std::filesystem::path& path, std::string_view content);

/// Fails now if `write_atomically` could not even start. Changes nothing.
void require_writable(const std::filesystem::path& path);

/// Whether writing to one path would replace the other.
bool same_file(const std::filesystem::path& a, const std::filesystem::path& b);

/// Both paths are absolute, and have no symbolic link or dots.
bool is_within(const std::filesystem::path& path, const std::filesystem::path& folder);

/// A private folder that lasts as long as the object.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// A name in it that has not been used. From any thread.
  std::filesystem::path new_path(std::string_view extension = "");

  /// Writes a new file in it.
  std::filesystem::path keep(std::string_view content, std::string_view extension = "");

 private:
  std::filesystem::path path_;
  std::atomic<unsigned> files_ = 0;
};

}  // namespace clipcheck
