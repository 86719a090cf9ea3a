package org.scanless.guardconfig;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.codegen.HexFile;

/**
 * What is loaded into a guard unit.
 *
 * @param areas how many areas the unit has
 * @param membership each address's area
 * @param aggregation for each of the unit's guards, a word whose bit <i>a</i> stands for area
 *     <i>a</i>
 */
public record GuardLuts(int areas, List<Integer> membership, List<BigInteger> aggregation) {
  public GuardLuts {
    membership = List.copyOf(membership);
    aggregation = List.copyOf(aggregation);
  }

  /** For each area, the guards that a difference in it wakes. */
  public List<BitSet> guardsByArea() {
    List<BitSet> woken = new ArrayList<>(areas);
    for (int area = 0; area < areas; area++) {
      BitSet guards = new BitSet();
      for (int guard = 0; guard < aggregation.size(); guard++) {
        guards.set(guard, aggregation.get(guard).testBit(area));
      }
      woken.add(guards);
    }
    return woken;
  }

  /** The text of the two {@code .hex} files, by name. */
  public SortedMap<String, String> files() {
    SortedMap<String, String> texts = new TreeMap<>();
    texts.put(
        GuardFiles.MEMBERSHIP,
        HexFile.print(membership.stream().map(BigInteger::valueOf).toList(), areaBits(areas)));
    texts.put(GuardFiles.AGGREGATION, HexFile.print(aggregation, areas));
    return texts;
  }

  public int areasUsed() {
    return (int) membership.stream().distinct().count();
  }

  /** Bits in a word of the membership LUT. */
  public static int areaBits(int areas) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(areas - 1);
  }
}
