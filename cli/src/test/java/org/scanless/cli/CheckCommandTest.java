package org.scanless.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diagnostics as data, and the roles that are inferred and corrected. */
class CheckCommandTest {
  private static final String BARE =
      """
      PROGRAM P VAR Go, Limit1 : BOOL := TRUE; Mark, Lamp : BOOL; T : TON; END_VAR
      Mark := Go AND Limit1; T(IN := Mark, PT := T#1s); Lamp := T.Q;
      END_PROGRAM
      """;

  @TempDir Path folder;

  @Test
  void allErrorsComeInOneRunWithTheirLines() throws IOException {
    Cli check =
        Cli.run(
                "check",
                "--format",
                "json",
                write(
                    "PROGRAM P VAR Start, Y : BOOL; END_VAR\nY := Strat;\nY := Nope;\nEND_PROGRAM"))
            .refused("undeclared-variable");
    JsonNode findings = new ObjectMapper().readTree(check.out()).get("findings");
    assertEquals(List.of("2", "3"), findings.findValuesAsText("line"));
    assertEquals(List.of("P", "P"), findings.findValuesAsText("pou"));
    assertTrue(findings.get(0).get("remedy").asText().contains("Start"));
    assertTrue(check.err().contains("| Y := Strat;"), check.err());
  }

  @Test
  void failOnGivesStatusOne() throws IOException {
    Path program = write(BARE);
    assertTrue(
        Cli.run("check", program, "--fail-on", "warning")
            .succeeded()
            .out()
            .contains("[inferred-roles]"));
    assertEquals(1, Cli.run("check", program, "--fail-on", "note").status());
  }

  @Test
  void oneRefusedProgramDoesNotHideTheNext() throws IOException {
    Cli check =
        Cli.run("check", folder.resolve("none.xml"), write(BARE)).refused("unreadable-file");
    assertTrue(check.out().contains("dialect iec"), check.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --keep Mark         | Go Limit1      | Mark Lamp
      --internal Mark     | Go Limit1      | Lamp
      --internal lim*     | Go             | Mark Lamp
      --output T.ET       | Go Limit1      | Mark Lamp T.ET
      --input Mark        | Go Limit1 Mark | Mark Lamp
      """)
  void optionsCorrectInferredRoles(String option, String inputs, String outputs)
      throws IOException {
    String[] words = option.split(" ");
    Cli.run("build", write(BARE), "-o", folder, "--emit", "report", words[0], words[1]).succeeded();
    JsonNode variables =
        new ObjectMapper().readTree(folder.resolve("analysis.json").toFile()).get("variables");
    assertEquals(inputs, named(variables, "input"));
    assertEquals(outputs, named(variables, "output"));
  }

  @Test
  void aWiredVariableCannotBeInternal() throws IOException {
    Cli.run(
            "check",
            write(
                "PROGRAM P VAR A AT %IX0.0 : BOOL; Y AT %QX0.0 : BOOL; END_VAR Y := A; END_PROGRAM"),
            "--internal",
            "A")
        .refused("impossible-role");
  }

  private static String named(JsonNode variables, String role) {
    return variables
        .valueStream()
        .filter(variable -> variable.get("role").asText().contains(role))
        .map(variable -> variable.get("name").asText())
        .collect(Collectors.joining(" "));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("p.st"), text);
  }
}
