package org.scanless.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.scanless.codegen.engine.EngineMapper;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.support.Supports;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.NearMiss;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.role.Names;
import org.scanless.model.role.RoleCode;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.model.source.Variable;
import org.scanless.partitioner.Partitioner;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;
import org.scanless.report.Build;
import org.scanless.report.explain.Dot;
import org.scanless.report.explain.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless explain}. */
@Command(
    name = "explain",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Say what drives a variable, what wakes it, and how fast it responds.",
    footerHeading = "%nExample:%n",
    footer = "  scanless explain samples/motor-starter.xml Motor")
final class ExplainCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    DOT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "PROGRAM", description = "PLCopen XML, IL or ST text.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "VARIABLE", description = "A name or an address.")
  private String name = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), or dot for its graph in the language of Graphviz.")
  private Format format = Format.TEXT;

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    Target target = options.target();
    Program program = options.load(file);
    Roles roles = options.roles(program);
    int variable = find(program, roles.names());
    Graph graph = Pipeline.optimized(program, Explanation.watching(roles, variable));
    PrintWriter err = spec.commandLine().getErr();
    Main.print(program.warnings(), err);
    Main.print(graph.source().warnings(), err);
    err.print(Main.dialectLine(program));
    err.flush();
    PrintWriter out = spec.commandLine().getOut();
    if (format == Format.DOT) {
      out.print(Dot.of(graph, variable));
    } else {
      Graph named = Pipeline.optimized(program, Explanation.naming(program, roles, variable));
      out.print(Explanation.of(plan(graph, target), named, roles, variable));
    }
    out.flush();
    return Main.DONE;
  }

  /** A block, an array or a structure is not one value, so the user has to pick a part. */
  private int find(Program program, Names names) {
    String whole = name.toUpperCase(Locale.ROOT);
    List<String> parts = new ArrayList<>();
    for (int id = 0; id < program.variables().size() && !names.has(name); id++) {
      Variable cell = program.variables().get(id);
      String path = cell.name().toUpperCase(Locale.ROOT);
      if (!cell.is(Variable.Trait.HIDDEN)
          && (path.startsWith(whole + ".") || path.startsWith(whole + "["))) {
        parts.add(names.of(id));
      }
    }
    if (!parts.isEmpty()) {
      throw new InputException(
          RoleCode.AMBIGUOUS_NAME.at(
              Origin.NONE,
              "'" + name + "' has " + parts.size() + " parts, and explain takes one",
              "write one of " + NearMiss.some(parts)));
    }
    return names.find(name, "the argument", Origin.NONE).variable();
  }

  /** What a default build decides, without its files. */
  private static Build plan(Graph graph, Target target) {
    Supports supports = Supports.of(graph);
    Schedule schedule = Partitioner.guarded(supports, target);
    return new Build(
        Version.number(),
        new TreeMap<>(),
        supports,
        schedule,
        Optional.of(GuardConfig.of(schedule)),
        EngineMapper.map(supports, target, List.of()),
        List.of(),
        new TreeSet<>(graph.source().opaque().isEmpty() ? Set.of("guard", "engine") : Set.of()));
  }
}
