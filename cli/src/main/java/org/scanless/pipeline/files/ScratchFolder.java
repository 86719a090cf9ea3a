package org.scanless.pipeline.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Origin;
import org.scanless.pipeline.PipelineCode;

/** A temporary folder of files. It is deleted when it is closed, or when Java exits. */
public final class ScratchFolder implements AutoCloseable {
  private final ExitHook hook = new ExitHook(this::delete);
  private @Nullable Path folder;
  private boolean deleted;

  /** Makes the folder, with these files by their relative paths. Call it once. */
  public synchronized Path fill(Map<String, byte[]> files) {
    if (deleted) {
      throw PipelineCode.interrupted();
    }
    try {
      folder = Files.createTempDirectory("scanless-");
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.write(path, file.getValue());
      }
      return folder;
    } catch (IOException failure) {
      throw new InputException(
          PipelineCode.CANNOT_WRITE.at(
              Origin.of(System.getProperty("java.io.tmpdir")),
              "the proof cannot write its temporary files here: " + OutputFolder.reason(failure),
              "name another place with JAVA_OPTS=-Djava.io.tmpdir=DIR, or build with --no-verify"));
    }
  }

  @Override
  public void close() {
    delete();
    hook.close();
  }

  private synchronized void delete() {
    deleted = true;
    if (folder != null) {
      delete(folder.toFile());
    }
  }

  /** Deletes a temporary file or folder as far as it can, and tells whether it is gone. */
  public static boolean delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(ScratchFolder::delete);
    return file.delete();
  }
}
