package org.scanless.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.source.Program;
import org.scanless.model.source.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code scanless} command. */
@Command(
    name = "scanless",
    description = "Analyses PLC programs, and compiles them into blocks that run only on a change.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Version.class,
    subcommands = {
      BuildCommand.class,
      CheckCommand.class,
      ExplainCommand.class,
      SimulateCommand.class,
      VerifyCommand.class,
      DiffCommand.class,
      InitCommand.class
    },
    footerHeading = "%nExit status:%n",
    footer =
        "  0 done, 1 the answer is no, 2 bad input or usage, 3 a bug in scanless,%n  4 a proof could not decide")
public final class Main {
  static final int DONE = 0;
  static final int ANSWER_IS_NO = 1;
  static final int BAD_INPUT = 2;
  static final int BUG = 3;
  static final int UNDECIDED = 4;

  /** Nesting limits bound all recursion; this leaves them a wide margin. */
  static final long STACK_BYTES = 512L << 20;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    System.exit(run(console(FileDescriptor.out), console(FileDescriptor.err), args));
  }

  /** Runs one command and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) throws InterruptedException {
    int[] status = {BUG};
    Thread worker =
        new Thread(null, () -> status[0] = execute(out, err, args), "scanless", STACK_BYTES);
    worker.setUncaughtExceptionHandler((thread, failure) -> status[0] = report(failure, err));
    worker.start();
    worker.join();
    if (out.checkError() && status[0] == DONE) {
      status[0] =
          report(
              CliCode.cannotWrite("standard output", "the disk is full or the pipe was closed"),
              err);
    }
    err.flush();
    return status[0];
  }

  private static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new CommandLine(new Main())
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::misuse)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
        .execute(args);
  }

  private static int misuse(CommandLine.ParameterException mistake, String[] args) {
    CommandLine command = mistake.getCommandLine();
    if (args.length == 0) {
      command.usage(command.getErr());
      return BAD_INPUT;
    }
    command.getErr().println("scanless: error: " + mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof InputException refusal) {
      print(refusal.diagnostics(), err);
      return BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      print(
          List.of(
              CliCode.OUT_OF_MEMORY.at(
                  Origin.NONE,
                  "this program needs more memory than Java was given",
                  "raise the limit, as in JAVA_OPTS=-Xmx4g")),
          err);
      return BAD_INPUT;
    }
    err.print("scanless: internal error. This is a bug; please report it with the input.\n");
    failure.printStackTrace(err);
    return BUG;
  }

  static void print(List<Diagnostic> diagnostics, PrintWriter to) {
    diagnostics.forEach(diagnostic -> to.print(diagnostic.render() + "\n"));
    to.flush();
  }

  static String dialectLine(Program program) {
    Provenance read = program.provenance();
    return read.file()
        + ": read in dialect "
        + program.dialect()
        + " ("
        + read.dialectReason()
        + ")\n";
  }

  private static PrintWriter console(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }
}
