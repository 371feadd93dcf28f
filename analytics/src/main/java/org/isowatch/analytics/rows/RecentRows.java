package org.isowatch.analytics.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The last so many rows, copied into a few arrays. Kept as objects, a city's rows would make every
 * garbage collection long.
 */
public final class RecentRows {
  private static final int ROWS_PER_BLOCK = 200;

  private final int capacity;
  private final List<double[]> blocks = new ArrayList<>();
  private int width;
  private long count;

  public RecentRows(int capacity) {
    this.capacity = Math.max(1, capacity);
  }

  public void add(double[] row) {
    width = row.length;
    int place = (int) (count++ % capacity);
    if (place / ROWS_PER_BLOCK == blocks.size()) {
      blocks.add(new double[ROWS_PER_BLOCK * width]);
    }
    System.arraycopy(
        row, 0, blocks.get(place / ROWS_PER_BLOCK), place % ROWS_PER_BLOCK * width, width);
  }

  public boolean isFull() {
    return count >= capacity;
  }

  /** Hands over a copy of each, oldest first. */
  public void forEach(Consumer<double[]> taker) {
    for (long index = Math.max(0, count - capacity); index < count; index++) {
      int place = (int) (index % capacity);
      int start = place % ROWS_PER_BLOCK * width;
      taker.accept(Arrays.copyOfRange(blocks.get(place / ROWS_PER_BLOCK), start, start + width));
    }
  }
}
