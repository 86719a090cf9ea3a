/* The most scans for which the straight path is kept without a trial of the blocks. */
#define LONGEST_STAY 256u

/* While much changes outside, the changes are counted once in so many scans. */
#define COUNT_EVERY 8u

static void mark_first(uint32_t *words, size_t count) {
  memset(words, 0xFF, count / 32 * sizeof *words);
  if (count % 32 != 0) words[count / 32] = (UINT32_C(1) << count % 32) - 1;
}

/* A mark is a bit of `dirty`. A bit of `summary` is set for each word there that holds one. */
static PLC_APART void mark_everything(program_state *plc) {
  mark_first(plc->dirty, BLOCKS);
  mark_first(plc->summary, DIRTY_WORDS);
}

/*
 * Decides the path while `work` is above FAIR_WORK, the cost of a straight scan. Blocks add their
 * costs to it, and each scan takes FAIR_WORK off, so it grows only while events lose. It stays high
 * on the straight path, which keeps no marks and so leaves all blocks dirty.
 */
static PLC_APART bool goes_straight(program_state *plc) {
  if (plc->straight == 0) {
    plc->work -= FAIR_WORK;
    if (plc->work <= 2 * FULL_WORK) return false;
    plc->stay = plc->stay < LONGEST_STAY / 2 ? 2 * plc->stay + 4 : LONGEST_STAY;
    plc->straight = plc->stay;
  } else if (--plc->straight == 0 && is_busy(plc)) {
    plc->straight = COUNT_EVERY;
  }
  if (plc->straight > 1) return true;
  accept_changes(plc);
  if (plc->straight == 1) return true;
  plc->work = 0;
  mark_everything(plc);
  return false;
}

/*
 * Runs the dirty blocks under a word of the summary, in order. A block clears its mark, and returns
 * the later ones of its word. A mark on a block that is already passed waits for the next scan.
 */
static PLC_APART void run_dirty(program_state *plc, size_t group) {
  uint32_t words = plc->summary[group];
  do {
    const size_t word = group * 32 + plc_lowest(words);
    const block_function *const row = &blocks[word * 32];
    uint32_t waiting = plc->dirty[word];
    do waiting = row[plc_lowest(waiting)](plc); while (waiting != 0);
    if (plc->dirty[word] == 0) plc->summary[group] ^= words & (0u - words);
    words = plc->summary[group] & (words ^ (0u - words));
  } while (words != 0);
}
