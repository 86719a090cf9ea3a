/* The longest time, in scans, for which a busy program stays on the straight path untested. */
#define LONGEST_STAY 256u

static void mark_first(uint32_t *words, size_t count) {
  memset(words, 0xFF, count / 32 * sizeof *words);
  if (count % 32 != 0) words[count / 32] = (UINT32_C(1) << count % 32) - 1;
}

/* A mark is a bit of `dirty`. A bit of `summary` is set for each word there that may hold one. */
static PLC_APART void mark_everything(program_state *plc) {
  mark_first(plc->dirty, BLOCKS);
  mark_first(plc->summary, DIRTY_WORDS);
}

/* Whether to run straight again. If not, all is dirty: a straight scan keeps no marks. */
static inline bool stays_straight(program_state *plc, size_t changes) {
  if (plc->straight > 1) {
    plc->straight--;
  } else if (changes <= MANY_CHANGES / 2) {
    plc->straight = 0;
    mark_everything(plc);
  }
  return plc->straight != 0;
}

/* Few inputs can keep many blocks busy. If that lasts, go straight, for longer each time. */
static PLC_APART void weigh(program_state *plc, uint32_t ran) {
  plc->excess = plc->excess + ran > FAIR_BLOCKS ? plc->excess + ran - FAIR_BLOCKS : 0;
  if (plc->excess == 0) {
    plc->stay /= 2;
  } else if (plc->excess > 3 * BLOCKS) {
    plc->excess = 0;
    plc->stay = plc->stay < LONGEST_STAY / 2 ? 2 * plc->stay + 4 : LONGEST_STAY;
    plc->straight = plc->stay;
  }
}

/* Runs the dirty blocks in order. A mark on one that is already passed waits for the next scan. */
static inline void run_dirty(program_state *plc) {
  uint32_t ran = 0, words, waiting;
  size_t group;
  for (group = 0; group < (DIRTY_WORDS + 31) / 32; group++) {
    uint32_t later_words = UINT32_MAX;
    while ((words = plc->summary[group] & later_words) != 0) {
      const size_t word = group * 32 + plc_lowest(words);
      for (waiting = plc->dirty[word]; waiting != 0; ran++) {
        const uint32_t later = waiting ^ (0u - waiting);
        plc->dirty[word] ^= waiting & (0u - waiting);
        blocks[word * 32 + plc_lowest(waiting)](plc);
        waiting = plc->dirty[word] & later;
      }
      if (plc->dirty[word] == 0) plc->summary[group] ^= words & (0u - words);
      later_words = words ^ (0u - words);
    }
  }
  if (ran > FAIR_BLOCKS || plc->excess != 0) weigh(plc, ran);
}
