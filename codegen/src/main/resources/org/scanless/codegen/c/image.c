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

/* Marks the readers of what changed in a word. Returns `changes`, counted on. */
static inline size_t note_changes(program_state *plc, size_t word, size_t changes) {
  uint64_t changed = plc->image[word] ^ plc->seen[word];
  plc->seen[word] = plc->image[word];
  do {
    mark_readers(plc, take_change(word, &changed));
    changes++;
  } while (changed != 0);
  return changes;
}

/* Marks the readers of all that was written from outside, unless that is too much to pay. */
static inline bool much_changed(program_state *plc) {
  const uint64_t *const image = plc->image, *const seen = plc->seen;
  size_t changes = 0, word = 0;
  do {
    for (; word + 4 <= WORDS; word += 4) {
      if (image[word] != seen[word]) break;
      if (image[word + 1] != seen[word + 1]) { word += 1; break; }
      if (image[word + 2] != seen[word + 2]) { word += 2; break; }
      if (image[word + 3] != seen[word + 3]) { word += 3; break; }
    }
    while (word < WORDS && image[word] == seen[word]) word++;
    if (word == WORDS) return false;
    changes = note_changes(plc, word++, changes);
  } while (changes <= MANY_CHANGES);
  memcpy(plc->seen, plc->image, sizeof plc->seen);
  plc->straight = 1;
  return true;
}

/* Counts the changes from outside, as far as that can matter to a straight scan. */
static PLC_APART size_t count_changes(program_state *plc) {
  size_t changes = 0, word;
  for (word = 0; plc->straight == 1 && word < WORDS && changes <= MANY_CHANGES / 2; word++) {
    uint64_t changed = plc->image[word] ^ plc->seen[word];
    for (; changed != 0 && changes <= MANY_CHANGES / 2; changes++) take_change(word, &changed);
  }
  memcpy(plc->seen, plc->image, sizeof plc->seen);
  return changes;
}
