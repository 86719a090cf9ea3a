package org.scanless.api;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.support.Supports;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.model.diagnostic.Wording;
import org.scanless.model.role.Names;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.Partitioner;
import org.scanless.partitioner.target.Target;
import org.scanless.pipeline.Loaded;
import org.scanless.pipeline.Pipeline;
import org.scanless.verifier.guard.EventMachine;
import org.scanless.verifier.sim.GraphMachine;
import org.scanless.verifier.sim.Machine;
import org.scanless.verifier.sim.SourceMachine;
import org.scanless.verifier.steps.SteppedMachine;
import org.scanless.verifier.trace.Replay;
import org.scanless.verifier.trace.Trace;
import org.scanless.verifier.trace.TraceReader;

/** How to simulate: the options of {@code scanless simulate}. */
public final class SimulationOptions {
  private Mode mode = Mode.SOURCE;
  private List<String> watch = List.of();
  private Optional<Consumer<String>> steps = Optional.empty();

  /** Which form of the program runs. All give the same trace. */
  public enum Mode {
    /** The program as written. */
    SOURCE,
    /** The optimized graph. */
    GRAPH,
    /** The guarded blocks, on a model of the guard unit. */
    EVENTS
  }

  /** The defaults. */
  public SimulationOptions() {}

  /**
   * Chooses what runs.
   *
   * @param mode {@link Mode#SOURCE} by default
   * @return these options
   */
  public SimulationOptions mode(Mode mode) {
    this.mode = requireNonNull(mode);
    return this;
  }

  /**
   * Records these variables in place of the outputs.
   *
   * @param names names or patterns
   * @return these options
   */
  public SimulationOptions watch(List<String> names) {
    this.watch = List.copyOf(names);
    return this;
  }

  /**
   * Tells for each scan what ran and what it changed.
   *
   * @param lines is given each line as it arises, on a thread other than the caller's
   * @return these options
   */
  public SimulationOptions steps(Consumer<String> lines) {
    this.steps = Optional.of(lines);
    return this;
  }

  Trace run(Loaded source, Path file) {
    Program program = source.program();
    source.progress().stage("reading " + file);
    Trace inputs = TraceReader.read(file, program, source.roles().names());
    List<Names.Match> watched = watched(source.roles());
    Roles roles =
        source
            .roles()
            .with(Roles.Role.EXTERNAL, inputs.variables())
            .with(Roles.Role.KEPT, watched.stream().map(Names.Match::variable).toList());
    source.progress().stage("simulating " + Wording.count(inputs.rows().size(), "scan"));
    return Replay.run(program, machine(program, roles, source.target()), inputs, watched);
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
      case SOURCE ->
          steps
              .map(lines -> SteppedMachine.ofSource(program, roles.names(), lines))
              .orElseGet(() -> new SourceMachine(program));
      case GRAPH -> {
        Graph graph = Pipeline.optimized(program, roles);
        yield steps
            .map(lines -> SteppedMachine.ofGraph(graph, lines))
            .orElseGet(() -> new GraphMachine(graph));
      }
      case EVENTS -> {
        GuardConfig blocks =
            GuardConfig.of(
                Partitioner.guarded(Supports.of(Pipeline.optimized(program, roles)), target));
        yield steps
            .map(lines -> SteppedMachine.ofBlocks(blocks, lines))
            .orElseGet(() -> new EventMachine(blocks));
      }
    };
  }
}
