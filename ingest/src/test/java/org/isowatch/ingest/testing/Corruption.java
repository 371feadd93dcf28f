package org.isowatch.ingest.testing;

import java.util.Arrays;
import java.util.Random;

/** Seeded damage to a valid input. */
public final class Corruption {
  private Corruption() {}

  /** Cuts it, or changes, drops or repeats a few runs of its bytes. */
  public static byte[] of(byte[] valid, long seed) {
    Random random = new Random(seed);
    byte[] bytes = valid.clone();
    for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int end = Math.min(bytes.length, at + 1 + random.nextInt(12));
      byte[] head = Arrays.copyOf(bytes, at);
      switch (random.nextInt(6)) {
        case 0 -> bytes = head;
        case 1 -> bytes = SeedPackets.join(head, Arrays.copyOfRange(bytes, end, bytes.length));
        case 2 ->
            bytes =
                SeedPackets.join(
                    Arrays.copyOf(bytes, end), Arrays.copyOfRange(bytes, at, bytes.length));
        case 3 -> bytes[at] = valid[random.nextInt(valid.length)];
        case 4 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
        default -> bytes[at] = (byte) random.nextInt(256);
      }
    }
    return bytes;
  }
}
