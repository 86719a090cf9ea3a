package org.scanless.verifier.sim;

import java.util.List;
import java.util.OptionalInt;
import org.scanless.model.source.Frame;
import org.scanless.model.source.Program;
import org.scanless.model.value.Value;

/** Runs the program as written, every rung in every scan. It is the judge of all other machines. */
public final class SourceMachine implements Machine {
  private final Program program;
  private final Memory memory;
  private final Interpreter interpreter;

  public SourceMachine(Program program) {
    this(program, Memory.of(program, address -> {}), new Timers(program, program.dialect()));
  }

  /** Runs on memory and timers that the caller also holds. */
  public SourceMachine(Program program, Memory memory, Timers timers) {
    this.program = program;
    this.memory = memory;
    this.interpreter = new Interpreter(program, memory, timers);
  }

  @Override
  public void write(int variable, Value value) {
    memory.set(variable, value);
  }

  @Override
  public void scan(long now) {
    interpreter.beginScan(now);
    for (Program.Run run : program.runs()) {
      OptionalInt due = run.task().due();
      if (due.isEmpty() || memory.get(due.getAsInt()).isTrue()) {
        interpreter.run(List.of(run.call()), Frame.outermost(program));
      }
    }
  }

  @Override
  public Value read(int variable) {
    return memory.get(variable);
  }
}
