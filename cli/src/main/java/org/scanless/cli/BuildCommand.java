package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.ChangeRates;
import org.scanless.partitioner.target.Target;
import org.scanless.report.finding.FindingCode;
import org.scanless.verifier.trace.Profile;
import org.scanless.verifier.trace.TraceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scanless build}. */
@Command(
    name = "build",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Compile a program into guarded blocks, LUTs, event tables and a report.",
    footerHeading = "%nExample:%n",
    footer = "  scanless build samples/conveyor.xml -o build/conveyor")
final class BuildCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROGRAM",
      description = "PLCopen XML, IL or ST text, or a folder with plc.xml.")
  private Path file = Path.of("");

  @Option(names = "-o", paramLabel = "DIR", description = "Default: build/ and the program's name.")
  private @Nullable Path folder;

  @Option(
      names = "--emit",
      split = ",",
      paramLabel = "NAME",
      description =
          "il, st, xml, c, guard, engine, rtl, report or pdf. Default: all but rtl and pdf.")
  private List<String> emit = new ArrayList<>();

  @Option(names = "--cyclic", description = "Optimize without triggers.")
  private boolean cyclic;

  @Option(
      names = "--profile",
      paramLabel = "TRACE.csv",
      description = "Tune to the change rates of a recording. It never affects behaviour.")
  private @Nullable Path profile;

  @Option(names = "--no-verify", description = "Do not prove the files before they are written.")
  private boolean unverified;

  @Mixin private AuditOptions audit = new AuditOptions();

  @Mixin private ProofOptions proof = new ProofOptions();
  @Mixin private HardwareOptions hardware = new HardwareOptions();

  @Mixin private ProgramOptions options = new ProgramOptions();

  @Override
  public Integer call() {
    Set<Output> named = emit.stream().map(Output::named).collect(Collectors.toSet());
    Proofs prover = new Proofs(options.importing(), proof.limits());
    Optional<Proofs> proofs = unverified ? Optional.empty() : Optional.of(prover);
    Target target = options.target();
    Program program = options.load(file);
    Roles roles = options.roles(program);
    ChangeRates rates =
        profile == null
            ? ChangeRates.UNKNOWN
            : Profile.of(program, TraceReader.read(profile, program, roles.names()));
    Pipeline.Result result =
        Pipeline.build(
            program,
            roles,
            new Pipeline.Request(
                target,
                cyclic,
                rates,
                hardware,
                named,
                given(),
                proofs,
                audit.read(program, roles, proof.limits())));
    List<Path> read = new ArrayList<>(options.filesRead(program));
    read.addAll(hardware.filesRead());
    read.addAll(audit.filesRead());
    if (profile != null) {
      read.add(profile);
    }
    Path destination = folder == null ? defaultFolder() : folder;
    SortedMap<String, byte[]> files = result.bytes();
    OutputFolder.writeBytes(destination, files, read);
    // Findings on the logic are for check and the report; the summary counts them.
    Main.print(
        result.build().diagnostics().stream()
            .filter(found -> !(found.code() instanceof FindingCode))
            .toList(),
        spec.commandLine().getErr());
    Main.print(OutputFolder.leftovers(destination, files.keySet()), spec.commandLine().getErr());
    result
        .summary(destination, files.keySet())
        .forEach(line -> spec.commandLine().getOut().print(line + "\n"));
    return result.deadlineMissed() ? Main.ANSWER_IS_NO : Main.DONE;
  }

  private SortedMap<String, String> given() {
    SortedMap<String, String> given = options.given();
    given.put("emit", String.join(",", emit));
    given.putAll(hardware.given());
    given.putAll(audit.given());
    if (profile != null) {
      given.putAll(Checksums.recorded("profile", profile));
    }
    given.put("cyclic", cyclic ? "true" : "");
    given.put("no-verify", unverified ? "true" : "");
    given.put("budget", proof.given());
    given.values().removeIf(String::isEmpty);
    return given;
  }

  private Path defaultFolder() {
    String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
    return Path.of("build", name.replaceFirst("(?<=[^.])\\.[^.]*$", ""));
  }
}
