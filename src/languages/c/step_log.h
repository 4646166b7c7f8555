/* The file in which a stepped build notes what it computes. It outlives a crash. */
#pragma once

#include <stdint.h>

enum clipcheck_noted {
  CLIPCHECK_BLOCK,
  CLIPCHECK_REALS,    /* A comparison of floating-point numbers, */
  CLIPCHECK_INTEGERS, /* of integers, */
  CLIPCHECK_CONSTANT, /* or of an integer with a constant. */
  CLIPCHECK_INFINITY,
  CLIPCHECK_NAN,
  CLIPCHECK_OVERFLOW
};

enum clipcheck_signedness { CLIPCHECK_EITHER, CLIPCHECK_SIGNED, CLIPCHECK_UNSIGNED };

struct clipcheck_note {
  uint64_t address, caller; /* From the library's start. The caller's is 0 if it is not known. */
  double values[2];
  int64_t integers[2]; /* In place of those, read as signed, if `integer_bytes` is not 0. */
  uint8_t sort, has_values, integer_bytes, signedness;
  char operation; /* 0 if it is not known. */
};

/* The file has this, and then room for notes. The subject is ended when that is used up. */
struct clipcheck_log_head {
  uint64_t count, room;
};
