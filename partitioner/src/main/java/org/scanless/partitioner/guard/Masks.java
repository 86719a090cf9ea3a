package org.scanless.partitioner.guard;

import java.util.BitSet;

/** Small bit sets as values: no argument is changed, and a result may be an argument. */
final class Masks {
  private Masks() {}

  static BitSet of(int bit) {
    BitSet mask = new BitSet();
    mask.set(bit);
    return mask;
  }

  static BitSet union(BitSet a, BitSet b) {
    BitSet either = (BitSet) a.clone();
    either.or(b);
    if (either.equals(a)) {
      return a;
    }
    return either.equals(b) ? b : either;
  }

  static BitSet without(BitSet a, BitSet b) {
    BitSet rest = (BitSet) a.clone();
    rest.andNot(b);
    return rest;
  }

  static double sum(BitSet mask, double[] weights) {
    double sum = 0;
    for (int bit = mask.nextSetBit(0); bit >= 0; bit = mask.nextSetBit(bit + 1)) {
      sum += weights[bit];
    }
    return sum;
  }
}
