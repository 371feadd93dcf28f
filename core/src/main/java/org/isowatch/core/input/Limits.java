package org.isowatch.core.input;

/**
 * How much input isowatch takes. Each limit is far above real use, and is checked before the memory
 * is spent.
 *
 * @see "docs/records.md"
 */
public final class Limits {
  /** Bytes in one file, on disk or unpacked. */
  public static final int FILE_BYTES = 1 << 30;

  /** Bytes unpacked from all the archives of one reading. */
  public static final long UNPACKED_BYTES = 2L << 30;

  /** Archives inside one another. */
  public static final int NESTING = 4;

  /** Files in one reading, those inside archives included. */
  public static final int FILES = 50_000;

  /** Channels in one reading, table or frame. */
  public static final int CHANNELS = 2048;

  /** Bytes in one miniSEED record. */
  public static final int RECORD_BYTES = 16 << 20;

  /** Bytes in one frame on a topic. */
  public static final int FRAME_BYTES = 2 << 20;

  /** Characters in one line of a record that is text. */
  public static final int LINE_CHARACTERS = 100_000;

  /** Characters in a building file or another YAML file. */
  public static final int YAML_CHARACTERS = 256 << 10;

  /** Levels of nesting in YAML and XML. */
  public static final int DOCUMENT_DEPTH = 32;

  private Limits() {}

  /** What one reading may use: half the heap, in bytes. */
  public static long memory() {
    return Runtime.getRuntime().maxMemory() / 2;
  }

  /** Refuses input whose reading would take more bytes than {@link #memory}. */
  public static void requireMemory(String source, long bytes) {
    if (bytes > memory()) {
      throw outOfMemory(source);
    }
  }

  public static InputException outOfMemory(String source) {
    return new InputException(
        "%s: too large to read in a heap of %s MiB. Split it, or raise the heap with JAVA_OPTS=-Xmx."
            .formatted(source, Runtime.getRuntime().maxMemory() >> 20));
  }

  public static void requireFileSize(String source, long bytes) {
    if (bytes > FILE_BYTES) {
      throw new InputException(
          source + ": larger than the limit of " + (FILE_BYTES >> 30) + " GiB; split it");
    }
    requireMemory(source, bytes);
  }

  public static void requireChannels(String source, long count) {
    if (count > CHANNELS) {
      throw new InputException(
          source + ": more than the limit of " + CHANNELS + " channels. Read fewer at a time.");
    }
  }
}
