static PLC_APART void ring_alarms(program_state *plc) {
  do {
    const uint32_t timer = plc->alarm[1].timer;
    mark_readers(plc, FIRST_TIMER + timer);
    plc_cancel_alarm(plc, &plc->timer[timer]);
  } while (plc->alarms != 0 && plc->alarm[1].due <= plc->now);
}
