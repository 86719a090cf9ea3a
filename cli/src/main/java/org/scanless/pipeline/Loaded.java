package org.scanless.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.partitioner.target.Target;

/** A program that has been read: where every job starts. */
public record Loaded(Program program, Roles roles, Target target, Reading reading) {

  public Progress progress() {
    return reading.progress();
  }

  /** The files that no job may replace: those of the program and the target, and these. */
  public List<Path> filesRead(List<Path> more) {
    List<Path> files = new ArrayList<>(more);
    program.provenance().files().forEach(file -> files.add(Path.of(file.path())));
    reading.targetFile().ifPresent(files::add);
    return files;
  }
}
