package org.isowatch.ingest.spool;

import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;

/**
 * A file of the spool, and which of its entries the broker has. That knowledge is not stored: after
 * a restart, a file that is still there is sent whole.
 */
final class Segment {
  private static final int UNKNOWN = -1;

  final SegmentFile file;
  private final long opened = System.nanoTime();
  private BitSet delivered = new BitSet(0);
  private long deliveredBytes;
  private int count;
  private int held;
  private boolean unreadable;

  Segment(SegmentFile file) {
    this.file = file;
    this.count = file.isSealed() ? UNKNOWN : 0;
  }

  /** Returns the entry's index. */
  int append(Entry entry) throws IOException {
    file.append(entry);
    return count++;
  }

  /**
   * Where the file is not as it was written, the indices mean nothing, and all of it is sent again.
   */
  SegmentFormat.Contents load() throws IOException {
    SegmentFormat.Contents contents = file.read();
    if (contents.entries().size() != count) {
      count = contents.entries().size();
      delivered = new BitSet(0);
      deliveredBytes = 0;
    }
    return contents;
  }

  /** Somebody is sending some of its entries, and will settle them. */
  void hold() {
    held++;
  }

  void release() {
    held--;
  }

  void markDelivered(int first, int end, long bytes) {
    delivered.set(first, end);
    deliveredBytes += bytes;
  }

  void markUnreadable() {
    unreadable = true;
  }

  int firstUndelivered() {
    return delivered.nextClearBit(0);
  }

  boolean isDelivered(int index) {
    return delivered.get(index);
  }

  /** Whether it has entries that nobody is sending. */
  boolean hasUnsent() {
    return !unreadable && (count == UNKNOWN || delivered.cardinality() + held < count);
  }

  boolean canBeSent() {
    return file.isSealed() && held == 0 && hasUnsent();
  }

  boolean isAllDelivered() {
    return delivered.cardinality() == count;
  }

  /** Whether the link has been taking its entries for at least this long. */
  boolean hasFlowedFor(Duration time) {
    return !delivered.isEmpty() && System.nanoTime() - opened >= time.toNanos();
  }

  long undeliveredBytes() {
    return file.size() - deliveredBytes;
  }
}
