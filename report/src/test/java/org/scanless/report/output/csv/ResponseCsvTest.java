package org.scanless.report.output.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseCsvTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "=1+1|'=1+1",
        "+A|'+A",
        "-A|'-A",
        "@SUM(A1)|'@SUM(A1)",
        "x; =A1|x;' =A1",
        "Row[-1]|Row[-1]"
      })
  void aFormulaStaysText(String text, String cell) {
    assertEquals(cell, ResponseCsv.asText(text));
  }
}
