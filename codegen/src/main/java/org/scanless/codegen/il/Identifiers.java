package org.scanless.codegen.il;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.scanless.model.role.Names;
import org.scanless.model.source.Variable;
import org.scanless.model.value.Type;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Schedule;

/**
 * The names in an emitted program: legal, and distinct whatever their case. A variable keeps its
 * own where that is possible, and has first claim on it.
 */
public final class Identifiers {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final Map<Integer, String> cells = new HashMap<>();
  private final Map<Integer, String> timers = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final String program;

  public Identifiers(Schedule schedule) {
    Names names = schedule.graph().roles().names();
    List<Variable> variables = schedule.graph().program().variables();
    for (boolean firstClaim : new boolean[] {true, false}) {
      for (int cell = 0; cell < variables.size(); cell++) {
        if (schedule.isUsed(cell) && !cells.containsKey(cell)) {
          String name = names.of(cell);
          boolean own = !variables.get(cell).is(Variable.Trait.HIDDEN) && legal(name).equals(name);
          if (own == firstClaim) {
            cells.put(cell, claim(name));
          }
        }
      }
    }
    schedule.timers().forEach(timer -> timers.put(timer, claim(names.ofTimer(timer))));
    for (int cell = variables.size(); cell < schedule.cells().size(); cell++) {
      cells.put(cell, claim(suggestion(schedule.cells().get(cell))));
    }
    program = claim(schedule.graph().program().runs().get(0).call().callee().name());
    for (int i = 0; i < schedule.blocks().size(); i++) {
      labels.put("Skip" + i, claim("Skip" + i));
      for (Instruction instruction : schedule.blocks().get(i).instructions()) {
        if (instruction.opcode() == Instruction.Opcode.LABEL) {
          labels.put("Over" + instruction.subject(), claim("Over" + instruction.subject()));
        }
      }
    }
  }

  public String program() {
    return program;
  }

  public String cell(int cell) {
    return Objects.requireNonNull(cells.get(cell));
  }

  public String timer(int timer) {
    return Objects.requireNonNull(timers.get(timer));
  }

  String endOfBlock(int block) {
    return Objects.requireNonNull(labels.get("Skip" + block));
  }

  String label(int label) {
    return Objects.requireNonNull(labels.get("Over" + label));
  }

  private String suggestion(Cell cell) {
    return switch (cell.kind()) {
      case SHARED -> "Shared" + cell.subject();
      case TEMPORARY ->
          "Temp" + (cell.type() == Type.BOOL ? "" : "_" + cell.type()) + cell.subject();
      case MIRROR -> cell(cell.subject()) + "Copy";
      case FLAG -> "Trigger" + cell.subject();
      case EXPIRY -> timer(cell.subject()) + "Due";
      case ELAPSED -> timer(cell.subject()) + "Elapsed";
      case PRESET -> timer(cell.subject()) + "Preset";
      case VARIABLE -> throw new IllegalArgumentException("a variable has a name");
    };
  }

  private String claim(String wanted) {
    String base = legal(wanted);
    String name = base;
    while (!taken.add(name.toUpperCase(Locale.ROOT))) {
      name = base + "_" + (suffixes.merge(base, 1, Integer::sum) + 1);
    }
    return name;
  }

  private static String legal(String name) {
    String plain = name.replace("[-", "[m").replaceAll("[^A-Za-z0-9]+", "_").replaceAll("_$", "");
    if (!name.startsWith("_")) {
      plain = plain.replaceAll("^_", "");
    }
    if (plain.isEmpty() || Character.isDigit(plain.charAt(0))) {
      plain = "V" + plain;
    }
    return ReservedWords.contains(plain.toUpperCase(Locale.ROOT)) ? plain + "_1" : plain;
  }
}
