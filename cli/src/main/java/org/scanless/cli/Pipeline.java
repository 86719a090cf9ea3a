package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;
import org.scanless.report.AnalysisJson;
import org.scanless.report.Build;
import org.scanless.report.ReportFiles;
import org.scanless.report.ResponseTimes;
import org.scanless.report.Summary;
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
      Optional<Proofs> proofs) {
    /** A build without a proof. */
    Request(
        Target target,
        boolean cyclic,
        ChangeRates rates,
        HardwareOptions hardware,
        Set<Output> named,
        SortedMap<String, String> options) {
      this(target, cyclic, rates, hardware, named, options, Optional.empty());
    }
  }

  /** A finished build, and each file's text by its path in the folder. */
  record Result(
      Build build,
      ResponseTimes times,
      SortedMap<String, String> files,
      Map<String, String> remarks) {
    List<String> summary(Path folder) {
      return Summary.lines(build, times, remarks, folder.toString(), files.keySet());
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
    GuardConfig guard = request.hardware().guard(schedule);
    EnginePlan engine = request.hardware().engine(supports, target);
    BackEnds made =
        new BackEnds(
            new Compiled(supports, schedule, guard, engine, request.rates(), request.cyclic()),
            request.hardware(),
            request.named());

    List<Diagnostic> diagnostics = diagnostics(graph);
    diagnostics.addAll(made.warnings);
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
    ResponseTimes times = ResponseTimes.of(build);
    SortedMap<String, String> files = new TreeMap<>(made.files);
    if (made.emitted.contains(Output.REPORT.toString())) {
      files.putAll(ReportFiles.of(build, times));
    }
    files.put("analysis.json", AnalysisJson.print(build, times, Checksums.of(files)));
    return new Result(build, times, files, made.summary);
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
