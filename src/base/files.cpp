#include "base/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "base/error.hpp"

namespace clipcheck {
namespace fs = std::filesystem;
namespace {

bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return fs::is_other(path, ignored);
}

/// Where the content goes: a symbolic link is followed, not replaced.
fs::path destination(const fs::path& path) {
  std::error_code error;
  const fs::path resolved = fs::weakly_canonical(path, error);
  return error ? path : resolved;
}

fs::path draft_of(const fs::path& path) {
  return destination(path).parent_path() / fmt::format(".clipcheck-draft-{}", getpid());
}

Descriptor create(const fs::path& path) {
  return Descriptor(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
}

}  // namespace

Descriptor::~Descriptor() {
  if (fd_ >= 0) close(fd_);
}

std::string system_error() { return std::generic_category().message(errno); }

Descriptor open_to_read(const fs::path& path) {
  Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file.get() < 0) fail("cannot read {}: {}", path.string(), system_error());
  return file;
}

std::string read_file(const fs::path& path) {
  const Descriptor file = open_to_read(path);
  std::string content;
  char buffer[1 << 16];
  while (const auto got = read(file.get(), buffer, sizeof buffer)) {
    if (got < 0) fail("cannot read {}: {}", path.string(), system_error());
    content.append(buffer, got);
  }
  return content;
}

bool write_all(int fd, std::string_view bytes) {
  while (!bytes.empty()) {
    const auto written = write(fd, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

void print(std::string_view text) {
  if (!write_all(STDOUT_FILENO, text)) fail("cannot write to standard output: {}", system_error());
}

void write_atomically(const fs::path& path, std::string_view content) {
  if (is_stream(path)) {
    if (write_all(create(path).get(), content)) return;
    fail("cannot write {}: {}", path.string(), system_error());
  }
  const fs::path draft = draft_of(path);
  const Descriptor file = create(draft);
  struct stat old {};
  if (stat(path.c_str(), &old) == 0) fchmod(file.get(), old.st_mode & 0777);
  if (file.get() >= 0 && write_all(file.get(), content) && fsync(file.get()) == 0 &&
      rename(draft.c_str(), destination(path).c_str()) == 0) {
    return;
  }
  const std::string cause = system_error();
  unlink(draft.c_str());
  fail("cannot write {}: {}", path.string(), cause);
}

void require_writable(const fs::path& path) {
  std::error_code error;
  if (fs::is_directory(path, error) || !path.has_filename()) {
    fail("cannot write {}: it is a folder; name a file", path.string());
  }
  if (access(path.c_str(), W_OK) != 0 && errno != ENOENT) {
    fail("cannot write {}: {}", path.string(), system_error());
  }
  if (is_stream(path)) return;
  const fs::path draft = draft_of(path);
  if (create(draft).get() < 0) fail("cannot write {}: {}", path.string(), system_error());
  unlink(draft.c_str());
}

bool same_file(const fs::path& a, const fs::path& b) {
  return !is_stream(a) && destination(fs::absolute(a)) == destination(fs::absolute(b));
}

bool is_within(const fs::path& path, const fs::path& folder) {
  return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first ==
         folder.end();
}

ScratchFolder::ScratchFolder() {
  std::string name = fs::temp_directory_path() / "clipcheck-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) fail("cannot create {}: {}", name, system_error());
  path_ = fs::absolute(name);
}

fs::path ScratchFolder::new_path(std::string_view extension) {
  return path_ / fmt::format("{}{}", ++files_, extension);
}

fs::path ScratchFolder::keep(std::string_view content, std::string_view extension) {
  fs::path path = new_path(extension);
  if (!write_all(create(path).get(), content))
    fail("cannot write {}: {}", path.string(), system_error());
  return path;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace clipcheck
