/* Linked into a sanitized build that has objects of GCC's, whose instrumentation libFuzzer does not
 * take. It passes that on to fuzz/compares.cpp. CLIPCHECK_LITERALS lists the objects' constants. */
#include <stdint.h>

void clipcheck_block(void* address);
void clipcheck_literal_double(double value);
void clipcheck_literal_i32(int32_t value);

#pragma GCC visibility push(hidden)

void __sanitizer_cov_trace_pc(void) { clipcheck_block(__builtin_return_address(0)); }

void __sanitizer_cov_trace_const_cmp4(int32_t constant, int32_t other) {
  /* One digit is most likely a count or a flag. */
  if (constant > 9 || constant < -9) clipcheck_literal_i32(constant);
}

__attribute__((constructor)) static void give_literals(void) {
  static const double literals[] = {0, CLIPCHECK_LITERALS};
  for (unsigned i = 1; i < sizeof literals / sizeof *literals; ++i)
    clipcheck_literal_double(literals[i]);
}
