/* The least runtime that matiec's C needs: a clock, and memory for the located variables. */
#include "iec_std_lib.h"

#include "accessor.h"

#include "POUS.h"
#include "subject.h"

TIME __CURRENT_TIME;
BOOL __DEBUG;

#define __LOCATED_VAR(type, name, ...) static type cell##name; type *name = &cell##name;
#include "LOCATED_VARIABLES.h"

struct listed {
  void *member;
  bool is_pointer;
  unsigned bytes;
  bool is_float;
};

#include "listed.h"

void config_init__(void);
void config_run__(unsigned long tick);

void subject_start(void) { config_init__(); }

void subject_scan(int64_t now_ns) {
  static unsigned long tick;
  __CURRENT_TIME.tv_sec = now_ns / 1000000000;
  __CURRENT_TIME.tv_nsec = now_ns % 1000000000;
  config_run__(tick++);
}

struct place subject_place(size_t line, const char *name) {
  const struct listed *const entry = &listed[line];
  void *const address = entry->is_pointer ? *(void **)entry->member : entry->member;
  (void)name;
  return (struct place){address, entry->bytes, 0, 8 * entry->bytes, entry->is_float};
}
