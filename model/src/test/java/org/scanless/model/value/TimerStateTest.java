package org.scanless.model.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standard's timing diagrams, one call every time unit. */
class TimerStateTest {
  @ParameterizedTest
  @CsvSource({
    "TON, true,  2, 0111101100, 0001100000, 0012200100",
    "TOF, true,  2, 0100001011, 0111001111, 0001220000",
    "TP,  true,  2, 0111101000, 0110001100, 0012200100",
    "TP,  true,  3, 0101010000, 0111011100, 0012001200",
    "TON, true,  0, 0110, 0110, 0000",
    "TON, false, 0, 0110, 0010, 0000",
    "TP,  true,  0, 0110, 0000, 0000",
    "TP,  false, 0, 0110, 0100, 0000"
  })
  void followsTheDiagram(
      TimerKind kind, boolean atStart, long preset, String in, String q, String et) {
    TimerState state = TimerState.RESET;
    StringBuilder outputs = new StringBuilder();
    StringBuilder elapsed = new StringBuilder();
    for (int now = 0; now < in.length(); now++) {
      state = state.call(kind, atStart, in.charAt(now) == '1', preset, now);
      outputs.append(state.output() ? 1 : 0);
      elapsed.append(state.elapsed());
    }
    assertEquals(q + " " + et, outputs + " " + elapsed);
  }
}
