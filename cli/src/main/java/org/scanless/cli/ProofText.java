package org.scanless.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanless.model.value.Literals;
import org.scanless.verifier.proof.Counterexample;
import org.scanless.verifier.proof.Status;

/** How the commands word a proof's result. */
final class ProofText {
  private static final int MAX_DIFFERENCES = 8;

  private ProofText() {}

  static int exitStatus(Status status) {
    return switch (status) {
      case PROVED -> Main.DONE;
      case REFUTED -> Main.ANSWER_IS_NO;
      case UNKNOWN -> Main.UNDECIDED;
    };
  }

  /** When the machines first differ, and how. {@code first} and {@code second} name them. */
  static List<String> differences(Counterexample found, String first, String second) {
    String when =
        "in scan "
            + found.scans()
            + ", at "
            + Literals.milliseconds(found.inputs().rows().get(found.scans() - 1).time())
            + " ms, ";
    return found.differences().stream()
        .limit(MAX_DIFFERENCES)
        .map(
            each ->
                when
                    + each.name()
                    + " is "
                    + each.first()
                    + " in "
                    + first
                    + " but "
                    + each.second()
                    + " in "
                    + second)
        .toList();
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A user's text cannot control the terminal. */
  static void print(PrintWriter out, String line) {
    out.print(line.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + "\n");
  }

  /** Writes a trace to a file or, without one, prints it. */
  static void trace(
      PrintWriter out, String csv, @Nullable Path file, List<Path> read, String heading) {
    if (file == null) {
      print(out, heading + ":");
      csv.lines().forEach(line -> print(out, line));
    } else {
      OutputFolder.writeFile(file, csv, read);
      print(out, heading + ": " + file);
    }
  }
}
