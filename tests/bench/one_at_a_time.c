/* Compiles each line of a file by a call of its own, as a till does. tills.py runs it.
 *   one_at_a_time TEMPLATE RECORDS.jsonl MODEL FLAGS WARM_UP
 * It prints the milliseconds a call, the bytes of all, and the resident megabytes after the warm-up and at the end. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): the system's macro */
#include <platen/platen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static double resident_mb(void) {
  char line[100] = "0 0";
  FILE* file = fopen("/proc/self/statm", "r");
  if (file == NULL) return 0;
  const char* pages = fgets(line, sizeof line, file) != NULL ? strchr(line, ' ') : "0";
  fclose(file);
  return strtod(pages, NULL) * (double)sysconf(_SC_PAGESIZE) / 1e6;
}

int main(int argc, char** argv) {
  if (argc != 6) return 2;
  platen_template* source = platen_template_load(NULL, argv[1], NULL);
  platen_target* target = platen_target_load(NULL, argv[3], NULL, NULL);
  const unsigned flags = (unsigned)strtoul(argv[4], NULL, 10);
  const long warm_up = strtol(argv[5], NULL, 10);
  FILE* records = fopen(argv[2], "r");
  if (records == NULL) return 1;
  static char line[1 << 16];
  double spent = 0;
  double first_mb = 0;
  size_t bytes = 0;
  long count = 0;
  for (; fgets(line, sizeof line, records) != NULL; ++count) {
    if (count == warm_up) first_mb = resident_mb();
    const double start = milliseconds();
    platen_result* result = platen_compile(source, line, strlen(line), target, flags);
    bytes += platen_result_size(result);
    platen_result_free(result);
    if (count >= warm_up) spent += milliseconds() - start;
  }
  printf("%f %zu %f %f\n", spent / (double)(count - warm_up), bytes, first_mb, resident_mb());
  fclose(records);
  platen_target_free(target);
  platen_template_free(source);
  return bytes == 0;
}
