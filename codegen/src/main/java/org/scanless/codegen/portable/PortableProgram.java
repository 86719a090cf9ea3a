package org.scanless.codegen.portable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanless.codegen.il.IlPrinter;
import org.scanless.codegen.il.RealLiterals;
import org.scanless.codegen.portable.compile.NeutralGraph;
import org.scanless.codegen.portable.compile.ProgramPart;
import org.scanless.codegen.portable.compile.Regions;
import org.scanless.codegen.portable.compile.SingleInstance;
import org.scanless.codegen.portable.text.TextProject;
import org.scanless.codegen.portable.xml.ProjectRewrite;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.role.RoleOptions;
import org.scanless.model.role.Roles;
import org.scanless.model.role.Roles.Role;
import org.scanless.model.source.Accesses;
import org.scanless.model.source.Frame;
import org.scanless.model.source.Program;
import org.scanless.partitioner.ChangeRates;
import org.scanless.partitioner.Partitioner;
import org.scanless.partitioner.software.SoftwarePartition;
import org.scanless.partitioner.target.Target;

/**
 * A program compiled for a stock PLC, from which program.il, program.st and program.xml are
 * printed.
 */
public final class PortableProgram {
  private final Graph graph;
  private final Target target;
  private final ChangeRates rates;
  private final boolean cyclic;
  private final Regions regions;
  private final List<ProgramPart> parts = new ArrayList<>();
  private @Nullable TextProject text;

  /** With {@code cyclic}, no block gets a test for changes. */
  public PortableProgram(Graph graph, Target target, ChangeRates rates, boolean cyclic) {
    this.graph = graph;
    this.target = target;
    this.rates = rates;
    this.cyclic = cyclic;
    Program program = graph.program();
    this.regions = new Regions(program.variables());
    if (program.runs().size() == 1 && program.runs().get(0).task().due().isEmpty()) {
      int[] all = IntStream.range(0, program.variables().size()).toArray();
      parts.add(part(program.runs().get(0), all, new BitSet(), NeutralGraph.of(graph)));
    } else {
      split(program);
    }
  }

  /** A file's text, what to warn of, and a line for the summary. */
  public record File(String text, List<Diagnostic> warnings, String summary) {}

  /** The cells that one run may read, and may write, ascending. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Use(int[] reads, int[] writes) {}

  /** What one instance reads, the others must keep; what one writes is external to the others. */
  private void split(Program program) {
    int[] readers = new int[program.variables().size()];
    int[] writers = new int[readers.length];
    List<Use> uses = new ArrayList<>();
    for (Program.Run run : program.runs()) {
      Accesses accesses = Accesses.of(List.of(run.call()), Frame.outermost(program));
      Use use =
          new Use(
              accesses.reads().get(0, readers.length).stream().toArray(),
              accesses.writes().get(0, readers.length).stream().toArray());
      Arrays.stream(use.reads()).forEach(cell -> readers[cell]++);
      Arrays.stream(use.writes()).forEach(cell -> writers[cell]++);
      uses.add(use);
    }
    Map<Integer, Integer> timers = program.timersByBase();
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      int[] cells =
          IntStream.concat(Arrays.stream(use.reads()), Arrays.stream(use.writes()))
              .map(regions::of)
              .distinct()
              .sorted()
              .flatMap(regions::cells)
              .toArray();
      IntPredicate readByOthers =
          cell -> readers[cell] > (Arrays.binarySearch(use.reads(), cell) < 0 ? 0 : 1);
      IntPredicate writtenByOthers =
          cell -> writers[cell] > (Arrays.binarySearch(use.writes(), cell) < 0 ? 0 : 1);
      Program slice = SingleInstance.of(program, program.runs().get(i), cells, timers);
      Roles roles = Roles.of(slice, RoleOptions.NONE);
      for (Role role : Role.values()) {
        roles =
            roles
                .without(role, roles.all(role))
                .with(role, where(cells, cell -> graph.roles().is(cell, role)));
      }
      roles =
          roles
              .with(Role.KEPT, where(cells, readByOthers))
              .with(Role.EXTERNAL, where(cells, writtenByOthers));
      BitSet shared = new BitSet();
      where(cells, readByOthers.or(writtenByOthers)).forEach(shared::set);
      parts.add(part(program.runs().get(i), cells, shared, ProgramPart.lower(slice, roles)));
    }
  }

  private static List<Integer> where(int[] addresses, IntPredicate test) {
    return IntStream.range(0, addresses.length)
        .filter(cell -> test.test(addresses[cell]))
        .boxed()
        .toList();
  }

  private ProgramPart part(Program.Run run, int[] addresses, BitSet shared, Graph own) {
    SoftwarePartition.Rates local = (cell, estimate) -> rates.of(addresses[cell], estimate);
    return new ProgramPart(
        run,
        addresses,
        shared,
        own,
        lowered ->
            cyclic
                ? SoftwarePartition.Result.cyclic(Partitioner.cyclic(lowered, target))
                : SoftwarePartition.of(lowered, target, local));
  }

  /** Ask only of a program without opaque code. */
  public File il() {
    return file(text().il());
  }

  /** Ask only of a program without opaque code. */
  public File st() {
    return file(text().st());
  }

  /** Takes the text of the PLCopen project that the program was read from. */
  public File xml(String original) {
    RealLiterals.requireForInitialValues(graph);
    ProjectRewrite rewrite = new ProjectRewrite(original, graph.program(), parts);
    List<Diagnostic> warnings = new ArrayList<>(rewrite.warnings());
    if (!rewrite.replaced().isEmpty()) {
      warnings.addAll(IlPrinter.warnings(graph));
    }
    return new File(
        rewrite.text(),
        warnings,
        rewrite.replaced().isEmpty()
            ? "no body of program.xml could be replaced"
            : summary(rewrite.replaced()));
  }

  private TextProject text() {
    if (text == null) {
      RealLiterals.requireForInitialValues(graph);
      text = new TextProject(graph, regions, parts);
    }
    return text;
  }

  private File file(String content) {
    List<Diagnostic> warnings = new ArrayList<>(text().warnings());
    warnings.addAll(IlPrinter.warnings(graph));
    return new File(content, warnings, summary(parts));
  }

  private String summary(List<ProgramPart> printed) {
    List<SoftwarePartition.Result> results = printed.stream().map(ProgramPart::result).toList();
    long whole = results.stream().mapToLong(SoftwarePartition.Result::cyclic).sum();
    int tested = results.stream().mapToInt(SoftwarePartition.Result::tested).sum();
    if (tested == 0) {
      return String.format(
          Locale.ROOT,
          "the optimized cyclic program, about %,d instructions%s",
          whole,
          cyclic ? "" : "; software change detection would not pay");
    }
    return String.format(
        Locale.ROOT,
        "software change detection in %,d %s; about %,d instructions when idle, %,d if cyclic",
        tested,
        tested == 1 ? "block" : "blocks",
        results.stream().mapToLong(SoftwarePartition.Result::idle).sum(),
        whole);
  }
}
