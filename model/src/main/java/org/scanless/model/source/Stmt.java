package org.scanless.model.source;

import java.util.List;
import org.scanless.model.diagnostic.Origin;

/** One step of a body. Steps run in list order: a front end has already put a drawing in order. */
public sealed interface Stmt {
  Origin origin();

  /**
   * Begins a rung, an IL line, an ST statement, or a part of a chart or table. It changes nothing.
   *
   * @param workload the instructions that it takes as written, without the bodies that it calls
   */
  record Rung(Workload workload, Mark mark, Origin origin) implements Stmt {
    /** What it means that a scan gets here. */
    public enum Mark {
      /** The user's rung, line or statement runs. */
      CODE,
      /**
       * A front end tests whether a part is due, or keeps its books. The user wrote no such code.
       */
      TEST,
      /** The origin's part takes effect: a step is active, a column fires, a wait is passed. */
      PART,
      /** No row or column of a table applies. */
      UNCOVERED
    }

    public Rung(Workload workload, Origin origin) {
      this(workload, Mark.CODE, origin);
    }
  }

  /** Stores a value in a cell of the same type. */
  record Assign(Place target, Expr value, Origin origin) implements Stmt {}

  /** A ladder coil, or IL's S and R. */
  record Coil(Place target, Expr power, Kind kind, Origin origin) implements Stmt {
    /** NORMAL and NEGATED always store; SET and RESET only when powered. */
    public enum Kind {
      NORMAL,
      NEGATED,
      SET,
      RESET
    }
  }

  /**
   * An edge mark: stores in {@code result} whether the signal rose (or fell) from {@code memory},
   * then stores the signal there. The memory's initial value decides the first evaluation.
   */
  record Edge(Place result, Place memory, Expr signal, boolean rising, Origin origin)
      implements Stmt {}

  /** Runs one of two lists. */
  record If(Expr condition, List<Stmt> then, List<Stmt> otherwise, Origin origin) implements Stmt {
    public If {
      then = List.copyOf(then);
      otherwise = List.copyOf(otherwise);
    }
  }

  /** A jump target; its id is unique in the POU. */
  record Label(int id, Origin origin) implements Stmt {}

  /**
   * Goes on at a label if the condition holds. The label is in this list or in one around it. Loops
   * are backward jumps, and a return is a jump to a label that ends the body.
   */
  record Jump(Expr condition, int label, Origin origin) implements Stmt {}

  /**
   * Runs a body. The caller stores the inputs in the instance before, and reads the outputs after.
   * A function's instance is its parameters and result, in the caller's scratch cells.
   *
   * @param references the places bound to the callee's VAR_IN_OUT, in order
   */
  record Call(Pou callee, Place instance, List<Place> references, Origin origin) implements Stmt {
    public Call {
      references = List.copyOf(references);
    }
  }

  /** Calls the {@link Timer} whose cells start at this place. */
  record TimerCall(Place instance, Origin origin) implements Stmt {}

  /**
   * Code whose meaning is unknown, such as a vendor's block. It may read and write what is listed.
   *
   * @param what names it for the user, such as "block MQTT_SEND"
   * @param pins for a call, the names of the inputs given and of the outputs used, in order
   */
  record Opaque(String what, List<String> pins, List<Span> reads, List<Span> writes, Origin origin)
      implements Stmt {
    public Opaque {
      pins = List.copyOf(pins);
      reads = List.copyOf(reads);
      writes = List.copyOf(writes);
    }
  }

  /** A run of cells. */
  record Span(Place start, int cells) {}
}
