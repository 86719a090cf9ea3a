/*
 * driver NAMES INPUTS SCANS: prints a hash of a program's outputs, and its CPU nanoseconds a scan.
 *
 * NAMES lists variables, one a line: first as many inputs as INPUTS says, then the outputs.
 * SCANS holds doubles. A scan is the nanoseconds since the last, a count, and that many pairs of
 * an input's line and its value. The first scan sets the scene, and the others repeat.
 * The time of the same loop without the program is taken off. It assumes a little-endian machine.
 */
#define _POSIX_C_SOURCE 200809L
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "subject.h"

enum { MOST_NAMES = 1 << 20, MOST_SCANS = 1 << 20, MOST_WRITES = 1 << 22 };
enum { CHECKED_SCANS = 1000, BATCHES = 7, LEAST_BATCH_NS = 10000000 };

static struct place places[MOST_NAMES];
static struct write { void *address; uint64_t mask, bits; unsigned bytes; } writes[MOST_WRITES];
static struct scan { int64_t delay; const struct write *first, *end; } scans[MOST_SCANS];
static size_t place_count, scan_count, next_scan;
static int64_t now;

static void require(bool holds, const char *what) {
  if (!holds) {
    fprintf(stderr, "driver: cannot use %s\n", what);
    exit(2);
  }
}

static uint64_t mask_of(const struct place *place) {
  return UINT64_MAX >> (64 - place->width) << place->shift;
}

static uint64_t bits_of(const struct place *place, double value) {
  const float narrow = (float)value;
  uint64_t bits = 0;
  if (!place->is_float) return (uint64_t)(int64_t)value;
  memcpy(&bits, place->width == 32 ? (const void *)&narrow : &value, place->width / 8);
  return bits;
}

static void read_names(const char *path) {
  FILE *const file = fopen(path, "r");
  char name[256];
  require(file != NULL, path);
  for (; place_count < MOST_NAMES && fscanf(file, "%255s", name) == 1; place_count++) {
    places[place_count] = subject_place(place_count, name);
    require(places[place_count].address != NULL, name);
  }
}

/* Neighbouring writes to one word become one, as a port's would. */
static void read_scans(const char *path) {
  FILE *const file = fopen(path, "rb");
  struct write *end = writes;
  double head[2], pair[2];
  require(file != NULL, path);
  while (fread(head, sizeof head, 1, file) == 1) {
    struct write *const first = end;
    for (; head[1] > 0; head[1]--) {
      const struct place *place;
      require(fread(pair, sizeof pair, 1, file) == 1 && end < writes + MOST_WRITES, path);
      place = &places[(size_t)pair[0]];
      if (end == first || end[-1].address != place->address) end++;
      end[-1].address = place->address;
      end[-1].bytes = place->bytes;
      end[-1].mask |= mask_of(place);
      end[-1].bits |= bits_of(place, pair[1]) << place->shift & mask_of(place);
    }
    require(scan_count < MOST_SCANS, path);
    scans[scan_count++] = (struct scan){(int64_t)head[0], first, end};
  }
  require(scan_count > 1, path);
}

#define STORE(type, write) \
  *(type *)(write)->address = (type)((*(type *)(write)->address & ~(write)->mask) | (write)->bits)

static void play(void (*volatile scan)(int64_t), size_t count) {
  for (; count > 0; count--) {
    const struct scan *const row = &scans[next_scan];
    for (const struct write *write = row->first; write < row->end; write++) {
      if (write->bytes == 8) STORE(uint64_t, write);
      else if (write->bytes == 1) STORE(uint8_t, write);
      else if (write->bytes == 2) STORE(uint16_t, write);
      else STORE(uint32_t, write);
    }
    scan(now += row->delay);
    next_scan = next_scan + 1 < scan_count ? next_scan + 1 : 1;
  }
}

static double cpu_ns(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static double timed(void (*scan)(int64_t), size_t count) {
  const double start = cpu_ns();
  play(scan, count);
  return cpu_ns() - start;
}

/* The best of several batches, since other work on the machine can only add time. */
static double best_ns(void (*scan)(int64_t)) {
  size_t count = 16;
  double best;
  while ((best = timed(scan, count)) < LEAST_BATCH_NS) count *= 2;
  for (int batch = 1; batch < BATCHES; batch++) {
    const double time = timed(scan, count);
    best = time < best ? time : best;
  }
  return best / (double)count;
}

static void no_scan(int64_t time) { (void)time; }

int main(int argc, char **argv) {
  uint64_t hash = 0;
  double whole;
  require(argc == 4, "these arguments");
  subject_start();
  read_names(argv[1]);
  read_scans(argv[3]);
  for (int scan = 0; scan < CHECKED_SCANS; scan++) {
    play(subject_scan, 1);
    for (size_t i = strtoul(argv[2], NULL, 10); i < place_count; i++) {
      uint64_t bits = 0;
      memcpy(&bits, places[i].address, places[i].bytes);
      hash = (hash ^ hash >> 32 ^ (bits & mask_of(&places[i])) >> places[i].shift) * 1099511628211u + 1;
    }
  }
  whole = best_ns(subject_scan);
  printf("%016" PRIx64 " %f\n", hash, whole - best_ns(no_scan));
  return 0;
}
