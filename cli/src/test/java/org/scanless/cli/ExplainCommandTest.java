package org.scanless.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code explain} says of outputs, markers, inputs and names that are none. */
class ExplainCommandTest {
  @TempDir Path folder;
  private Path program = Path.of("");

  @BeforeEach
  void write() throws IOException {
    String text =
        """
        PROGRAM P VAR_INPUT Start, Stop : BOOL; Level : INT; END_VAR
        VAR_OUTPUT Motor, Lamp, Late : BOOL; Sum : INT; END_VAR VAR Mark : BOOL; T : TON; END_VAR
        Motor := Start AND NOT Stop;
        Late := Mark;
        Mark := NOT (Level > 5);
        T(IN := Motor, PT := T#2s);
        Lamp := T.Q OR (T.Q AND Stop);
        Sum := Sum + Level;
        END_PROGRAM
        """;
    program = Files.writeString(folder.resolve("p.st"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          motor | Motor := Start AND NOT Stop; Written by P line 3; Read by P line 6; Engine yes
          Late  | Late := previous(Mark); Depends on previous(Mark) Written; 2 scans
          Mark  | internal; Mark := Level <= 5; as if it were an output; only outputs
          Lamp  | Lamp := T.Q where T is TON(IN := Motor, PT := T#2000ms); 2 s of timer presets
          Sum   | no bound; Engine no:
          Stop  | input; Written by nothing; Slowest path Stop falls -> Lamp rises
          T.Q   | T.Q := T.Q; P line 6 (call)
          """)
  void itAnswersForEachKindOfVariable(String name, String phrases) {
    String out = Cli.run("explain", program, name).succeeded().out().replaceAll("\\s+", " ");
    for (String phrase : phrases.split("; ", -1)) {
      assertTrue(out.contains(phrase), phrase + " in " + out);
    }
  }

  @Test
  void aWrongNameGetsASuggestion() {
    assertTrue(
        Cli.run("explain", program, "Motr").refused("unknown-name").err().contains("'Motor'"));
    assertTrue(Cli.run("explain", program, "T").refused("ambiguous-name").err().contains("T.Q"));
  }

  @Test
  void dotHasOnlyTheVariablesOwnLogic() {
    String dot = Cli.run("explain", program, "Motor", "--format", "dot").succeeded().out();
    assertEquals(
        List.of("AND", "Motor", "Start", "Stop"),
        Pattern.compile("\\[label=\"(\\w+)\"")
            .matcher(dot)
            .results()
            .map(label -> label.group(1))
            .sorted()
            .toList());
    assertEquals(3, dot.lines().filter(line -> line.contains(" -> ")).count());
    assertEquals(1, dot.lines().filter(line -> line.contains("odot")).count());
  }
}
