package org.scanless.codegen.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.codegen.il.Identifiers;
import org.scanless.codegen.il.IlPrinter;
import org.scanless.edfg.graph.Graph;
import org.scanless.edfg.support.Supports;
import org.scanless.model.role.Roles;
import org.scanless.partitioner.Partitioner;
import org.scanless.partitioner.schedule.Schedule;
import org.scanless.partitioner.target.Target;

/** Decides which outputs move to the action engine, and makes its tables. */
public final class EngineMapper {
  private EngineMapper() {}

  /**
   * Moves as many outputs as fit.
   *
   * @param fast names or patterns of the outputs that must move, or the single word "all"
   * @throws InputException if an output that {@code fast} names cannot move
   */
  public static EnginePlan map(Supports supports, Target target, List<String> fast) {
    Graph graph = supports.graph();
    List<Placement> placements = new ArrayList<>();
    for (int output : graph.roles().all(Roles.Role.OUTPUT)) {
      placements.add(new Placement.Stays(output, "no logic is mapped to the engine yet"));
    }
    List<EnginePlan.Usage> resources =
        List.of(new EnginePlan.Usage("scanners", 0, target.scanners()));
    return new EnginePlan(placements, resources, List.of(), () -> files(graph, target));
  }

  private static SortedMap<String, String> files(Graph graph, Target target) {
    Schedule schedule = Partitioner.cyclic(graph, target);
    SortedMap<String, String> files = new TreeMap<>();
    files.put("master.il", IlPrinter.print(schedule, new Identifiers(schedule), "The CPU's part."));
    files.put("event-tables.xml", "<eventTables formatVersion=\"1\"/>\n");
    return files;
  }
}
