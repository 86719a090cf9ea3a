package org.scanless.edfg.minimize;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanless.edfg.bdd.Cone;
import org.scanless.edfg.bdd.ConeBdds;
import org.scanless.edfg.graph.Graph;

/**
 * Finds irredundant covers of small cones from their BDDs, by the method of Minato and Morreale.
 */
final class CoverFinder {
  private static final int MAX_PRODUCTS = 48;
  private static final int TABLE = 20_000;

  /** No BDD is freed; the factory is dropped instead once it holds half its table. */
  private BDDFactory factory = newFactory();

  private int productsLeft;

  /**
   * Covers of a function and of its complement; one that would be too long is missing. Equal
   * functions of the same leaves have equal covers.
   */
  record Covers(Optional<Cover> plain, Optional<Cover> complement) {}

  private record Found(List<Integer> products, BDD function) {}

  /** Takes a cone whose atoms are its leaves, in ascending order. */
  Covers of(Graph graph, Cone cone) {
    if (factory.getNodeNum() > TABLE / 2) {
      factory = newFactory();
    }
    BDD function = ConeBdds.build(graph, cone, factory);
    return new Covers(cover(function), cover(function.not()));
  }

  private static BDDFactory newFactory() {
    return ConeBdds.factory(TABLE, Cover.MAX_LEAVES);
  }

  private Optional<Cover> cover(BDD function) {
    productsLeft = MAX_PRODUCTS;
    Found found = between(function, function);
    return productsLeft < 0 ? Optional.empty() : Optional.of(new Cover(found.products()));
  }

  /**
   * A cover of some function that holds wherever {@code lower} does, and only where {@code upper}
   * does.
   */
  private Found between(BDD lower, BDD upper) {
    if (lower.isZero() || productsLeft < 0) {
      return new Found(List.of(), factory.zero());
    }
    if (upper.isOne()) {
      productsLeft--;
      return new Found(List.of(0), upper);
    }
    int leaf = Math.min(top(lower), top(upper));
    BDD lower0 = cofactor(lower, leaf, false);
    BDD lower1 = cofactor(lower, leaf, true);
    BDD upper0 = cofactor(upper, leaf, false);
    BDD upper1 = cofactor(upper, leaf, true);
    Found off = between(lower0.apply(upper1, BDDFactory.diff), upper0);
    Found on = between(lower1.apply(upper0, BDDFactory.diff), upper1);
    BDD left =
        lower0
            .apply(off.function(), BDDFactory.diff)
            .or(lower1.apply(on.function(), BDDFactory.diff));
    Found rest = between(left, upper0.and(upper1));
    List<Integer> products = new ArrayList<>(rest.products());
    off.products().forEach(product -> products.add(product | (2 << (2 * leaf))));
    on.products().forEach(product -> products.add(product | (1 << (2 * leaf))));
    return new Found(
        products, factory.ithVar(leaf).ite(on.function(), off.function()).or(rest.function()));
  }

  private static int top(BDD function) {
    return function.isZero() || function.isOne() ? Integer.MAX_VALUE : function.var();
  }

  private static BDD cofactor(BDD function, int leaf, boolean value) {
    if (top(function) != leaf) {
      return function;
    }
    return value ? function.high() : function.low();
  }
}
