package org.scanless.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.NearMiss;
import org.scanless.model.diagnostic.Origin;

/** Writes a set of files into a folder: all of them, or none. It deletes nothing that was there. */
final class OutputFolder {
  private static final List<String> FOLDERS =
      List.of("c/", "deadlines/", "engine/", "guard/", "rtl/");

  /** The names that a build may have written. */
  private static final Pattern OURS =
      Pattern.compile(
          "report\\.(html|pdf)|response-times\\.csv|program\\.(il|st|xml)|deadlines/missed-[0-9]+\\.csv"
              + "|c/(program|replay)[^/]*\\.[ch]|rtl/(scanless_|guard_|engine_)[a-z_]+\\.vh?"
              + "|guard/(program\\.il|guard-config\\.xml|(membership|aggregation)\\..*)|engine/(scanner[0-9]+\\..*|master\\.il|event-tables\\.xml)");

  private final Path folder;
  private final Deque<Step> undo = new ArrayDeque<>();

  private interface Step {
    void run() throws IOException;
  }

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Takes each file's text by its relative path, and the files read, which it will not replace. */
  static void write(Path folder, SortedMap<String, String> files, List<Path> inputs) {
    writeBytes(folder, encoded(files), inputs);
  }

  static SortedMap<String, byte[]> encoded(Map<String, String> texts) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return files;
  }

  static void writeBytes(Path folder, SortedMap<String, byte[]> files, List<Path> inputs) {
    OutputFolder output = new OutputFolder(folder);
    try {
      for (String name : files.keySet()) {
        check(folder.resolve(name), inputs);
      }
      output.replace(files);
    } catch (IOException failure) {
      String reason = reason(failure) + output.rollBack();
      throw CliCode.cannotWrite(folder.toString().isEmpty() ? "." : folder.toString(), reason);
    }
  }

  /** Writes one file in the same way. A device or a pipe cannot be replaced, so is written to. */
  static void writeFile(Path file, String text, List<Path> inputs) {
    if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
      try {
        check(file, inputs);
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
      } catch (IOException failure) {
        throw CliCode.cannotWrite(file.toString(), reason(failure));
      }
    } else {
      write(
          file.resolveSibling(""),
          new TreeMap<>(Map.of(String.valueOf(file.getFileName()), text)),
          inputs);
    }
  }

  /** Warns of an earlier build's files that these do not replace, lest they be taken for a set. */
  static List<Diagnostic> leftovers(Path folder, Set<String> written) {
    List<String> stale = new ArrayList<>();
    for (String part : Stream.concat(Stream.of(""), FOLDERS.stream()).toList()) {
      String[] names = folder.resolve(part).toFile().list();
      Arrays.stream(names == null ? new String[0] : names)
          .map(name -> part + name)
          .filter(name -> OURS.matcher(name).matches() && !written.contains(name))
          .sorted()
          .forEach(stale::add);
    }
    return stale.isEmpty()
        ? List.of()
        : List.of(
            CliCode.STALE_FILES.at(
                Origin.of(folder.toString()),
                "these files are from an earlier build, not this one: " + NearMiss.some(stale),
                "delete them, or build into an empty folder"));
  }

  private static void check(Path file, List<Path> inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw CliCode.cannotWrite(file.toString(), "it is a folder");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw CliCode.cannotWrite(file.toString(), "this command reads that file");
      }
    }
  }

  /** All bytes are on the disk before the first file is replaced, by renames that can be undone. */
  private void replace(SortedMap<String, byte[]> files) throws IOException {
    createFolders(folder.toAbsolutePath());
    Path staging = Files.createTempDirectory(folder.toAbsolutePath(), ".scanless-");
    undo.push(() -> Files.delete(staging));
    List<String> names = List.copyOf(files.keySet());
    for (int i = 0; i < names.size(); i++) {
      Path staged = staging.resolve("new" + i);
      undo.push(() -> Files.deleteIfExists(staged));
      Files.write(staged, Objects.requireNonNull(files.get(names.get(i))));
    }
    for (int i = 0; i < names.size(); i++) {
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

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system refused " + failure.getMessage() : reason;
  }
}
