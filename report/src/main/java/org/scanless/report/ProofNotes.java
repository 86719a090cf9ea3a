package org.scanless.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanless.codegen.engine.master.MasterFiles;
import org.scanless.model.diagnostic.Wording;
import org.scanless.report.output.json.JsonOut;
import org.scanless.verifier.folder.Verification;
import org.scanless.verifier.proof.Outcome;
import org.scanless.verifier.proof.Status;

/** What a build's proof showed, in the words of the summary, the page and analysis.json. */
public final class ProofNotes {
  private static final String NOT_RUN = "not-run";

  private final Optional<Verification> proof;
  private final Labels labels;

  public ProofNotes(Build build) {
    this.proof = build.proof();
    this.labels = new Labels(build);
  }

  private String status() {
    return proof.map(result -> result.status().toString()).orElse(NOT_RUN);
  }

  private List<String> assumptions() {
    return proof.map(Verification::assumptions).orElse(List.of()).stream()
        .map(labels::message)
        .toList();
  }

  private Set<Map.Entry<String, Outcome>> parts() {
    return proof.map(Verification::outcomes).orElse(Map.of()).entrySet();
  }

  private List<String> open(Outcome outcome) {
    return outcome.open().stream().map(labels::message).toList();
  }

  public String summary() {
    if (proof.isEmpty()) {
      return "not run: nothing is proved about the files written";
    }
    int assumed = assumptions().size();
    return Stream.of(Status.UNKNOWN, Status.PROVED)
            .filter(status -> !proof.get().parts(status).isEmpty())
            .map(status -> status + ": " + String.join(", ", proof.get().parts(status)))
            .collect(Collectors.joining("; "))
        + (proof.get().assumptions().contains(MasterFiles.NOT_PROVED)
            ? "; not proved: " + MasterFiles.PATH
            : "")
        + (assumed == 0 ? "" : "; analysis.json lists " + Wording.count(assumed, "assumption"));
  }

  public JsonOut json() {
    return new JsonOut()
        .with("status", status())
        .with(
            "parts",
            parts().stream()
                .map(
                    part ->
                        new JsonOut()
                            .with("path", part.getKey())
                            .with("status", part.getValue().status().toString())
                            .with("variables", part.getValue().compared())
                            .with("open", open(part.getValue()).stream())))
        .with("assumptions", assumptions().stream());
  }

  public Map<String, Object> page() {
    List<Map<String, String>> parts =
        parts().stream()
            .map(
                part ->
                    Map.of(
                        "path", part.getKey(),
                        "status", part.getValue().status().toString(),
                        "open", String.join("; ", open(part.getValue()))))
            .toList();
    return Map.of(
        "status", status().replace('-', ' '), "parts", parts, "assumptions", assumptions());
  }
}
