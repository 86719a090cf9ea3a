package org.scanless.cli;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.partitioner.xml.OwnFiles;

/** SHA-256 in lower-case hex, by which an auditor ties a report to files. */
final class Checksums {
  private Checksums() {}

  static SortedMap<String, String> of(SortedMap<String, byte[]> files) {
    SortedMap<String, String> sums = new TreeMap<>();
    files.forEach((name, bytes) -> sums.put(name, of(bytes)));
    return sums;
  }

  /** How an option that names a file is recorded: by the file's name, not its path, and its sum. */
  static Map<String, String> recorded(String option, Path file) {
    return Map.of(
        option, String.valueOf(file.getFileName()), option + "-sha256", of(OwnFiles.bytes(file)));
  }

  static String of(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
