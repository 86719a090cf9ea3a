/* Reaches the variables of a build's c/ through the tables of its replay. */
#define main replay_main
#define place replay_place
#include "replay.c"
#undef place

#include "subject.h"

void subject_start(void) { subject.start(); }

void subject_scan(int64_t now_ns) { subject.step(now_ns); }

struct place subject_place(size_t line_of_list, const char *name) {
  struct place found = {NULL, 0, 0, 0, false};
  const struct name *const entry = find(name);
  (void)line_of_list;
  if (entry != NULL) {
    const struct variable *const variable = &subject.variables[entry->variable];
    found.address = replay_place(variable);
    found.bytes = (unsigned)bytes_of(variable);
    found.shift = variable->shift > 0 ? (unsigned)variable->shift : 0;
    found.width = variable->width;
    found.is_float = variable->kind == FLOAT;
  }
  return found;
}
