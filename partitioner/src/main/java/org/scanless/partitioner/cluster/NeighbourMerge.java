package org.scanless.partitioner.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shortens a sequence by merging neighbours, always the pair with the least penalty first. */
public final class NeighbourMerge<T> {
  private final List<@Nullable T> items;
  private final int[] next;
  private final int[] previous;
  private final int[] version;
  private final ToDoubleBiFunction<T, T> penalty;
  private final PriorityQueue<Pair> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Pair::penalty)
              .thenComparingInt(Pair::weight)
              .thenComparingInt(Pair::left));

  /** Among equal penalties, pairs that hold fewer items go first, which keeps merges balanced. */
  private record Pair(double penalty, int weight, int left, int version) {}

  private NeighbourMerge(List<T> sequence, ToDoubleBiFunction<T, T> penalty) {
    this.items = new ArrayList<>(sequence);
    this.next = IntStream.rangeClosed(1, sequence.size()).toArray();
    this.previous = IntStream.range(-1, sequence.size()).toArray();
    this.version = new int[sequence.size()];
    this.penalty = penalty;
  }

  /** Merges until {@code size} items are left, or every pair's penalty is infinite. */
  public static <T> List<T> reduce(
      List<T> sequence, int size, ToDoubleBiFunction<T, T> penalty, BinaryOperator<T> merge) {
    NeighbourMerge<T> list = new NeighbourMerge<>(sequence, penalty);
    IntStream.range(0, sequence.size()).forEach(list::offer);
    int left = sequence.size();
    while (left > size && !list.queue.isEmpty()) {
      Pair pair = list.queue.remove();
      if (pair.version() == list.version[pair.left()]) {
        list.join(pair.left(), merge);
        left--;
      }
    }
    return list.items.stream().filter(Objects::nonNull).toList();
  }

  private void join(int left, BinaryOperator<T> merge) {
    int right = next[left];
    items.set(left, merge.apply(item(left), item(right)));
    items.set(right, null);
    version[right]++;
    next[left] = next[right];
    previous[next[left]] = left;
    offer(left);
    if (previous[left] >= 0) {
      offer(previous[left]);
    }
  }

  private void offer(int left) {
    version[left]++;
    if (next[left] < items.size()) {
      double cost = penalty.applyAsDouble(item(left), item(next[left]));
      if (cost < Double.POSITIVE_INFINITY) {
        queue.add(new Pair(cost, next[next[left]] - left, left, version[left]));
      }
    }
  }

  private T item(int index) {
    return Objects.requireNonNull(items.get(index));
  }
}
