package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanless.codegen.engine.EngineMapper;
import org.scanless.codegen.engine.EnginePlan;
import org.scanless.edfg.support.Supports;
import org.scanless.guardconfig.memory.MemoryFormat;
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

  @Option(
      names = "--mem-format",
      split = ",",
      paramLabel = "FORMAT",
      description = "Write each memory as coe, mif, ihex or ihex-bytes too. hex is always written.")
  private List<String> memoryFormats = new ArrayList<>();

  @Option(
      names = "--address-map",
      paramLabel = "FILE",
      description = "Keep the addresses of an earlier guard-config.xml.")
  private @Nullable Path addressMap;

  @Option(
      names = "--bench-inputs",
      paramLabel = "IN.csv",
      description =
          "The trace that the test benches of --emit rtl replay. Default: a generated one.")
  private @Nullable Path benchInputs;

  EnginePlan engine(Supports supports, Target target, List<Integer> urgent) {
    return EngineMapper.map(supports, target, fast, urgent);
  }

  List<MemoryFormat> memoryFormats() {
    return memoryFormats.stream().map(MemoryFormat::named).toList();
  }

  Optional<Path> addressMap() {
    return Optional.ofNullable(addressMap);
  }

  Optional<Path> benchInputs() {
    return Optional.ofNullable(benchInputs);
  }

  /** The options that were given, for the record. Files go by name, not by path. */
  Map<String, String> given() {
    Map<String, String> given = new TreeMap<>();
    given.put("fast", String.join(",", fast));
    given.put(
        "mem-format",
        memoryFormats().stream().map(String::valueOf).collect(Collectors.joining(",")));
    addressMap().ifPresent(file -> given.putAll(Checksums.recorded("address-map", file)));
    benchInputs().ifPresent(file -> given.putAll(Checksums.recorded("bench-inputs", file)));
    return given;
  }

  /**
   * The files that a build must not replace. The address map may be: its successor keeps its
   * addresses.
   */
  List<Path> filesRead() {
    return benchInputs().stream().toList();
  }
}
