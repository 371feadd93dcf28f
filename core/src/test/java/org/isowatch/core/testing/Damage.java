package org.isowatch.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.isowatch.core.input.InputException;

/** What disks, links and editors do to files. */
public final class Damage {
  private static final List<String> WORDS =
      List.of(
          "\n",
          " ",
          "-",
          ",",
          ";",
          "\"",
          "e99",
          "999999999",
          "0",
          "NaN",
          "[",
          "{",
          ":",
          "*a",
          "&a ",
          "<",
          "\0",
          "я");

  private Damage() {}

  /** The bytes after one to three cuts, changes, insertions, losses or repeats. */
  public static byte[] to(byte[] whole, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] bytes = whole;
    for (int times = random.nextInt(1, 4); times > 0 && bytes.length > 0; times--) {
      int from = random.nextInt(bytes.length);
      int to = Math.min(bytes.length, from + random.nextInt(1, 40));
      byte[] word = WORDS.get(random.nextInt(WORDS.size())).getBytes(UTF_8);
      bytes =
          switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(bytes, from);
            case 1, 2 -> splice(bytes, from, from + 1, new byte[] {(byte) random.nextInt(256)});
            case 3, 4 -> splice(bytes, from, Math.min(bytes.length, from + word.length), word);
            case 5 -> splice(bytes, from, from, word);
            case 6 -> splice(bytes, from, to, new byte[0]);
            default -> splice(bytes, from, from, Arrays.copyOfRange(bytes, from, to));
          };
    }
    return bytes;
  }

  /** Fails unless the reading succeeds, or is refused in a message that starts with the source. */
  public static void assertReadOrRefused(String source, Runnable reading) {
    try {
      reading.run();
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageStartingWith(source);
    }
  }

  private static byte[] splice(byte[] bytes, int from, int to, byte[] middle) {
    return ByteBuffer.allocate(bytes.length - (to - from) + middle.length)
        .put(bytes, 0, from)
        .put(middle)
        .put(bytes, to, bytes.length - to)
        .array();
  }
}
