static inline void mark_readers(program_state *plc, size_t source) {
  do {
    const program_mark *const where = &marks[source];
    plc->dirty[where->word] |= where->blocks;
    plc->summary[DIRTY_WORDS <= 32 ? 0 : where->word / 32] |= where->summary;
    source = where->next;
  } while (source != 0);
}
