/* Takes the lowest variable out of the changed bits of a word of the image, and numbers it. */
static inline size_t take_change(size_t word, uint64_t *changed) {
  const unsigned bit = plc_lowest(*changed);
#if WORDS > BOOL_WORDS
  if (word + 1 > BOOL_WORDS) {
    const struct lanes *const lanes = &wide_words[word - BOOL_WORDS];
    *changed &= ~UINT64_C(1) << (bit | ((1u << lanes->log_width) - 1));
    return lanes->first + (bit >> lanes->log_width);
  }
#endif
  *changed &= *changed - 1;
  return word * 64 + bit;
}

static inline void accept_changes(program_state *plc) {
  memcpy(plc->seen, plc->image, sizeof plc->seen);
}

/* Marks the readers of what changed in a word. Returns `allowed`, less the changes; 0 at least. */
static PLC_APART size_t note_changes(program_state *plc, size_t word, size_t allowed) {
  uint64_t changed = plc->image[word] ^ plc->seen[word];
  plc->seen[word] = plc->image[word];
  do {
    mark_readers(plc, take_change(word, &changed));
  } while (--allowed != 0 && changed != 0);
  return allowed;
}

/* Marks the readers of all that was written from outside, unless that is too much to pay. */
static inline bool much_changed(program_state *plc) {
  size_t allowed = MANY_CHANGES + 1, word;
#if defined(__GNUC__) && __GNUC__ >= 8 && !defined(__OPTIMIZE_SIZE__)
#pragma GCC unroll 32
#endif
  for (word = 0; word < WORDS; word++) {
    if (PLC_RARELY(plc->image[word] != plc->seen[word])) {
      allowed = note_changes(plc, word, allowed);
      if (allowed == 0) break;
    }
  }
  if (allowed != 0) return false;
  accept_changes(plc);
  plc->straight = 1;
  plc->work = FULL_WORK;
  return true;
}

/* Whether so much was written from outside that it is too early to leave the straight path. */
static PLC_APART bool is_busy(const program_state *plc) {
  size_t changes = 0, word;
  for (word = 0; word < WORDS; word++) {
    uint64_t changed = plc->image[word] ^ plc->seen[word];
    while (changed != 0) {
      take_change(word, &changed);
      if (++changes > MANY_CHANGES / 2) return true;
    }
  }
  return false;
}
