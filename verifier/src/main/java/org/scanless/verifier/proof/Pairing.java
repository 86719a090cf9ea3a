package org.scanless.verifier.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.scanless.codegen.il.IlDeclarations;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.model.source.Variable;

/** How two programs meet the outside: what is written to them, and what must agree. */
final class Pairing {
  final List<Link> driven = new ArrayList<>();
  final List<Link> compared = new ArrayList<>();

  /** Inputs that the built program lacks. They are driven, but no trace may rest on them. */
  final List<Link> missing = new ArrayList<>();

  /** Inner signals that need not agree, but help the proof if they do. */
  final List<Link> helpful = new ArrayList<>();

  /** Why the two cannot be called equal, whatever their logic does. */
  final List<String> faults = new ArrayList<>();

  final List<String> assumptions = new ArrayList<>();

  /**
   * Pairs a source with a program that was built from it.
   *
   * @param counterpart gives the built program's variable for one of the source, or ABSENT
   * @param wired the built program's variables that the hardware sets
   */
  static Pairing ofBuild(
      Program source,
      Roles roles,
      Program built,
      IntUnaryOperator counterpart,
      Set<Integer> wired) {
    Pairing pairing = new Pairing();
    Set<Integer> paired = new HashSet<>();
    for (int id = 0; id < source.variables().size(); id++) {
      Variable variable = source.variables().get(id);
      boolean driven = roles.isWritableFromOutside(id) && !variable.is(Variable.Trait.TASK_DUE);
      boolean kept = roles.is(id, Roles.Role.KEPT) && !variable.is(Variable.Trait.HIDDEN);
      if (driven || kept) {
        String name = roles.names().of(id);
        int other = counterpart.applyAsInt(id);
        if (other != Link.ABSENT
            && !pairing.fits(
                name,
                variable,
                built.variables().get(other),
                paired.add(other),
                wired.contains(other))) {
          continue;
        }
        if (driven && other != Link.ABSENT) {
          pairing.driven.add(new Link(name, id, other));
        } else if (driven) {
          pairing.missing.add(new Link(name, id, other));
        }
        if (kept && other == Link.ABSENT) {
          pairing.faults.add("it has no variable for " + name);
        } else if (kept) {
          pairing.compared.add(new Link(name, id, other));
        }
      }
    }
    for (int id = 0; id < built.variables().size(); id++) {
      Variable variable = built.variables().get(id);
      if ((variable.isLocatedIn('I') || variable.isLocatedIn('Q')) && !paired.contains(id)) {
        pairing.faults.add(
            "the source has nothing like " + variable.name() + " at " + variable.location());
      }
    }
    pairing.driven.addAll(pairing.missing);
    return pairing;
  }

  private boolean fits(String name, Variable own, Variable other, boolean unique, boolean wired) {
    if (own.type() != other.type()) {
      faults.add(name + " is " + other.type() + " there, not " + own.type());
    } else if (!unique) {
      faults.add(other.name() + " stands for " + name + " and for another variable");
    } else if (!own.location().equals(other.location())
        && (!other.location().isEmpty() || (IlDeclarations.isPortable(own) && !wired))) {
      faults.add(name + " is not at its address " + own.location());
    }
    return unique && own.type() == other.type();
  }
}
