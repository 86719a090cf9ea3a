package org.scanless.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanless.pipeline.Pipeline;
import org.scanless.pipeline.files.Leftovers;
import org.scanless.report.output.Summary;

/** A build whose files have been written. The folder's {@code analysis.json} has its figures. */
public final class BuildResult {
  private final List<String> files;
  private final List<Message> messages;
  private final List<String> summary;
  private final Optional<Proof.Status> proofStatus;
  private final boolean deadlineMissed;

  BuildResult(Pipeline.Result result, Path folder) {
    this.files = List.copyOf(result.files().keySet());
    this.messages =
        Message.of(
            Stream.concat(
                    result.build().diagnostics().stream(),
                    Leftovers.in(folder, result.files().keySet()).stream())
                .toList());
    this.summary =
        Summary.lines(result.build(), result.times(), result.remarks(), folder.toString(), files);
    this.proofStatus = result.build().proof().map(proof -> Proof.Status.of(proof.status()));
    this.deadlineMissed = result.deadlineMissed();
  }

  /** {@return the files by their paths in the folder, with {@code /} between the parts} */
  public List<String> files() {
    return files;
  }

  /** {@return the warnings and notes, with the findings if a report or waivers were asked for} */
  public List<Message> messages() {
    return messages;
  }

  /** {@return the lines that {@code scanless build} prints} */
  public List<String> summary() {
    return summary;
  }

  /** {@return the worst result among the files that can be proved; empty if no proof was run} */
  public Optional<Proof.Status> proofStatus() {
    return proofStatus;
  }

  /** {@return whether a deadline of the timing sheet is missed} */
  public boolean deadlineMissed() {
    return deadlineMissed;
  }
}
