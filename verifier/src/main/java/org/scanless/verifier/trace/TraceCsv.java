package org.scanless.verifier.trace;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.scanless.model.role.Names;
import org.scanless.model.source.Program;
import org.scanless.model.source.Variable;
import org.scanless.model.value.Literals;

/** Prints a trace as CSV that reads back to the same values. */
public final class TraceCsv {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;

  private TraceCsv() {}

  public static String print(Trace trace, Program program) {
    StringBuilder text = new StringBuilder();
    line(text, Trace.TIME_COLUMN, trace.columns().stream().map(Names.Match::label));
    for (Trace.Row row : trace.rows()) {
      line(
          text,
          Literals.milliseconds(row.time()),
          IntStream.range(0, row.values().size())
              .mapToObj(
                  i -> {
                    Variable variable = program.variables().get(trace.columns().get(i).variable());
                    return row.values()
                        .get(i)
                        .map(value -> CellText.print(value, variable))
                        .orElse("");
                  }));
    }
    return text.toString();
  }

  private static void line(StringBuilder text, String first, Stream<String> rest) {
    text.append(FORMAT.format(Stream.concat(Stream.of(first), rest).toArray())).append('\n');
  }
}
