package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scanless.codegen.engine.EngineMapper;
import org.scanless.codegen.engine.EnginePlan;
import org.scanless.edfg.support.Supports;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;
import picocli.CommandLine.Option;

/** The options of {@code build} that shape the hardware's files. */
final class HardwareOptions {
  @Option(
      names = "--fast",
      split = ProgramOptions.COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "OUTPUT",
      description =
          "Move these outputs, or 'all', to the engine even if their logic depends on the scan rate.")
  private List<String> fast = new ArrayList<>();

  GuardConfig guard(Schedule schedule) {
    return GuardConfig.of(schedule);
  }

  EnginePlan engine(Supports supports, Target target) {
    return EngineMapper.map(supports, target, fast);
  }

  /** The options that were given, for the record. Files go by name, not by path. */
  Map<String, String> given() {
    return Map.of("fast", String.join(",", fast));
  }

  /** The files that a build must not replace. */
  List<Path> filesRead() {
    return List.of();
  }
}
