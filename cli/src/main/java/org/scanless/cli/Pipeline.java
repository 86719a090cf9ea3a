package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.scanless.codegen.BackEndCode;
import org.scanless.codegen.engine.EngineMapper;
import org.scanless.codegen.engine.EnginePlan;
import org.scanless.codegen.il.IlPrinter;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.graph.OpaqueCode;
import org.scanless.edfg.lower.Lowering;
import org.scanless.edfg.support.Supports;
import org.scanless.guardconfig.GuardConfig;
import org.scanless.guardconfig.GuardFiles;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.Partitioner;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;
import org.scanless.report.AnalysisJson;
import org.scanless.report.Build;
import org.scanless.report.ReportFiles;
import org.scanless.report.ResponseTimes;
import org.scanless.report.Summary;

/** The stages of a build, from the source model to the text of each file. It touches no disk. */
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
      List<String> fast,
      Set<Output> named,
      SortedMap<String, String> options) {}

  /** A finished build, and each file's text by its path in the folder. */
  record Result(Build build, ResponseTimes times, SortedMap<String, String> files) {
    List<String> summary(Path folder) {
      return Summary.lines(build, times, folder.toString(), files.keySet());
    }
  }

  static Result build(Program program, Roles roles, Request request) {
    Graph graph = Lowering.lower(program, roles);
    List<Diagnostic> diagnostics = diagnostics(graph);
    Set<Output> outputs = possible(graph, request.named(), diagnostics);
    Supports supports = Supports.of(graph);
    Schedule schedule =
        request.cyclic()
            ? Partitioner.cyclic(graph, request.target())
            : Partitioner.guarded(supports, request.target());
    GuardConfig guard = GuardConfig.of(schedule);
    EnginePlan engine = EngineMapper.map(supports, request.target(), request.fast());

    SortedMap<String, String> files = new TreeMap<>();
    if (outputs.contains(Output.GUARD)) {
      GuardFiles.of(guard).forEach((name, text) -> files.put("guard/" + name, text));
    }
    if (outputs.contains(Output.ENGINE)) {
      engine.files().forEach((name, text) -> files.put("engine/" + name, text));
      diagnostics.addAll(engine.warnings());
    }
    if (!files.isEmpty()) {
      diagnostics.addAll(IlPrinter.warnings(graph));
    }
    SortedSet<String> emitted =
        outputs.stream().map(Output::toString).collect(Collectors.toCollection(TreeSet::new));
    Build build =
        new Build(
            Version.number(),
            request.options(),
            supports,
            schedule,
            request.cyclic() ? Optional.empty() : Optional.of(guard),
            engine,
            diagnostics,
            emitted);
    ResponseTimes times = ResponseTimes.of(build);
    if (outputs.contains(Output.REPORT)) {
      files.putAll(ReportFiles.of(build, times));
    }
    files.put("analysis.json", AnalysisJson.print(build, times, Checksums.of(files)));
    return new Result(build, times, files);
  }

  /** All that there is to say of a program before any back end runs. */
  static List<Diagnostic> diagnostics(Graph graph) {
    List<Diagnostic> diagnostics = new ArrayList<>(graph.program().warnings());
    diagnostics.addAll(graph.source().warnings());
    diagnostics.addAll(graph.roles().notes());
    return diagnostics;
  }

  private static Set<Output> possible(
      Graph graph, Set<Output> named, List<Diagnostic> diagnostics) {
    Set<Output> outputs = named.isEmpty() ? EnumSet.allOf(Output.class) : EnumSet.copyOf(named);
    List<String> code =
        outputs.stream().filter(Output::isCode).map(output -> output + "/").toList();
    if (graph.source().opaque().isEmpty() || code.isEmpty()) {
      return outputs;
    }
    OpaqueCode first = graph.source().opaque().get(0);
    String cause =
        String.join(" and ", code)
            + " cannot be written: no back end can reproduce "
            + first.what();
    if (!named.isEmpty()) {
      diagnostics.add(
          BackEndCode.CANNOT_EMIT.at(
              first.origin(), cause, "ask only for the report, or replace the opaque code"));
      throw new InputException(diagnostics);
    }
    diagnostics.add(
        BackEndCode.OUTPUT_LEFT_OUT.at(
            first.origin(), cause, "replace the opaque code, or supply its body with --library"));
    outputs.removeIf(Output::isCode);
    return outputs;
  }
}
