static void note_texts(program_state *plc) {
  size_t i;
  for (i = 0; i < sizeof texts / sizeof *texts; i++) {
    if (!plc_equal_t(plc->text + texts[i].seen, plc->text + texts[i].at)) {
      plc_text_copy(plc->text + texts[i].seen, plc->text + texts[i].at);
      mark_readers(plc, FIRST_TEXT + i);
    }
  }
}
