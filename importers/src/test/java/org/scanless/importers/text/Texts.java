package org.scanless.importers.text;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scanless.importers.ImportOptions;
import org.scanless.importers.Importer;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Severity;
import org.scanless.model.source.Dialect;
import org.scanless.model.source.Program;
import org.scanless.model.source.Stmt;
import org.scanless.model.source.Variable;

/** Loads programs from text, for tests. */
final class Texts {
  private Texts() {}

  static Program load(String text) {
    return load(Dialect.IEC, text);
  }

  static Program load(Dialect dialect, String text) {
    return Importer.loadText(
        "test.st", text, new ImportOptions(Optional.of(dialect), Optional.empty(), List.of()));
  }

  /** A program whose body starts in line 2. A slash between spaces ends a line. */
  static String program(String variables, String body) {
    return "PROGRAM Main VAR "
        + variables
        + " END_VAR\n"
        + body.replace(" / ", "\n")
        + "\nEND_PROGRAM\n";
  }

  static List<Diagnostic> errors(Runnable load) {
    return assertThrows(InputException.class, load::run).diagnostics().stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .toList();
  }

  static List<Diagnostic> errors(String text) {
    return errors(() -> load(text));
  }

  /** Each code once, between spaces. */
  static String codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(found -> found.code().id())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  static List<Stmt> body(Program program) {
    return program.runs().get(0).call().callee().body();
  }

  static Variable variable(Program program, String name) {
    return program.variables().stream()
        .filter(variable -> variable.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
