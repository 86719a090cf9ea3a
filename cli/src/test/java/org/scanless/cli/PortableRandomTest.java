package org.scanless.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scanless.codegen.BackEndCode;
import org.scanless.codegen.portable.PortableProgram;
import org.scanless.edfg.graph.Graph;
import org.scanless.importers.ImportOptions;
import org.scanless.importers.Importer;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.role.Names;
import org.scanless.model.role.RoleOptions;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Program;
import org.scanless.model.source.Workload;
import org.scanless.partitioner.ChangeRates;
import org.scanless.partitioner.target.Target;
import org.scanless.pipeline.Pipeline;
import org.scanless.verifier.sim.Memory;
import org.scanless.verifier.sim.SourceMachine;
import org.scanless.verifier.sim.Timers;
import org.scanless.verifier.trace.Replay;
import org.scanless.verifier.trace.Trace;

/** Each portable file of a random program, imported under each dialect, behaves as that program. */
class PortableRandomTest {
  /** Raise it with -Dscanless.seeds=N for a longer search. */
  private static final int SEEDS = Integer.getInteger("scanless.seeds", 24);

  /** Stores are so dear that nearly every block gets a test for changes. */
  static final Target EAGER =
      new Target(
          "eager",
          64,
          64,
          4,
          Map.of(
              Workload.Kind.LOGIC,
              1L,
              Workload.Kind.JUMP,
              1L,
              Workload.Kind.FUNCTION,
              1L,
              Workload.Kind.STORE,
              50L,
              Workload.Kind.TIMER,
              50L),
          0,
          Target.CostBasis.NOMINAL);

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ladderBehavesAlikeInEveryFileAndDialect(int seed) {
    Random random = random(seed);
    String project = RandomLadder.draw(random);
    Program program = load("random.xml", project, seed % 3 == 0 ? Dialect.IEC : Dialect.OPENPLC);
    RoleOptions options =
        new RoleOptions(List.of(), List.of(), List.of(), List.of(), List.of("Out1", "Mark2"));
    Trial trial = Trial.of(program, Roles.of(program, options), random);
    PortableProgram portable = compile(trial, seed % 4 != 0);
    PortableProgram.File xml = portable.xml(project);
    assertFalse(xml.text().contains("<LD>"), () -> xml.warnings().toString());
    agree(trial, portable.il(), portable.st(), xml);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void textBehavesAlikeInEveryFileAndDialect(int seed) {
    Random random = random(seed);
    Program program = load("random.st", RandomText.write(random), Dialect.values()[seed % 3]);
    RoleOptions options =
        new RoleOptions(
            List.of(), List.of(), List.of(), List.of("row"), List.of("vINT3", "vBOOL4"));
    Trial trial = Trial.of(program, Roles.of(program, options), random);
    PortableProgram portable = compile(trial, seed % 2 == 0);
    agree(trial, portable.il(), portable.st());
  }

  @Test
  void theRandomLaddersDoGetTests() {
    long tested =
        IntStream.range(0, 10)
            .filter(
                seed -> {
                  Program program =
                      load("random.xml", RandomLadder.draw(random(seed)), Dialect.IEC);
                  Trial trial =
                      Trial.of(program, Roles.of(program, RoleOptions.NONE), random(seed));
                  return compile(trial, true).st().text().contains("OR Trigger0");
                })
            .count();
    assertTrue(tested >= 8, tested + " of 10");
  }

  static PortableProgram compile(Trial trial, boolean eager) {
    Graph graph = Pipeline.optimized(trial.program(), trial.roles());
    ChangeRates still = new ChangeRates(new long[trial.program().variables().size()], 1000);
    return new PortableProgram(
        graph, eager ? EAGER : Target.G64, eager ? still : ChangeRates.UNKNOWN, false);
  }

  /** A file that warns of a zero preset runs with the timers of the source's dialect. */
  static void agree(Trial trial, PortableProgram.File... files) {
    Program source = trial.program();
    List<Names.Match> watched =
        trial.roles().all(Roles.Role.KEPT).stream()
            .map(id -> new Names.Match(id, trial.roles().names().of(id)))
            .toList();
    List<Trace.Row> expected =
        Replay.run(source, new SourceMachine(source), trial.inputs(), watched).rows();
    for (PortableProgram.File file : files) {
      boolean zeroPreset =
          file.warnings().stream().anyMatch(warning -> warning.code() == BackEndCode.ZERO_PRESET);
      for (Dialect dialect : Dialect.values()) {
        Program again = load("program", file.text(), dialect);
        Names names = new Names(again);
        Function<List<Names.Match>, List<Names.Match>> found =
            all ->
                all.stream()
                    .map(
                        match ->
                            names.find(
                                names.has(match.label()) ? match.label() : flat(match.label()),
                                "column",
                                Origin.NONE))
                    .toList();
        Memory memory = Memory.of(again, address -> {});
        Timers timers = new Timers(again, zeroPreset ? source.dialect() : dialect);
        Trace inputs = new Trace(found.apply(trial.inputs().columns()), trial.inputs().rows());
        List<Trace.Row> actual =
            Replay.run(
                    again, new SourceMachine(again, memory, timers), inputs, found.apply(watched))
                .rows();
        for (int scan = 0; scan < expected.size(); scan++) {
          for (int i = 0; i < watched.size(); i++) {
            String where = watched.get(i).label() + " in scan " + scan + " under " + dialect;
            assertEquals(
                expected.get(scan).values().get(i),
                actual.get(scan).values().get(i),
                () -> where + " of\n" + file.text());
          }
        }
      }
    }
  }

  /** The name of a block's member, once the block is written out. */
  private static String flat(String path) {
    return path.replaceAll("\\W+", "_");
  }

  static Program load(String name, String text, Dialect dialect) {
    return Importer.loadText(
        name, text, new ImportOptions(Optional.of(dialect), Optional.empty(), List.of()));
  }

  /** Neighbouring seeds start java.util.Random alike, so they are spread first. */
  static Random random(int seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }
}
