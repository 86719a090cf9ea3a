package org.scanless.verifier.proof;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.scanless.model.diagnostic.Origin;
import org.scanless.model.role.Roles;
import org.scanless.model.source.Program;
import org.scanless.verifier.symbolic.Scan;
import org.scanless.verifier.term.Circuit;
import org.scanless.verifier.term.Exhausted;

/**
 * Two programs compared by their outputs.
 *
 * @param onlyOld the outputs that the new program lacks, which were not compared
 * @param onlyNew likewise
 * @param oldPlaces the rungs or lines that lead to the outputs that differ, less those that are the
 *     same in both programs
 */
public record Diff(
    Outcome outcome,
    List<String> onlyOld,
    List<String> onlyNew,
    List<Origin> oldPlaces,
    List<Origin> newPlaces) {
  /** The outputs for which the places are looked up. */
  private static final int MAX_TRACED = 16;

  /** A program, and how it meets the outside. */
  public record Side(Program program, Roles roles) {}

  public static Diff of(Side older, Side newer, Limits limits) {
    VersionPairing versions = new VersionPairing(older, newer);
    Counterpart counterpart =
        new PlainProgram(newer.program(), versions.pairing, PlainProgram.Role.OTHER_VERSION);
    try {
      Comparison comparison =
          new Comparison(older.program(), older.roles().names(), counterpart, limits, true);
      Outcome outcome = comparison.outcome();
      return new Diff(
          outcome,
          versions.onlyOld,
          versions.onlyNew,
          places(comparison, outcome, true),
          places(comparison, outcome, false));
    } catch (Exhausted limit) {
      Outcome unknown = Outcome.unknown("the proof is too large: " + limit.getMessage());
      return new Diff(unknown, versions.onlyOld, versions.onlyNew, List.of(), List.of());
    }
  }

  private static List<Origin> places(Comparison comparison, Outcome outcome, boolean old) {
    Induction induction = comparison.induction();
    Scan scan = old ? comparison.product().first : comparison.product().second;
    Set<String> differing = Set.copyOf(outcome.differing());
    Set<Origin> places =
        new TreeSet<>(
            Comparator.comparing(Origin::pou)
                .thenComparingInt(Origin::number)
                .thenComparing(Origin::part));
    for (Product.Claim claim :
        comparison.product().claims.stream()
            .filter(each -> differing.contains(each.name()))
            .limit(MAX_TRACED)
            .toList()) {
      Circuit own = induction.needs(old ? claim.first() : claim.second());
      Circuit other = induction.needs(old ? claim.second() : claim.first());
      int output = claim.link().map(link -> old ? link.first() : link.second()).orElseThrow();
      scan.writers()
          .forEach(
              (variable, origins) -> {
                OptionalInt value = induction.merged(scan.end(variable));
                if (variable == output
                    || value.stream().anyMatch(term -> own.has(term) && !other.has(term))) {
                  origins.stream().filter(origin -> !origin.file().isEmpty()).forEach(places::add);
                }
              });
    }
    return List.copyOf(places);
  }
}
