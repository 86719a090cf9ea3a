package org.scanless.importers.chart;

import java.util.List;
import java.util.Set;

/**
 * The SFC settings of a CODESYS chart.
 *
 * @param flags those of {@link #MODELLED} that are switched on
 * @param activeOnly whether a named transition is worked out only while its steps are active
 */
public record Settings(Set<String> flags, boolean activeOnly) {
  public static final Settings NONE = new Settings(Set.of(), false);

  static final String INIT = "SFCInit";
  static final String RESET = "SFCReset";
  static final String PAUSE = "SFCPause";

  public static final List<String> MODELLED = List.of(INIT, RESET, PAUSE);
}
