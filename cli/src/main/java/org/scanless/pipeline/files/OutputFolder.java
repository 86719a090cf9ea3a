package org.scanless.pipeline.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.pipeline.PipelineCode;

/** Writes a set of files into a folder: all of them, or none. It deletes nothing that was there. */
public final class OutputFolder {

  private final Path folder;
  private final Deque<Step> undo = new ArrayDeque<>();
  private volatile boolean exiting;

  private interface Step {
    void run() throws IOException;
  }

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  public static SortedMap<String, byte[]> encoded(Map<String, String> texts) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return files;
  }

  /** Refuses a folder that plainly cannot be written, so that no long job is done in vain. */
  public static void requireWritable(Path folder) {
    Path nearest = folder.toAbsolutePath();
    while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest)) {
      throw PipelineCode.cannotWrite(folder, nearest + " is not a folder");
    }
    if (!Files.isWritable(nearest)) {
      throw PipelineCode.cannotWrite(folder, nearest + " is read-only, or permission is denied");
    }
  }

  /** Takes the files by their relative paths, and the files read, which it will not replace. */
  public static void write(Path folder, SortedMap<String, byte[]> files, List<Path> inputs) {
    OutputFolder output = new OutputFolder(folder);
    ExitHook hook = new ExitHook(output::abandon);
    try (hook) {
      output.attempt(files, inputs);
    }
  }

  private synchronized void attempt(SortedMap<String, byte[]> files, List<Path> inputs) {
    try {
      for (String name : files.keySet()) {
        check(folder.resolve(name), inputs);
      }
      replace(files);
    } catch (IOException failure) {
      String trouble = rollBack();
      throw isInterrupted() && trouble.isEmpty()
          ? PipelineCode.interrupted()
          : PipelineCode.cannotWrite(folder, reason(failure) + trouble);
    }
  }

  /** Holds up Java's exit until the attempt has been completed or taken back. */
  private void abandon() {
    exiting = true;
    synchronized (this) {
      undo.clear();
    }
  }

  private boolean isInterrupted() {
    return exiting || Thread.currentThread().isInterrupted();
  }

  private void goOn() throws InterruptedIOException {
    if (isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Writes one file in the same way. A device or a pipe cannot be replaced, so is written to. */
  public static void writeFile(Path file, String text, List<Path> inputs) {
    if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
      try {
        check(file, inputs);
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
      } catch (IOException failure) {
        throw PipelineCode.cannotWrite(file, reason(failure));
      }
    } else {
      write(
          file.resolveSibling(""),
          encoded(Map.of(String.valueOf(file.getFileName()), text)),
          inputs);
    }
  }

  private static void check(Path file, List<Path> inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw PipelineCode.cannotWrite(file, "it is a folder");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw PipelineCode.cannotWrite(file, "this command reads that file");
      }
    }
  }

  /** All bytes are on the disk before the first file is replaced, by renames that can be undone. */
  private void replace(SortedMap<String, byte[]> files) throws IOException {
    goOn();
    createFolders(folder.toAbsolutePath());
    Path staging = Files.createTempDirectory(folder.toAbsolutePath(), ".scanless-");
    undo.push(() -> Files.delete(staging));
    List<String> names = List.copyOf(files.keySet());
    for (int i = 0; i < names.size(); i++) {
      goOn();
      Path staged = staging.resolve("new" + i);
      undo.push(() -> Files.deleteIfExists(staged));
      Files.write(staged, Objects.requireNonNull(files.get(names.get(i))));
    }
    for (int i = 0; i < names.size(); i++) {
      goOn();
      Path file = folder.toAbsolutePath().resolve(names.get(i));
      createFolders(Objects.requireNonNull(file.getParent()));
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        move(file, staging.resolve("old" + i));
      }
      move(staging.resolve("new" + i), file);
    }
    undo.clear();
    for (int i = 0; i < names.size(); i++) {
      Files.deleteIfExists(staging.resolve("old" + i));
    }
    Files.delete(staging);
  }

  private void move(Path from, Path to) throws IOException {
    Files.move(from, to);
    undo.push(() -> Files.move(to, from));
  }

  private void createFolders(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return;
    }
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) || path.getParent() == null) {
      throw new FileSystemException(path.toString(), null, path.getFileName() + " is not a folder");
    }
    createFolders(path.getParent());
    // Unlike createDirectory, this bears with a build beside us that has just made the same one.
    Files.createDirectories(path);
    undo.push(() -> Files.delete(path));
  }

  /** Returns what to add to the message if the folder could not be restored. */
  private String rollBack() {
    try {
      while (!undo.isEmpty()) {
        undo.pop().run();
      }
      return "";
    } catch (IOException failure) {
      return "; the folder could not be put back as it was (" + reason(failure) + ")";
    }
  }

  static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such folder, and it cannot be made";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system refused " + failure.getMessage() : reason;
  }
}
