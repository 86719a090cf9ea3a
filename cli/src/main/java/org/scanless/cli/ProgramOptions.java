package org.scanless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanless.importers.ImportOptions;
import org.scanless.importers.Importer;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.role.Names;
import org.scanless.model.role.RoleOptions;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Program;
import org.scanless.partitioner.target.Target;
import org.scanless.partitioner.target.TargetFile;
import picocli.CommandLine.Option;

/** The options that say how to read a program; every command takes them. */
final class ProgramOptions {
  /** Parts a list at its commas, except those between the brackets of an array's element. */
  static final String COMMA = ",(?![^\\[\\]]*\\])";

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "iec, openplc or codesys. Default: detected from the file.")
  private @Nullable Dialect dialect;

  @Option(
      names = "--pou",
      paramLabel = "NAME",
      description = "Run this program, block or function alone.")
  private @Nullable String pou;

  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "Declarations or bodies that the program lacks. May be repeated.")
  private List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "NAME|FILE",
      description = "g64 (default), g256, or a target file.")
  private String target = Target.G64.name();

  @Option(
      names = "--input",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "Treat as inputs. Each role option takes names, or patterns such as 'Eye*'.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--output",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "Treat as outputs.")
  private List<String> outputs = new ArrayList<>();

  @Option(
      names = "--internal",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "Treat as neither input nor output.")
  private List<String> internal = new ArrayList<>();

  @Option(
      names = "--keep",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "Never optimize away.")
  private List<String> kept = new ArrayList<>();

  @Option(
      names = "--external",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "May be written from outside between scans.")
  private List<String> external = new ArrayList<>();

  ImportOptions importing() {
    return new ImportOptions(Optional.ofNullable(dialect), Optional.ofNullable(pou), libraries);
  }

  Program load(Path file) {
    return load(file, null);
  }

  /** {@code own} is a dialect for this file alone. */
  Program load(Path file, @Nullable Dialect own) {
    ImportOptions common = importing();
    return Importer.load(
        file,
        new ImportOptions(Optional.ofNullable(own).or(common::dialect), common.pou(), libraries));
  }

  Roles roles(Program program) {
    return Roles.of(program, new RoleOptions(inputs, outputs, internal, kept, external));
  }

  /** The roles of two programs. A name or a pattern need only fit one of them. */
  List<Roles> roles(Program first, Program second) {
    Names firstNames = new Names(first);
    Names secondNames = new Names(second);
    return List.of(roles(first, firstNames, secondNames), roles(second, secondNames, firstNames));
  }

  private Roles roles(Program program, Names own, Names other) {
    UnaryOperator<List<String>> fitting =
        patterns ->
            patterns.stream().filter(each -> selects(own, each) || !selects(other, each)).toList();
    return Roles.of(
        program,
        new RoleOptions(
            fitting.apply(inputs),
            fitting.apply(outputs),
            fitting.apply(internal),
            fitting.apply(kept),
            fitting.apply(external)));
  }

  private static boolean selects(Names names, String pattern) {
    try {
      return !names.select(pattern, "").isEmpty();
    } catch (InputException none) {
      return names.has(pattern);
    }
  }

  Target target() {
    return Target.named(target).orElseGet(() -> TargetFile.read(Path.of(target)));
  }

  /** The files that a command must not replace. */
  List<Path> filesRead(Program program) {
    List<Path> files = new ArrayList<>();
    program.provenance().files().forEach(file -> files.add(Path.of(file.path())));
    targetFile().ifPresent(files::add);
    return files;
  }

  private Optional<Path> targetFile() {
    return Target.named(target).isPresent() ? Optional.empty() : Optional.of(Path.of(target));
  }

  /** The options that were given, for the record. Files go by name, not by path. */
  SortedMap<String, String> given() {
    SortedMap<String, String> given = new TreeMap<>();
    given.put("dialect", Objects.toString(dialect, ""));
    given.put("pou", Objects.toString(pou, ""));
    given.put(
        "library",
        libraries.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(",")));
    given.put("target", String.valueOf(Path.of(target).getFileName()));
    targetFile().ifPresent(file -> given.putAll(Checksums.recorded("target", file)));
    given.put("input", String.join(",", inputs));
    given.put("output", String.join(",", outputs));
    given.put("internal", String.join(",", internal));
    given.put("keep", String.join(",", kept));
    given.put("external", String.join(",", external));
    given.values().removeIf(String::isEmpty);
    return given;
  }
}
