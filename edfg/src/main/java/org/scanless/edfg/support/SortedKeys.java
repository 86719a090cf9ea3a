package org.scanless.edfg.support;

import java.util.Arrays;

/** Sets of ints as ascending arrays, cut to a length. */
public final class SortedKeys {
  private SortedKeys() {}

  /** The {@code most} smallest members of either set. May return an argument; do not change it. */
  public static int[] union(int[] a, int[] b, int most) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] union = new int[Math.min(most, a.length + b.length)];
    int size = 0;
    int i = 0;
    int j = 0;
    while (size < union.length && (i < a.length || j < b.length)) {
      int next = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i] : b[j];
      i += i < a.length && a[i] == next ? 1 : 0;
      j += j < b.length && b[j] == next ? 1 : 0;
      union[size++] = next;
    }
    return size == union.length ? union : Arrays.copyOf(union, size);
  }
}
