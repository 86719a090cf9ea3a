package org.scanless.model.source;

import java.util.List;

/**
 * What was read, for the summary and the report.
 *
 * @param files the program's file, then any libraries
 * @param dialectReason why this dialect applies, such as "given by --dialect"
 * @param bodies the user's bodies that run
 */
public record Provenance(List<SourceFile> files, String dialectReason, List<Body> bodies) {

  /** A file by the path that the user gave, and the SHA-256 of its bytes in lower-case hex. */
  public record SourceFile(String path, String sha256) {}

  /**
   * A POU or an action.
   *
   * @param language LD, FBD, IL, ST, SFC or CFC
   * @param size networks in a drawing, instructions in IL, statements in ST; 0 if opaque
   * @param diagrams a drawing's networks, as far as a page can show them
   */
  public record Body(String name, String language, int size, List<Diagram> diagrams) {
    public Body(String name, String language, int size) {
      this(name, language, size, List.of());
    }
  }

  public Provenance {
    files = List.copyOf(files);
    bodies = List.copyOf(bodies);
  }

  /** The path of the program's own file. */
  public String file() {
    return files.get(0).path();
  }
}
