package org.scanless.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Task;
import org.scanless.model.value.Value;
import org.scanless.partitioner.target.Target;
import org.scanless.report.deadline.ForcingProver;
import org.scanless.report.deadline.Guarantee;
import org.scanless.report.path.Direction;
import org.scanless.report.path.SignalPaths;
import org.scanless.report.response.ResponseTimes;
import org.scanless.report.sheet.SheetReader;
import org.scanless.verifier.proof.Limits;
import org.scanless.verifier.sim.Machine;
import org.scanless.verifier.sim.SourceMachine;

/** A proved deadline holds on the source interpreter, from any state and whatever else changes. */
class DeadlinePropertyTest {
  private static final int PROGRAMS = Integer.getInteger("scanless.programs", 16);
  private static final long TICK = 10 * Value.MILLISECOND;

  @Test
  void aHeldInputForcesItsOutputWithinTheBound(@TempDir Path folder) throws IOException {
    int direct = 0;
    int later = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Random random = new Random(seed * 7919L);
      String text = RandomLogic.program(random, seed % 2 == 1);
      if (!text.contains("TASK")) {
        continue;
      }
      Build build = Builds.of("random.st", text, Target.G64, "report");
      for (ResponseTimes.Row row : proved(build, folder)) {
        for (int run = 0; run < 40; run++) {
          hold(build, row, random, text);
        }
        direct += row.budget().orElseThrow().extraScans() == 0 ? 1 : 0;
        later += row.budget().orElseThrow().extraScans() > 0 ? 1 : 0;
      }
    }
    System.out.println("COUNTS " + direct + " " + later);
    assertTrue(direct > 0 && later > 0, direct + " in one scan, " + later + " later");
  }

  /** Asks only where a short run finds no escape, since the others cost much and show nothing. */
  private static List<ResponseTimes.Row> proved(Build build, Path folder) throws IOException {
    Roles roles = build.graph().roles();
    Path sheet =
        Files.writeString(
            folder.resolve("timing.csv"), "fact,subject,value\ndeadline,I* -> Q*,9s\n");
    ForcingProver prover = new ForcingProver(build.graph(), Limits.USUAL);
    Guarantee.Prover choosy =
        (input, level, output, response) ->
            looksForced(build, input, level, output, response)
                ? prover.of(input, level, output, response)
                : new Guarantee.Open("not asked");
    return ResponseTimes.of(build, SheetReader.read(sheet, build.program(), roles), choosy)
        .rows()
        .filter(
            row ->
                row.claim()
                    .filter(claim -> claim.guarantee() instanceof Guarantee.Proved)
                    .isPresent())
        .toList();
  }

  private static boolean looksForced(
      Build build, int input, boolean level, int output, boolean response) {
    Run run = new Run(build, new Random(1));
    for (int scan = 0; scan < 30; scan++) {
      run.scan(input, level);
      if (scan >= 24 && run.source.read(output).isTrue() != response) {
        return false;
      }
    }
    return true;
  }

  private static void hold(Build build, ResponseTimes.Row row, Random random, String text) {
    int input = row.path().input().orElseThrow();
    boolean level = row.path().inputEdge() == Direction.RISE;
    Run run = new Run(build, random);
    for (int scan = random.nextInt(20); scan > 0; scan--) {
      run.scan(input, random.nextInt(4) == 0 == level);
    }
    // The change just misses a scan, so the first that reads it starts a tick later.
    long allowed = (row.cyclic().orElseThrow() - row.budget().orElseThrow().logic()) / TICK;
    for (int scan = 1; scan < allowed + 8; scan++) {
      run.scan(input, level);
      if (scan >= allowed) {
        assertEquals(
            row.path().outputEdge() == Direction.RISE,
            run.source.read(row.path().output()).isTrue(),
            () -> row + " of\n" + text);
      }
    }
  }

  /** The source, with one input given and the others at random. */
  private static final class Run {
    final Machine source;
    final List<Task> tasks;
    final List<Integer> inputs;
    final Random random;
    long now;

    Run(Build build, Random random) {
      this.source = new SourceMachine(build.program());
      this.tasks = build.program().tasks();
      this.inputs = SignalPaths.inputsOf(build.graph());
      this.random = random;
    }

    void scan(int input, boolean level) {
      inputs.stream()
          .filter(other -> random.nextInt(3) == 0)
          .forEach(other -> source.write(other, Value.of(random.nextBoolean())));
      source.write(input, Value.of(level));
      for (Task task : tasks) {
        task.due().ifPresent(due -> source.write(due, Value.of(now % task.interval() == 0)));
      }
      source.scan(now);
      now += TICK;
    }
  }
}
