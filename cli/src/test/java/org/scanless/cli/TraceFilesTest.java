package org.scanless.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Traces as people save them give the clean result, or a message that names the cause. */
class TraceFilesTest {
  private static final String PROGRAM =
      """
      TYPE Mode : (Idle, Busy); END_TYPE
      PROGRAM P
      VAR_INPUT Go : BOOL; Flow : REAL; N : SINT; State : Mode; Tag : STRING[4]; END_VAR
      VAR_OUTPUT Y : BOOL; Twice : REAL; M : SINT; Echo : Mode; Shown : STRING; END_VAR
      Y := Go; Twice := Flow * 2.0; M := N; Echo := State; Shown := Tag;
      END_PROGRAM
      """;
  private static final String CLEAN =
      "time_ms,Go,Flow,N,State,Tag\n0,1,1.25,-3,Busy,é\n10.5,0,,7,Idle,=A1\n";
  private static final String RESULT =
      "time_ms,Y,Twice,M,Echo,Shown\n0,1,2.5,-3,Busy,é\n10.5,0,2.5,7,Idle,'=A1'\n";

  @TempDir Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(",1,", ",TRUE,").replace(",0,", ",false,"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("time_ms,Go", "TIME_MS,p.go").replace("Busy", "BUSY"),
        "Line 3, morning shift\n\n" + CLEAN.replace("\n", "\n,,,,,\n\n"),
        CLEAN.strip());
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void anySpellingGivesTheCleanResult(String trace) throws IOException {
    assertEquals(RESULT, simulate(trace.getBytes(StandardCharsets.UTF_8)).succeeded().out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void anyEncodingGivesTheCleanResult(String name) throws IOException {
    String marked = name.startsWith("UTF") ? "\uFEFF" + CLEAN : CLEAN;
    assertEquals(RESULT, simulate(marked.getBytes(Charset.forName(name))).succeeded().out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time_ms;Flow / 0;1,500    | :2 | thousands separator
      time_ms,Flow / 0,1,5      | :2 | decimal commas
      time_ms,N / 0,128         | :2 | does not fit SINT
      time_ms,N / 0,1.5         | :2 | not a whole number
      time_ms,Go / 0,2          | :2 | not a BOOL
      time_ms,Tag / 0,abcde     | :2 | does not fit STRING[4]
      time_ms,State / 0,Gone    | :2 | Idle, Busy
      time_ms,Go / 5,1 / 4,1    | :3 | before 5 ms
      time_ms,Go,N / 0,1        | :2 | 2 cells
      time_ms,Go,GO / 0,1,1     | :1 | two columns
      time_ms,Goo / 0,1         | :1 | did you mean 'Go'
      time_ms,Go                | :1 | no row
      Go / 1                    | :1 | time_ms
      """)
  void aFaultIsNamedWithItsLine(String trace, String line, String cause) throws IOException {
    Cli run = simulate(trace.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("in.csv" + line) && run.err().contains(cause), run.err());
    assertEquals("", run.out());
  }

  @Test
  void mutatedTracesAreReadOrRefused() throws IOException {
    Random random = new Random(1);
    byte[] marks = ",;\t\"\n\r.-e#'$0 9\0".getBytes(StandardCharsets.UTF_8);
    Set<Integer> statuses = new TreeSet<>();
    for (int round = 0; round < 400; round++) {
      byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(5) == 0 ? (byte) random.nextInt() : marks[random.nextInt(marks.length)];
      }
      statuses.add(simulate(Arrays.copyOf(bytes, bytes.length - random.nextInt(3))).status());
    }
    assertEquals(Set.of(0, 2), statuses);
  }

  @Test
  void aVcdHasEachChangeAtItsTime() throws IOException {
    Path vcd = folder.resolve("out.vcd");
    simulate(CLEAN.getBytes(StandardCharsets.UTF_8), "--watch", "Y", "-o", vcd).succeeded();
    assertTrue(
        Files.readString(vcd)
            .endsWith(
                "$var wire 1 ! Y $end\n$upscope $end\n$enddefinitions $end\n#0\n1!\n#10500000\n0!\n"));
  }

  private Cli simulate(byte[] trace, Object... more) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "simulate",
                    Files.writeString(folder.resolve("p.st"), PROGRAM),
                    "--inputs",
                    Files.write(folder.resolve("in.csv"), trace)),
                Arrays.stream(more))
            .toArray());
  }
}
