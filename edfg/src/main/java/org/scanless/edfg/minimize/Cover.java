package org.scanless.edfg.minimize;

import java.util.Arrays;
import java.util.List;

/**
 * A sum of products over a few numbered leaves. A product is a mask of literals: bit 2i for leaf i,
 * and bit 2i + 1 for its complement. No product is FALSE, and the empty product is TRUE.
 */
record Cover(List<Integer> products) {
  static final int MAX_LEAVES = 16;

  Cover {
    products = List.copyOf(products);
  }

  /** What a factored form is made of. */
  interface Algebra {
    int constant(boolean value);

    int literal(int literal);

    int and(int a, int b);

    int or(int a, int b);
  }

  /** Builds it with the commonest literal factored out, again and again. */
  int factor(Algebra algebra) {
    if (products.isEmpty() || products.contains(0)) {
      return algebra.constant(!products.isEmpty());
    }
    int[] counts = new int[2 * MAX_LEAVES];
    for (int product : products) {
      Arrays.setAll(counts, bit -> counts[bit] + ((product >>> bit) & 1));
    }
    int best = 0;
    for (int bit = 1; bit < counts.length; bit++) {
      best = counts[bit] > counts[best] ? bit : best;
    }
    int mask = 1 << best;
    Cover with =
        new Cover(
            products.stream()
                .filter(product -> (product & mask) != 0)
                .map(product -> product ^ mask)
                .toList());
    Cover without = new Cover(products.stream().filter(product -> (product & mask) == 0).toList());
    int term =
        with.products.contains(0)
            ? algebra.literal(best)
            : algebra.and(algebra.literal(best), with.factor(algebra));
    return without.products.isEmpty() ? term : algebra.or(term, without.factor(algebra));
  }

  /** The gates in its factored form. */
  int gates() {
    return factor(
        new Algebra() {
          @Override
          public int constant(boolean value) {
            return 0;
          }

          @Override
          public int literal(int literal) {
            return 0;
          }

          @Override
          public int and(int a, int b) {
            return a + b + 1;
          }

          @Override
          public int or(int a, int b) {
            return a + b + 1;
          }
        });
  }
}
