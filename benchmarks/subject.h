/* What the driver needs of a compiled program, whichever compiler made it. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A variable is `width` bits, from bit `shift`, of the `bytes` at `address`. */
struct place {
  void *address;
  unsigned bytes, shift, width;
  bool is_float;
};

void subject_start(void);
void subject_scan(int64_t now_ns);

/* The variable on a line of the driver's list. Its address is NULL if there is none. */
struct place subject_place(size_t line, const char *name);
