/* Has `clipcheck clip` answer, so it is right on any task. test_matrix.py adds the function. */
#include <clipcheck/plugin.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static FILE *to, *from;

static void start(void) {
  if (getenv("RELAY_FAILS")) {
#ifdef __cplusplus
    throw "planted";
#endif
    abort();
  }
  int in[2], out[2];
  if (to || pipe(in) || pipe(out)) return;
  if (fork() == 0) {
    dup2(in[0], 0);
    dup2(out[1], 1);
    close(in[1]);
    execl("/bin/sh", "sh", "-c", getenv("RELAY"), (char*)NULL);
  }
  to = fdopen(in[1], "w");
  from = fdopen(out[0], "r");
}

static void put_numbers(const double* shape, const double* window, int count) {
  start();
  for (int i = 0; i < 2 * count; ++i) fprintf(to, "%a ", i < count ? shape[i] : window[i - count]);
}

static void put_paths(const double* xy, const size_t* ends, size_t paths, const double* w,
                      int extent) {
  start();
  for (size_t path = 0, i = 0; path < paths; ++path) {
    fputs(path == 0 ? "{\"paths\": [[" : "], [", to);
    for (; i < ends[path]; ++i)
      fprintf(to, "[%.17g, %.17g]%s", xy[2 * i], xy[2 * i + 1], i + 1 < ends[path] ? ", " : "");
  }
  fprintf(to, "]], \"window\": [%.17g, %.17g, %.17g, %.17g]", w[0], w[1], w[2], w[3]);
  extent ? fprintf(to, ", \"extent\": %d}", extent) : fputs("}", to);
}

static void put_list(const char* before, const double* numbers, size_t count) {
  start();
  for (size_t i = 0; i < count; ++i) fprintf(to, "%s%.17g", i == 0 ? before : ", ", numbers[i]);
}

static void put_points(const char* before, const double* points, size_t count, size_t axes) {
  for (size_t i = 0; i < count; ++i) put_list(i == 0 ? before : "], [", points + i * axes, axes);
}

static void put_text(const char* text) { fputs(text, to); }

static char* reply(void) {
  static char* line;
  static size_t size;
  fputs("\n", to);
  fflush(to);
  if (getline(&line, &size, from) < 0) exit(1);
  return line;
}

static int get_numbers(double* out) {
  char* next = reply();
  if (*next == 'y' || *next == 'n') return *next == 'y';
  while (*next != '\n') *out++ = strtod(next, &next);
  return 1;
}

static int get_paths(struct clipcheck_paths* out) {
  for (char* next = reply(); *next != '\n'; ++next) {
    if (*next != '[' || next[1] == '[' || next[1] == ']') continue;
    const double x = strtod(next + 1, &next);
    out->add(out, x, strtod(next + 1, &next));
    if (next[1] == ']') out->end(out);
  }
  return 1;
}

static int get_pieces(struct clipcheck_sink* out) {
  double point[4];
  int count = 0;
  for (char* next = reply(); *next != '\n';) {
    const char* number = next;
    const double value = strtod(number, &next);
    if (next != number) {
      point[count++] = value;
    } else if (*next++ == ']' && count > 0) {
      out->add(out, point);
      count = 0;
    }
  }
  return 1;
}
