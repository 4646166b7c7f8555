// Usage: confine FOLDER [COMMAND...]
// Runs the command so that neither it nor what it starts can change a file outside the folder. If
// the kernel cannot see to that, it says so, runs nothing, and exits with 126.
//
// Landlock keeps writing, deleting and renaming within the folder. Where it is missing, a seccomp
// filter forbids them everywhere. That filter also forbids what Landlock does not watch: changing a
// file's mode, owner, times or attributes.
#include <fcntl.h>
#include <linux/landlock.h>
#include <seccomp.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <initializer_list>
#include <memory>

namespace {

/// Before version 3, of Linux 6.2, Landlock lets any file be truncated.
constexpr long least_landlock = 3;

// Older headers lack these two.
constexpr std::uint64_t moving = 1U << 13, truncating = 1U << 14;

constexpr std::uint64_t writing = LANDLOCK_ACCESS_FS_WRITE_FILE | truncating;
constexpr std::uint64_t changing = writing | moving | LANDLOCK_ACCESS_FS_REMOVE_DIR |
                                   LANDLOCK_ACCESS_FS_REMOVE_FILE | LANDLOCK_ACCESS_FS_MAKE_CHAR |
                                   LANDLOCK_ACCESS_FS_MAKE_DIR | LANDLOCK_ACCESS_FS_MAKE_REG |
                                   LANDLOCK_ACCESS_FS_MAKE_SOCK | LANDLOCK_ACCESS_FS_MAKE_FIFO |
                                   LANDLOCK_ACCESS_FS_MAKE_BLOCK | LANDLOCK_ACCESS_FS_MAKE_SYM;

bool enter_landlock(const char* folder) {
  if (syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION) <
      least_landlock)
    return false;
  landlock_ruleset_attr watched{};
  watched.handled_access_fs = changing;
  const long rules = syscall(SYS_landlock_create_ruleset, &watched, sizeof watched, 0);
  const auto allow = [&](const char* path, std::uint64_t access) {
    const landlock_path_beneath_attr rule{access, open(path, O_PATH | O_CLOEXEC)};
    return syscall(SYS_landlock_add_rule, rules, LANDLOCK_RULE_PATH_BENEATH, &rule, 0) == 0;
  };
  return allow(folder, changing) && allow("/dev/null", writing) &&
         syscall(SYS_landlock_restrict_self, rules, 0) == 0;
}

class Filter {
 public:
  /// A call that this processor does not have needs no rule.
  void forbid(std::initializer_list<const char*> calls, unsigned error = EACCES) {
    for (const char* call : calls) {
      if (const int number = seccomp_syscall_resolve_name(call); number >= 0) forbid(number, error);
    }
  }

  void forbid(int call, unsigned error = EACCES) {
    is_whole_ = is_whole_ && seccomp_rule_add(filter_.get(), SCMP_ACT_ERRNO(error), call, 0) == 0;
  }

  /// `flags` is the place of that argument.
  void forbid_opening_to_write(const char* call, unsigned flags) {
    const int number = seccomp_syscall_resolve_name(call);
    for (const scmp_datum_t flag : {O_WRONLY, O_RDWR, O_CREAT, O_TRUNC}) {
      const scmp_arg_cmp has_flag{flags, SCMP_CMP_MASKED_EQ, flag, flag};
      is_whole_ =
          is_whole_ && (number < 0 || seccomp_rule_add_array(filter_.get(), SCMP_ACT_ERRNO(EACCES),
                                                             number, 1, &has_flag) == 0);
    }
  }

  [[nodiscard]] bool enter() const { return is_whole_ && seccomp_load(filter_.get()) == 0; }

 private:
  std::unique_ptr<void, void (*)(void*)> filter_{seccomp_init(SCMP_ACT_ALLOW), seccomp_release};
  bool is_whole_ = filter_ != nullptr;
};

bool enter_seccomp(bool has_landlock) {
  Filter filter;
  filter.forbid({"chmod", "fchmod", "fchmodat", "chown", "fchown", "lchown", "fchownat", "utime",
                 "utimes", "futimesat", "utimensat", "setxattr", "fsetxattr", "lsetxattr",
                 "removexattr", "fremovexattr", "lremovexattr"});
  // fchmodat2, setxattrat and removexattrat, which an older libseccomp does not know by name.
  for (const int call : {452, 463, 466}) filter.forbid(call);
  if (has_landlock) return filter.enter();
  filter.forbid({"creat", "truncate", "unlink", "unlinkat", "rmdir", "rename", "renameat",
                 "renameat2", "mkdir", "mkdirat", "mknod", "mknodat", "link", "linkat", "symlink",
                 "symlinkat", "bind"});
  filter.forbid_opening_to_write("open", 1);
  filter.forbid_opening_to_write("openat", 2);
  filter.forbid_opening_to_write("open_by_handle_at", 2);
  // A filter cannot see what these ask for. Told that they are missing, libraries use those above.
  filter.forbid({"openat2", "io_uring_setup"}, ENOSYS);
  return filter.enter();
}

/// Neither guard reaches a file that is open already, as after a shell's `9>>log`. A host's shared
/// memory is a file without a name, and stays.
void close_files_open_for_writing() {
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd")) {
    const int fd = std::stoi(entry.path().filename());
    struct stat file {};
    if (fstat(fd, &file) == 0 && S_ISREG(file.st_mode) && file.st_nlink > 0 &&
        (fcntl(fd, F_GETFL) & O_ACCMODE) != O_RDONLY)
      close(fd);
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  const bool has_landlock = enter_landlock(argv[1]);
  if (!enter_seccomp(has_landlock) && !has_landlock) {
    std::fputs("this system offers neither Landlock nor seccomp", stderr);
    return 126;
  }
  if (argc == 2) return 0;
  close_files_open_for_writing();
  setenv("TMPDIR", argv[1], 1);
  execvp(argv[2], argv + 2);
  std::fprintf(stderr, "cannot run %s: %s\n", argv[2], std::strerror(errno));
  return 127;
}
