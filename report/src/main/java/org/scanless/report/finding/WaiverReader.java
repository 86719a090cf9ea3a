package org.scanless.report.finding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.scanless.edfg.lower.LoweringCode;
import org.scanless.importers.drawing.PlcOpenCode;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.model.diagnostic.Code;
import org.scanless.model.diagnostic.Diagnostic;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.NearMiss;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.diagnostic.Severity;
import org.scanless.model.role.RoleCode;
import org.scanless.verifier.sim.SimulationCode;
import org.scanless.verifier.trace.Sheet;

/** Reads a waiver file; see docs/findings.md. */
public final class WaiverReader {
  private static final String VERSION = "1";
  private static final List<String> COLUMNS = List.of("code", "pou", "rung", "variable", "reason");
  private static final String START =
      "start the file with the lines " + String.join(",", COLUMNS) + " and format," + VERSION;

  private final Sheet sheet;
  private final List<String> header;

  /** A waiver file that cannot be used. */
  enum WaiverCode implements Code {
    BAD_WAIVER;

    @Override
    public Severity severity() {
      return Severity.ERROR;
    }
  }

  private WaiverReader(Sheet sheet) {
    this.sheet = sheet;
    this.header =
        sheet.header().cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  public static Waivers read(Path file) {
    try {
      return new WaiverReader(Sheet.read(file, "code")).waivers();
    } catch (InputException refusal) {
      Diagnostic fault = refusal.diagnostics().get(0);
      if (fault.code() != SimulationCode.BAD_TRACE) {
        throw refusal;
      }
      // The reader of sheets speaks of traces.
      String remedy = fault.remedy().startsWith("start") ? START : fault.remedy();
      throw new InputException(WaiverCode.BAD_WAIVER.at(fault.origin(), fault.cause(), remedy));
    }
  }

  private Waivers waivers() {
    // A misspelt column would otherwise widen every waiver.
    for (String column : COLUMNS) {
      if (Collections.frequency(header, column) != 1) {
        throw new InputException(
            fault(sheet.header(), "the header needs the column " + column + " once", START));
      }
    }
    checkVersion();
    List<String> codes = codes();
    List<Waivers.Waiver> waivers = new ArrayList<>();
    List<Diagnostic> faults = new ArrayList<>();
    for (Sheet.Row row : sheet.rows().subList(1, sheet.rows().size())) {
      String code = cell(row, "code").toLowerCase(Locale.ROOT);
      String rung = cell(row, "rung");
      if (!codes.contains(code)) {
        faults.add(
            fault(
                row,
                "'" + code + "' is not the code of a finding",
                NearMiss.of(code, codes)
                    .map(near -> "did you mean " + near + "?")
                    .orElse("copy the code that check prints in brackets")));
      } else if (!rung.matches("|[1-9][0-9]{0,8}")) {
        faults.add(
            fault(row, "'" + rung + "' is not a rung or line", "give its number, or nothing"));
      } else if (cell(row, "reason").isEmpty()) {
        faults.add(fault(row, "this waiver has no reason", "say why the finding is acceptable"));
      } else if (row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        faults.add(
            fault(row, "this row has more cells than the header", "put the reason in quotes"));
      } else {
        waivers.add(
            new Waivers.Waiver(
                code,
                cell(row, "pou"),
                rung.isEmpty() ? 0 : Integer.parseInt(rung),
                cell(row, "variable"),
                cell(row, "reason"),
                Origin.of(sheet.file(), row.line())));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return new Waivers(waivers);
  }

  private void checkVersion() {
    Sheet.Row first = sheet.rows().isEmpty() ? sheet.header() : sheet.rows().get(0);
    List<String> words = new ArrayList<>(first.cells());
    words.removeIf(cell -> cell.isEmpty() || cell.equalsIgnoreCase("format"));
    if (!cell(first, "code").equalsIgnoreCase("format") || words.isEmpty()) {
      throw new InputException(fault(first, "the first row does not give the format", START));
    }
    if (!words.get(0).equals(VERSION)) {
      throw new InputException(
          fault(
              first,
              "this is format " + words.get(0) + ", and this scanless reads format " + VERSION,
              "use the scanless that the file was written for"));
    }
  }

  /** All that can be said of a program that was imported. */
  private static List<String> codes() {
    return Stream.<Code[]>of(
            FindingCode.values(),
            ImportCode.values(),
            PlcOpenCode.values(),
            LoweringCode.values(),
            RoleCode.values())
        .flatMap(Arrays::stream)
        .filter(code -> code.severity() != Severity.ERROR)
        .map(Code::id)
        .toList();
  }

  private String cell(Sheet.Row row, String column) {
    int index = header.indexOf(column);
    return index < row.cells().size() ? row.cells().get(index) : "";
  }

  private Diagnostic fault(Sheet.Row row, String cause, String remedy) {
    return WaiverCode.BAD_WAIVER.at(Origin.of(sheet.file(), row.line()), cause, remedy);
  }
}
