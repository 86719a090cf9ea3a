package org.scanless.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanless.edfg.support.Supports;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.model.role.Names;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.Partitioner;
import org.scanless.partitioner.target.Target;
import org.scanless.verifier.guard.EventMachine;
import org.scanless.verifier.sim.GraphMachine;
import org.scanless.verifier.sim.Machine;
import org.scanless.verifier.sim.SourceMachine;
import org.scanless.verifier.trace.Replay;
import org.scanless.verifier.trace.Trace;
import org.scanless.verifier.trace.TraceCsv;
import org.scanless.verifier.trace.TraceReader;
import org.scanless.verifier.trace.TraceVcd;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless simulate}. */
@Command(
    name = "simulate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Run a program on a trace of inputs, one scan a row, and print its outputs.",
    footerHeading = "%nExample:%n",
    footer = "  scanless simulate samples/conveyor.xml --inputs samples/conveyor.inputs.csv")
final class SimulateCommand implements Callable<Integer> {
  private enum Mode {
    SOURCE,
    GRAPH,
    EVENTS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROGRAM",
      description = "PLCopen XML, IL or ST text, or a folder with plc.xml.")
  private Path file = Path.of("");

  @Option(
      names = "--inputs",
      required = true,
      paramLabel = "IN.csv",
      description = "A trace with the header time_ms,NAME,...")
  private Path inputs = Path.of("");

  @Option(
      names = "--run",
      paramLabel = "MODE",
      description = "source (default): as written; graph: optimized; events: guarded blocks.")
  private Mode mode = Mode.SOURCE;

  @Option(
      names = "--watch",
      split = ProgramOptions.COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "Print these in place of the outputs.")
  private List<String> watch = new ArrayList<>();

  @Option(
      names = "-o",
      paramLabel = "OUT.csv|OUT.vcd",
      description = "Default: CSV on standard output.")
  private @Nullable Path output;

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Target target = options.target();
    Program program = options.load(file);
    Roles roles = options.roles(program);
    Main.print(program.warnings(), err);
    Main.print(roles.notes(), err);
    err.print(Main.dialectLine(program));

    Trace trace = TraceReader.read(inputs, program, roles.names());
    List<Names.Match> watched = watched(roles);
    Roles simulated =
        roles
            .with(Roles.Role.EXTERNAL, trace.variables())
            .with(Roles.Role.KEPT, watched.stream().map(Names.Match::variable).toList());
    write(Replay.run(program, machine(program, simulated, target), trace, watched), program);
    return Main.DONE;
  }

  private List<Names.Match> watched(Roles roles) {
    Names names = roles.names();
    return watch.isEmpty()
        ? roles.all(Roles.Role.OUTPUT).stream()
            .map(id -> new Names.Match(id, names.of(id)))
            .toList()
        : watch.stream().flatMap(pattern -> names.select(pattern, "--watch").stream()).toList();
  }

  private Machine machine(Program program, Roles roles, Target target) {
    return switch (mode) {
      case SOURCE -> new SourceMachine(program);
      case GRAPH -> new GraphMachine(Pipeline.optimized(program, roles));
      case EVENTS ->
          new EventMachine(
              GuardConfig.of(
                  Partitioner.guarded(Supports.of(Pipeline.optimized(program, roles)), target)));
    };
  }

  private void write(Trace result, Program program) {
    if (output == null) {
      spec.commandLine().getOut().print(TraceCsv.print(result, program));
      return;
    }
    String name = String.valueOf(output.getFileName());
    boolean vcd = name.toLowerCase(Locale.ROOT).endsWith(".vcd");
    List<Path> read = new ArrayList<>(options.filesRead(program));
    read.add(inputs);
    OutputFolder.writeFile(
        output, vcd ? TraceVcd.print(result, program) : TraceCsv.print(result, program), read);
  }
}
