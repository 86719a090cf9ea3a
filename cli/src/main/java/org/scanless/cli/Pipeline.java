package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.codegen.engine.EnginePlan;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.lower.Lowering;
import org.scanless.edfg.support.LogicMinimizer;
import org.scanless.edfg.support.Supports;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.ChangeRates;
import org.scanless.partitioner.Partitioner;
import org.scanless.partitioner.excess.Excess;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;
import org.scanless.report.AnalysisJson;
import org.scanless.report.Build;
import org.scanless.report.Deadlines;
import org.scanless.report.ReportFiles;
import org.scanless.report.ResponseTimes;
import org.scanless.report.Summary;
import org.scanless.report.deadline.ForcingProver;
import org.scanless.report.finding.Findings;
import org.scanless.verifier.proof.Verification;

/**
 * The stages of a build, from the source model to the text of each file. Only the proof uses the
 * disk.
 */
final class Pipeline {
  private Pipeline() {}

  /**
   * What a user asks of a build.
   *
   * @param named the outputs given by name; if none, all that the program can have
   * @param options all options as given, for the record
   */
  record Request(
      Target target,
      boolean cyclic,
      ChangeRates rates,
      HardwareOptions hardware,
      Set<Output> named,
      SortedMap<String, String> options,
      Optional<Proofs> proofs,
      AuditOptions.Audit audit) {
    /** Whether any of these outputs is to be made. */
    boolean asksFor(Output... any) {
      return Arrays.stream(any).anyMatch((named.isEmpty() ? Output.USUAL : named)::contains);
    }

    /** A build without a proof. */
    Request(
        Target target,
        boolean cyclic,
        ChangeRates rates,
        HardwareOptions hardware,
        Set<Output> named,
        SortedMap<String, String> options) {
      this(
          target,
          cyclic,
          rates,
          hardware,
          named,
          options,
          Optional.empty(),
          AuditOptions.Audit.NONE);
    }
  }

  /**
   * A finished build: each text file by its path in the folder, and likewise any that is not text.
   */
  record Result(
      Build build,
      ResponseTimes times,
      SortedMap<String, String> files,
      SortedMap<String, byte[]> binaries,
      Map<String, String> remarks,
      boolean deadlineMissed) {
    SortedMap<String, byte[]> bytes() {
      SortedMap<String, byte[]> all = OutputFolder.encoded(files);
      all.putAll(binaries);
      return all;
    }

    List<String> summary(Path folder, Set<String> written) {
      return Summary.lines(build, times, remarks, folder.toString(), written);
    }
  }

  static Result build(Program program, Roles roles, Request request) {
    Target target = request.target();
    Graph graph = optimized(program, roles);
    Supports supports = Supports.of(graph);
    Schedule schedule =
        request.cyclic()
            ? Partitioner.cyclic(graph, target)
            : Partitioner.guarded(supports, target, request.rates());
    GuardConfig guard = GuardConfig.of(schedule);
    EnginePlan engine =
        request.asksFor(Output.ENGINE, Output.RTL)
            ? request.hardware().engine(supports, target, request.audit().sheet().urgentOutputs())
            : EnginePlan.unused(roles.all(Roles.Role.OUTPUT));
    BackEnds made =
        new BackEnds(
            new Compiled(supports, schedule, guard, engine, request.rates(), request.cyclic()),
            request.hardware(),
            request.named());

    Optional<Findings> findings =
        request.asksFor(Output.REPORT, Output.PDF) || request.options().containsKey("waivers")
            ? Optional.of(Findings.of(graph, request.audit().waivers()))
            : Optional.empty();
    List<Diagnostic> diagnostics =
        new ArrayList<>(findings.map(Findings::diagnostics).orElseGet(() -> diagnostics(graph)));
    diagnostics.addAll(made.warnings);
    diagnostics.addAll(request.cyclic() ? Excess.warnings(schedule) : List.of());
    Optional<Verification> proof =
        request.proofs().flatMap(proofs -> proofs.ofBuild(made.files, program, roles));
    proof.ifPresent(result -> diagnostics.addAll(Proofs.warnings(result, program)));
    Build build =
        new Build(
            Version.number(),
            request.options(),
            supports,
            schedule,
            request.cyclic() ? Optional.empty() : Optional.of(guard),
            engine,
            diagnostics,
            made.emitted,
            proof);
    return reported(build, made, findings, request.audit());
  }

  /** Judges the deadlines, and adds the files that tell of the others. */
  private static Result reported(
      Build compiled, BackEnds made, Optional<Findings> findings, AuditOptions.Audit audit) {
    ResponseTimes times =
        ResponseTimes.of(
            compiled,
            audit.sheet(),
            new ForcingProver(compiled.supports().graph(), audit.limits()));
    Deadlines deadlines = new Deadlines(compiled, times);
    Build build = compiled.with(deadlines.warnings());
    SortedMap<String, String> files = new TreeMap<>(made.files);
    SortedMap<String, byte[]> binaries = new TreeMap<>();
    files.putAll(deadlines.traces());
    if (made.emitted.contains(Output.REPORT.toString())) {
      files.putAll(ReportFiles.of(build, times, findings.orElseThrow()));
    }
    if (made.emitted.contains(Output.PDF.toString())) {
      binaries.put(ReportFiles.PDF, ReportFiles.pdf(build, times, findings.orElseThrow()));
    }
    SortedMap<String, String> sums = Checksums.of(OutputFolder.encoded(files));
    sums.putAll(Checksums.of(binaries));
    files.put("analysis.json", AnalysisJson.print(build, times, sums));
    return new Result(build, times, files, binaries, made.summary, deadlines.anyMissed());
  }

  /** The graph that every back end starts from. */
  static Graph optimized(Program program, Roles roles) {
    return LogicMinimizer.minimize(Lowering.lower(program, roles));
  }

  /** All that there is to say of a program before any back end runs. */
  static List<Diagnostic> diagnostics(Graph graph) {
    List<Diagnostic> diagnostics = new ArrayList<>(graph.program().warnings());
    diagnostics.addAll(graph.source().warnings());
    diagnostics.addAll(graph.roles().notes());
    return diagnostics;
  }
}
