package org.scanless.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanless.model.source.Workload;
import org.scanless.partitioner.target.Target;
import org.scanless.partitioner.target.TargetFile;
import org.scanless.support.Folders;
import org.scanless.verifier.trace.Sheet;

/** Delays, intervals and deadlines. Expected times are worked by hand or from vendors' manuals. */
class TimingSheetTest {
  private static final String HEADER = "fact,subject,value,source\nformat,,1,\n";
  private static final String DELAYS = "input-delay,*,1.5ms,\noutput-delay,*,0.2ms,\n";
  private static final String PLANT =
      """
      PROGRAM P
      VAR_INPUT Stop, Start, Door : BOOL; END_VAR VAR_OUTPUT Motor, Late, Horn : BOOL; END_VAR
      VAR Held : BOOL; Wait : TON; END_VAR
      Motor := (Start OR Motor) AND NOT Stop;
      Late := Held; Held := Stop;
      Wait(IN := Door, PT := T#100ms); Horn := Wait.Q;
      END_PROGRAM
      """;

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "Omron CJ2,            1.5ms, 0.2ms, 20ms,      41700",
    "Siemens I,            0ms,   0ms,   15.2625ms, 30525",
    "Siemens II digital,   4.8ms, 0ms,   18.23ms,   41260",
    "Siemens II analog,    200ms, 2.5ms, 18.23ms,   238960"
  })
  void aStatedScanTimeGivesTheVendorsFigure(
      String source, String input, String output, String scan, String max) throws IOException {
    build(
            "input-delay,Stop,"
                + input
                + ",\noutput-delay,Motor,"
                + output
                + ",\nscan-time,P,"
                + scan
                + ","
                + source
                + "\n")
        .succeeded();
    assertEquals(max, cells("Stop rise Motor fall", "cyclic_max_us"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "MicroLogix 1000 by true times, 1.54us, 270us, 1.05, 702240",
    "by the larger costs, 1.72us, 270us, 1.05, 704130",
    "Siemens I, 0us, 11826.6us, 1.25, 15262500"
  })
  void aTargetsFactorGivesTheVendorsScanTime(
      String source, String contact, String overhead, String factor, long nanos)
      throws IOException {
    Target target =
        TargetFile.read(
            Files.writeString(
                folder.resolve("t.xml"),
                """
        <target formatVersion="1" name="%s" areas="64" guards="64" scanners="0">
          <costs basis="datasheet" logic="%s" store="0us" jump="0us" function="0us" timer="38.34us" scanOverhead="%s" factor="%s"/>
        </target>"""
                    .formatted(source, contact, overhead, factor)));
    assertEquals(
        nanos,
        target.scanOverhead()
            + target.cost(Workload.of(Workload.Kind.LOGIC, 10).plus(Workload.Kind.TIMER, 10)));
  }

  /** With a 10 ms task that takes 2 ms, one scan is 1.5 + 10 + 2 + 0.2 ms. */
  @ParameterizedTest
  @CsvSource({
    "Stop=1 -> Motor=0,  13.7ms,  Stop rise Motor fall,  0, 13700 0 met",
    "Stop=1 -> Motor=0,  13.69ms, Stop rise Motor fall,  1, 13700 -10 missed",
    "Stop=1 -> Late=1,   30ms,    Stop rise Late rise,   0, 23700 6300 met",
    "Door=1 -> Horn=1,   1s,      Door rise Horn rise,   0, 123700 876300 met",
    "Door -> Horn,       20ms,    Door fall Horn fall,   1, 13700 6300 met",
    "Start=1 -> Motor=1, 1s,      Start rise Motor rise, 1, 13700  missed",
    "Door=1 -> Motor=0,  1s,      Door rise Motor fall,  1, '  missed'"
  })
  void aDeadlineIsProvedOrRefuted(
      String subject, String time, String path, int status, String expected) throws IOException {
    Cli build =
        build(
            DELAYS
                + "task-interval,*,10ms,\nscan-time,*,2ms,\ndeadline,"
                + subject
                + ","
                + time
                + ",\n",
            "--cyclic");
    assertEquals(status, build.status(), build.err());
    assertEquals(expected, cells(path, "cyclic_max_us", "margin_us", "verdict"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "input-delay,*,1ms, / output-delay,*,1ms, | nominal",
        "scan-time,*,1ms, / input-delay,Stop=0,1ms, / output-delay,*,1ms, | no input delay",
        "scan-time,*,1ms, / input-delay,*,1ms, | no output delay"
      })
  void nothingIsMetOnNominalCostsOrAMissingDelay(String facts, String why) throws IOException {
    Cli build =
        build(facts.replace(" / ", "\n") + "\ndeadline,Stop=1 -> Motor=0,1s,\n", "--cyclic")
            .succeeded();
    assertTrue(build.err().contains("[deadline-undecided]"), build.err());
    String found = cells("Stop rise Motor fall", "verdict", "condition");
    assertTrue(found.startsWith("unknown") && found.contains(why), found);
  }

  /**
   * Each instruction takes 1 ms, and a function none. The source has four and a DIV, so it responds
   * in 8 ms, or in 2 by the sheet. Code that tests the divisor has over six, and so misses 12 ms.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          report       | --cyclic    | scan-time,*,1ms, | source   | met    | false
          report,il    | --cyclic    | scan-time,*,1ms, | source   | met    | true
          report,il    | --cyclic    |                  | cyclic   | missed | false
          report,il    | --no-verify |                  | portable | missed | false
          report,il,guard | --no-verify |               | guard    | missed | false
          """)
  void aVerdictNeverPassesForOneOnSlowerFiles(
      String emit, String option, String fact, String judged, String verdict, boolean warns)
      throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("p.st"),
            """
            PROGRAM P VAR_INPUT A : BOOL; N, M : INT; END_VAR VAR_OUTPUT X : BOOL; Q : INT; END_VAR
            X := A; Q := N / M; END_PROGRAM
            """);
    Path target =
        Files.writeString(
            folder.resolve("t.xml"),
            """
            <target formatVersion="1" name="t" areas="64" guards="64" scanners="0">
              <costs basis="measured" logic="1ms" store="1ms" jump="1ms" function="0ms" timer="1ms" scanOverhead="0ms"/>
            </target>""");
    Path sheet =
        Files.writeString(
            folder.resolve("timing.csv"),
            HEADER
                + "input-delay,*,0ms,\noutput-delay,*,0ms,\ndeadline,A=1 -> X=1,12ms,\n"
                + (fact == null ? "" : fact));
    Cli build =
        Cli.run(
            "build",
            program,
            "-o",
            folder,
            "--emit",
            emit,
            "--timing",
            sheet,
            "--target",
            target,
            option);
    assertEquals(verdict, cells("A rise X rise", "verdict"));
    assertEquals(warns, build.err().contains("[deadline-not-covered]"), build.err());
    assertEquals(
        judged,
        new ObjectMapper()
            .readTree(folder.resolve("analysis.json").toFile())
            .get("deadlinesFor")
            .asText());
  }

  @Test
  void aNameBeatsAPatternAndOfEqualsTheLongerHolds() throws IOException {
    build("input-delay,Stop,1ms,\ninput-delay,S*,3ms,\ninput-delay,*,2ms,\n").succeeded();
    assertEquals("1000 ", cells("Stop rise Motor fall", "input_delay_us", "output_delay_us"));
    assertEquals("3000", cells("Start rise Motor rise", "input_delay_us"));
  }

  @Test
  void aSlowTaskBehindTheOutputSetsTheDeadlinesTime() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("two.st"),
            """
        PROGRAM Quick VAR_INPUT A : BOOL; END_VAR VAR_OUTPUT X : BOOL; END_VAR X := A; END_PROGRAM
        PROGRAM Lazy VAR_INPUT B : BOOL; END_VAR VAR_OUTPUT Y : BOOL; END_VAR Y := B; END_PROGRAM
        CONFIGURATION C RESOURCE Cpu ON PLC
        TASK Fast(INTERVAL := T#10ms, PRIORITY := 0); TASK Slow(INTERVAL := T#100ms, PRIORITY := 1);
        PROGRAM P WITH Fast : Quick; PROGRAM Q WITH Slow : Lazy; END_RESOURCE END_CONFIGURATION
        """);
    run(
            program,
            HEADER
                + DELAYS
                + "scan-time,*,1ms,\ntask-interval,Slow,200ms,\ndeadline,A=1 -> X=1,1s,\ndeadline,B=1 -> Y=1,1s,\n",
            "--cyclic")
        .succeeded();
    assertEquals("13700 met", cells("A rise X rise", "cyclic_max_us", "verdict"));
    assertEquals("203700 met", cells("B rise Y rise", "cyclic_max_us", "verdict"));
    run(program, HEADER + "task-interval,Slow,10ms,\n").refused("bad-timing-sheet");
  }

  @Test
  void turntablesStopIsOverriddenAsItsTraceShows() throws IOException {
    Path program =
        Folders.corpus().resolve("openplc-v3/legsano__FactoryIO-OpenPLCEditor__Turntable.xml");
    assertEquals(1, run(program, HEADER + "deadline,STOP=0 -> TurnRoll=0,50ms,\n").status());
    assertEquals("missed", cells("STOP fall TurnRoll fall", "verdict"));
    String replay =
        Cli.run(
                "simulate",
                program,
                "--inputs",
                folder.resolve("deadlines/missed-1.csv"),
                "--watch",
                "STOP,TurnRoll")
            .succeeded()
            .out();
    assertTrue(replay.endsWith(",0,1\n"), replay);
  }

  @Test
  void theTightestDeadlineGetsTheEngineFirst() throws IOException {
    Function<String, String> each =
        text ->
            IntStream.range(0, 70)
                .mapToObj(i -> text.replace("#", "" + i))
                .collect(Collectors.joining());
    Path program =
        Files.writeString(
            folder.resolve("wide.st"),
            "PROGRAM P "
                + each.apply("VAR_INPUT A# : BOOL; END_VAR VAR_OUTPUT Y# : BOOL; END_VAR ")
                + each.apply("Y# := A#;")
                + " END_PROGRAM");
    run(program, HEADER, "--emit", "engine", "--no-verify").succeeded();
    assertEquals("", cells("A69 rise Y69 rise", "engine_max_us"));
    run(program, HEADER + "deadline,A69=1 -> Y69=1,1s,\n", "--emit", "engine", "--no-verify")
        .succeeded();
    assertNotEquals("", cells("A69 rise Y69 rise", "engine_max_us"));
  }

  @Test
  void aSheetReadsAsSpreadsheetsSaveIt() throws IOException {
    run(
            plant(),
            "\uFEFFPress 3\r\n\r\nFact;Subject;Value;Source\r\nformat;;1;\r\n;;;\r\nInput delay; stop = TRUE ;1,5 ms;\"a; b\"\r\nOUTPUT-DELAY;Motor;200 µs\r\n")
        .succeeded();
    assertEquals("1500 200", cells("Stop rise Motor fall", "input_delay_us", "output_delay_us"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      input-delay,Stpo,1ms,           | unknown-name     | did you mean 'Stop'
      input-delay,Motor,1ms,          | bad-timing-sheet | selects no input
      input-delay,Stop,1,             | bad-timing-sheet | with its unit
      input-delay,Stop,1,5ms,x        | bad-timing-sheet | more cells
      input-delay,Stop,"1,500ms",     | bad-timing-sheet | thousands
      input-dealy,Stop,1ms,           | bad-timing-sheet | did you mean input-delay
      scan-time,Cycle,1ms,            | bad-timing-sheet | names no task
            scan-time,P,0ms,                | bad-timing-sheet | no time
      deadline,Stop=1,1ms,            | bad-timing-sheet | Stop=1 -> Motor=0
      deadline,Stop=1 -> Motor=0,,    | bad-timing-sheet | no time
      format,,2,                      | newer-format     | version 2
      """)
  void aFaultIsNamedWithItsLine(String row, String code, String cause) throws IOException {
    String err = build(row + "\n").refused(code).err();
    assertTrue(err.contains("timing.csv:3") && err.contains(cause), err);
    assertFalse(Files.exists(folder.resolve("analysis.json")));
  }

  @Test
  void aNewerFormatIsRefusedByNameWhateverItsColumns() throws IOException {
    String err = run(plant(), "fact,signal,least,most\nformat,,3\n").refused("newer-format").err();

    assertTrue(
        err.contains("timing.csv:2") && err.contains("version 3") && err.contains("up to 1"), err);
  }

  @Test
  void costsThatTheScanTimeBeliesAreWarnedOf() throws IOException {
    Path target =
        Files.writeString(
            folder.resolve("t.xml"), TargetFile.print(Target.G64).replace("nominal", "datasheet"));
    assertTrue(
        build("scan-time,*,1ms,\n", "--target", target)
            .succeeded()
            .err()
            .contains("[costs-below-scan-time]"));
    assertFalse(
        build("scan-time,*,5us,\n", "--target", target)
            .succeeded()
            .err()
            .contains("[costs-below-scan-time]"));
  }

  @ParameterizedTest
  @CsvSource({
    "V(X := B);, met, if opaque code returns",
    "WHILE B DO K := K + 1; END_WHILE;, unknown, may never end"
  })
  void aScanTimeCoversAVendorBlockButNoEndlessLoop(String code, String verdict, String why)
      throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("o.st"),
            "PROGRAM P VAR_INPUT A, B : BOOL; END_VAR VAR_OUTPUT Y : BOOL; END_VAR VAR V : VENDOR; K : INT; END_VAR "
                + code
                + " Y := A; END_PROGRAM");
    run(program, HEADER + DELAYS + "scan-time,P,1ms,\ndeadline,A=1 -> Y=1,1s,\n", "--cyclic")
        .succeeded();
    String found = cells("A rise Y rise", "verdict", "condition");
    assertTrue(found.startsWith(verdict) && found.contains(why), found);
  }

  @Test
  void aPulseShorterThanTheIntervalIsWarnedOf() throws IOException {
    assertTrue(
        build("task-interval,*,20ms,\nmin-interval,Door,15ms,\n")
            .succeeded()
            .err()
            .contains("[pulse-may-be-missed]"));
    assertFalse(
        build("task-interval,*,20ms,\nmin-interval,Door,25ms,\n")
            .succeeded()
            .err()
            .contains("[pulse-may-be-missed]"));
  }

  @Test
  void initWritesFilesThatBuildReadsAndNeverReplacesFilledOnes() throws IOException {
    Path program = Folders.sample("motor-starter.xml");
    Cli.run("init", program, "-o", folder, "--target", "g256").succeeded();
    assertEquals(Target.G256, TargetFile.read(folder.resolve("target.xml")));
    String filled =
        Files.readString(folder.resolve("timing.csv"))
            .replace("input-delay,Stop,,", "input-delay,Stop,3ms,");
    run(program, filled).succeeded();
    assertEquals("3000", cells("Stop rise Motor fall", "input_delay_us"));
    Cli.run("init", program, "-o", folder, "--target", "g256").refused("cannot-write");
    assertEquals(filled, Files.readString(folder.resolve("timing.csv")));
  }

  private Path plant() throws IOException {
    return Files.writeString(folder.resolve("p.st"), PLANT);
  }

  private Cli build(String rows, Object... options) throws IOException {
    return run(plant(), HEADER + rows, options);
  }

  private Cli run(Path program, String sheet, Object... options) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "build",
                    program,
                    "-o",
                    folder,
                    "--emit",
                    "report",
                    "--timing",
                    Files.writeString(folder.resolve("timing.csv"), sheet)),
                Arrays.stream(options))
            .toArray());
  }

  /** Some cells of the row for a path such as "Stop rise Motor fall". */
  private String cells(String path, String... columns) {
    Sheet sheet = Sheet.read(folder.resolve("response-times.csv"), "input");
    BiFunction<Sheet.Row, List<String>, String> pick =
        (row, names) ->
            names.stream()
                .map(name -> row.cells().get(sheet.header().cells().indexOf(name)))
                .collect(Collectors.joining(" "));
    return sheet.rows().stream()
        .filter(
            row -> pick.apply(row, List.of("input", "edge", "output", "output_edge")).equals(path))
        .map(row -> pick.apply(row, List.of(columns)))
        .collect(Collectors.joining("|"));
  }
}
