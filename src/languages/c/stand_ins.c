/* Preloaded into GCC, which has no option to read one file in place of another. The folder that
 * $CLIPCHECK_STAND_INS names has each stand-in, named for the device and inode of its original. So
 * it is found by whichever path the original is included. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const int mode =
      (flags & O_CREAT) != 0 || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, int) : 0;
  va_end(rest);
  const char* folder = getenv("CLIPCHECK_STAND_INS");
  struct stat original;
  if (folder && (flags & O_ACCMODE) == O_RDONLY && stat(path, &original) == 0) {
    char name[PATH_MAX];
    snprintf(name, sizeof name, "%s/%llu-%llu", folder, (unsigned long long)original.st_dev,
             (unsigned long long)original.st_ino);
    const int stand_in = openat(AT_FDCWD, name, flags);
    if (stand_in >= 0) return stand_in;
  }
  return openat(AT_FDCWD, path, flags, mode);
}

int open64(const char* path, int flags, ...) __attribute__((alias("open")));
