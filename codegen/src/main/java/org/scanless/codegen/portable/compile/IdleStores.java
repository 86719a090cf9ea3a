package org.scanless.codegen.portable.compile;

import java.util.ArrayList;
import java.util.List;
import org.scanless.edfg.graph.Graph;
import org.scanless.model.role.Roles;
import org.scanless.partitioner.schedule.Block;
import org.scanless.partitioner.schedule.Cell;
import org.scanless.partitioner.schedule.Instruction;
import org.scanless.partitioner.schedule.Operand;
import org.scanless.partitioner.schedule.Schedule;

/**
 * Adds {@code X := X} for each cell that the code reads, and that neither it nor the outside
 * changes. Whoever imports the file would otherwise take that cell for an input.
 */
final class IdleStores {
  private IdleStores() {}

  /** Whether the source writes this variable, but never with another value, and it is read. */
  static boolean isNeeded(Graph graph, int variable) {
    return graph.readOf(variable).isPresent()
        && graph.writeOf(variable).isEmpty()
        && graph.roles().is(variable, Roles.Role.WRITTEN)
        && !graph.roles().isWritableFromOutside(variable);
  }

  static Schedule addedTo(Schedule schedule) {
    List<Instruction> stores = new ArrayList<>();
    for (int id = 0; id < schedule.cells().size(); id++) {
      Cell cell = schedule.cells().get(id);
      if (cell.kind() == Cell.Kind.VARIABLE
          ? isNeeded(schedule.graph(), id)
          : cell.kind() == Cell.Kind.SHARED && cell.subject() == NeutralInstructions.ZERO) {
        stores.add(Instruction.load(new Operand.Memory(id)));
        stores.add(Instruction.store(new Operand.Memory(id)));
      }
    }
    if (stores.isEmpty()) {
      return schedule;
    }
    List<Block> blocks = new ArrayList<>(schedule.blocks());
    blocks.add(new Block(0, List.of(), List.of(), List.of(), stores));
    return new Schedule(
        schedule.graph(),
        schedule.target(),
        schedule.cells(),
        blocks,
        schedule.tests(),
        schedule.watchers());
  }
}
