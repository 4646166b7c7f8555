/* Linked into a stepped build. It defines what the compiler's instrumentation calls, and traps the
 * first division by zero, overflow and invalid operation. $CLIPCHECK_LOG names the log. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include "step_log.h"

#pragma GCC visibility push(hidden)

extern const char __ehdr_start[];
static struct clipcheck_log_head* head;

static uint64_t offset_of(const void* address) {
  return address ? (uintptr_t)address - (uintptr_t)__ehdr_start : 0;
}

static struct clipcheck_note* note(int sort, const void* address, const void* caller) {
  static struct clipcheck_note before_the_log_is_open;
  if (!head) return &before_the_log_is_open;
  if (head->count == head->room) _exit(1);
  struct clipcheck_note* next = (struct clipcheck_note*)(head + 1) + head->count++;
  *next = (struct clipcheck_note){offset_of(address), offset_of(caller), .sort = sort};
  return next;
}

static void with_values(struct clipcheck_note* noted, double a, char operation, double b) {
  noted->values[0] = a;
  noted->values[1] = b;
  noted->has_values = 1;
  noted->operation = operation;
}

/* The byte before a return address is in the call. The build keeps its frame pointers. */
#define CALL(depth) ((const char*)__builtin_return_address(depth) - 1)
#define NOTE(sort, a, operation, b) with_values(note(sort, CALL(0), CALL(1)), a, operation, b)

void __sanitizer_cov_trace_pc(void) { note(CLIPCHECK_BLOCK, CALL(0), NULL); }
void __sanitizer_cov_trace_switch(uint64_t value, void* cases) {}

static void learn_signedness(struct clipcheck_note* noted, const char* call);

static void with_integers(struct clipcheck_note* noted, int bytes, int64_t a, int64_t b,
                          const char* call) {
  noted->integers[0] = a;
  noted->integers[1] = b;
  noted->integer_bytes = bytes;
  if (a < 0 || b < 0) learn_signedness(noted, call);
}

#define INTEGER_HOOKS(bytes, type)                                                          \
  void __sanitizer_cov_trace_cmp##bytes(type a, type b) {                                   \
    with_integers(note(CLIPCHECK_INTEGERS, CALL(0), CALL(1)), bytes, a, b, CALL(0));        \
  }                                                                                         \
  void __sanitizer_cov_trace_const_cmp##bytes(type constant, type a) {                      \
    with_integers(note(CLIPCHECK_CONSTANT, CALL(0), CALL(1)), bytes, a, constant, CALL(0)); \
  }
INTEGER_HOOKS(1, int8_t)
INTEGER_HOOKS(2, int16_t)
INTEGER_HOOKS(4, int32_t)
INTEGER_HOOKS(8, int64_t)

/* GCC calls the first two. For clang, trace-compares adds calls of the others. */
void __sanitizer_cov_trace_cmpf(float a, float b) { NOTE(CLIPCHECK_REALS, a, 0, b); }
void __sanitizer_cov_trace_cmpd(double a, double b) { NOTE(CLIPCHECK_REALS, a, 0, b); }
void clipcheck_compare_float(float a, float b) { NOTE(CLIPCHECK_REALS, a, 0, b); }
void clipcheck_compare_double(double a, double b) { NOTE(CLIPCHECK_REALS, a, 0, b); }
void clipcheck_literal_float(float a) {}
void clipcheck_literal_double(double a) {}
void clipcheck_literal_i32(int32_t a) {}

/* What UBSan's handlers are given. */
struct overflow {
  const char* file;
  uint32_t line, column;
  const struct { uint16_t kind, twice_log_bits; } * type;
};

static __int128 operand(const struct overflow* data, uintptr_t handle) {
  const int bits = 1 << (data->type->twice_log_bits / 2);
  if (bits > 64) return *(const __int128*)handle;
  return (int64_t)(handle << (64 - bits)) >> (64 - bits);
}

static void with_overflow(struct clipcheck_note* noted, __int128 a, char operation, __int128 b) {
  with_values(noted, a, operation, b);
  if (a != (int64_t)a || b != (int64_t)b) return;
  noted->integers[0] = a;
  noted->integers[1] = b;
  noted->integer_bytes = 8;
  noted->signedness = CLIPCHECK_SIGNED;
}

#define OVERFLOW(a, operation, b) \
  with_overflow(note(CLIPCHECK_OVERFLOW, CALL(0), CALL(1)), a, operation, b)
#define OVERFLOW_HOOK(name, operation)                                                           \
  void __ubsan_handle_##name##_overflow(const struct overflow* data, uintptr_t a, uintptr_t b) { \
    OVERFLOW(operand(data, a), operation, operand(data, b));                                     \
  }
OVERFLOW_HOOK(add, '+')
OVERFLOW_HOOK(sub, '-')
OVERFLOW_HOOK(mul, '*')
OVERFLOW_HOOK(divrem, '/')

void __ubsan_handle_negate_overflow(const struct overflow* data, uintptr_t a) {
  OVERFLOW(0, '-', operand(data, a));
}

#ifdef __x86_64__
/* Bits of MXCSR that keep an exception from trapping. */
enum { MASK_INVALID = 0x80, MASK_INFINITY = 0x200 | 0x400 };

/* Of the SSE or AVX instruction at that address: '+', '-', '*', '/', 'i' for a conversion to an
 * integer, or 0. */
static char operation_at(const unsigned char* code) {
  while (*code == 0x66 || *code == 0xf2 || *code == 0xf3 || (*code & 0xf0) == 0x40) ++code;
  switch (code[*code == 0xc5 ? 2 : *code == 0xc4 ? 3 : *code == 0x62 ? 4 : 1]) {
    case 0x58:
      return '+';
    case 0x5c:
      return '-';
    case 0x59:
      return '*';
    case 0x5e:
      return '/';
    case 0x2c:
    case 0x2d:
      return 'i';
    default:
      return 0;
  }
}

/* The instruction runs again once this returns, with its exception masked. */
static void on_trap(int number, siginfo_t* info, void* state) {
  mcontext_t* machine = &((ucontext_t*)state)->uc_mcontext;
  const void* address = (const void*)machine->gregs[REG_RIP];
  const int is_invalid = info->si_code == FPE_FLTINV;
  if (!is_invalid && info->si_code != FPE_FLTDIV && info->si_code != FPE_FLTOVF) {
    signal(number, SIG_DFL);
    raise(number);
    return;
  }
  machine->fpregs->mxcsr |= is_invalid ? MASK_INVALID : MASK_INFINITY;
  const char operation = operation_at(address);
  if (operation == 'i') {
    note(CLIPCHECK_OVERFLOW, address, NULL);
  } else if (operation != 0) {
    note(is_invalid ? CLIPCHECK_NAN : CLIPCHECK_INFINITY, address, NULL)->operation = operation;
  }
}

/* The hooks are not told whether integers are signed, but the instruction that uses the
 * comparison's result shows it. So the processor is single-stepped from the hook up to that. */
enum { TRAP_FLAG = 0x100 };
static struct clipcheck_note* compared;
static const char* hook_call; /* Null once the hook has returned. */

static void learn_signedness(struct clipcheck_note* noted, const char* call) {
  if (!head) return;
  compared = noted;
  hook_call = call;
  __builtin_ia32_writeeflags_u64(__builtin_ia32_readeflags_u64() | TRAP_FLAG);
}

/* The condition code of the Jcc, SETcc or CMOVcc at that address; 16 for a call or a return, where
 * the search ends; or else -1. */
static int condition_at(const unsigned char* code) {
  while (*code == 0x66 || (*code & 0xf0) == 0x40) ++code;
  const int row = code[0] == 0x0f ? code[1] >> 4 : 0;
  if (row == 0x4 || row == 0x8 || row == 0x9) return code[1] & 0xf;
  if (code[0] >> 4 == 0x7) return code[0] & 0xf;
  return code[0] == 0xe8 || code[0] == 0xc3 ? 16 : -1;
}

static void on_step(int number, siginfo_t* info, void* state) {
  greg_t* registers = ((ucontext_t*)state)->uc_mcontext.gregs;
  if (!(registers[REG_EFL] & TRAP_FLAG)) {
    signal(number, SIG_DFL);
    raise(number);
    return;
  }
  if (hook_call && (const char*)registers[REG_RIP] != hook_call + 1) return;
  hook_call = NULL;
  const int condition = condition_at((const unsigned char*)registers[REG_RIP]);
  if (condition < 0) return;
  registers[REG_EFL] &= ~TRAP_FLAG;
  /* Each even code is followed by its negation. */
  enum { BELOW = 2, NOT_ABOVE = 6, SIGN = 8, LESS = 12, NOT_GREATER = 14 };
  const int test = condition & ~1;
  if (test == BELOW || test == NOT_ABOVE) compared->signedness = CLIPCHECK_UNSIGNED;
  if (test == SIGN || test == LESS || test == NOT_GREATER) compared->signedness = CLIPCHECK_SIGNED;
}

static void set_traps(void) {
  const struct sigaction stepping = {.sa_sigaction = on_step, .sa_flags = SA_SIGINFO};
  sigaction(SIGTRAP, &stepping, NULL);
  const struct sigaction action = {.sa_sigaction = on_trap, .sa_flags = SA_SIGINFO};
  sigaction(SIGFPE, &action, NULL);
  const unsigned raised = 0x3f;
  __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~(MASK_INVALID | MASK_INFINITY | raised));
}
#else
static void learn_signedness(struct clipcheck_note* noted, const char* call) {}
static void set_traps(void) {}
#endif

__attribute__((constructor)) static void open_log(void) {
  const char* path = getenv("CLIPCHECK_LOG");
  const int file = path ? open(path, O_RDWR) : -1;
  void* memory = mmap(NULL, lseek(file, 0, SEEK_END), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (memory == MAP_FAILED) return;
  head = memory;
  set_traps();
}
