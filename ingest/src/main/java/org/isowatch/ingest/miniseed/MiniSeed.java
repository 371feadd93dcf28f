package org.isowatch.ingest.miniseed;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/** miniSEED records of versions 2 and 3 laid end to end, from a file or a stream. */
public final class MiniSeed {
  /** Recorders pad files with zeros or blank records, in whole blocks of this many bytes. */
  private static final int PADDING_BLOCK = 64;

  /** What a trace costs beside its samples, in bytes. */
  private static final int TRACE_OVERHEAD = 160;

  private MiniSeed() {}

  /** Whether the bytes start as a record does, however damaged the rest. */
  public static boolean recognises(byte[] bytes) {
    return MiniSeed3.recognises(bytes)
        || (bytes.length >= MiniSeed2.FIXED_HEADER && MiniSeed2.mayStart(ByteBuffer.wrap(bytes)));
  }

  /**
   * The length in bytes of the record that starts with the given ones.
   *
   * @return empty while more bytes are needed to tell
   * @throws InputException if they start no record
   */
  public static OptionalInt recordLength(byte[] head) {
    return recordLength(ByteBuffer.wrap(head));
  }

  private static OptionalInt recordLength(ByteBuffer head) {
    return isVersion3(head) ? MiniSeed3.recordLength(head) : MiniSeed2.recordLength(head);
  }

  /**
   * One trace for each record that holds samples, named NET.STA.LOC.CHA and without a unit. Log and
   * empty records give none.
   *
   * @throws InputException naming the source, the byte at which a bad record starts and the cause
   */
  public static List<Trace> decode(String source, byte[] records) {
    return new ArrayList<>(read(source, records).map(Recording::traces).orElse(List.of()));
  }

  /** As {@link #decode}, with the mark of simulated data; empty if no record holds samples. */
  public static Optional<Recording> read(String source, byte[] records) {
    boolean simulated = false;
    List<Trace> traces = new ArrayList<>();
    long memory = records.length;
    int position = 0;
    while (position < records.length) {
      ByteBuffer rest = ByteBuffer.wrap(records).slice(position, records.length - position);
      if (position > 0 && isPadding(rest)) {
        position += PADDING_BLOCK;
        continue;
      }
      try {
        int length = recordLength(rest).orElse(Integer.MAX_VALUE);
        if (length > rest.remaining()) {
          throw new InputException("cut short");
        }
        ByteBuffer record = rest.slice(0, length);
        Optional<Trace> trace =
            isVersion3(record) ? MiniSeed3.decodeRecord(record) : MiniSeed2.decodeRecord(record);
        simulated |= isVersion3(record) && MiniSeed3.isSimulated(record);
        trace.ifPresent(traces::add);
        memory += TRACE_OVERHEAD + (long) Double.BYTES * trace.map(Trace::length).orElse(0);
        position += length;
      } catch (InputException bad) {
        String format = isVersion3(rest) ? "miniSEED 3" : "miniSEED";
        throw new InputException(
            source + ": " + format + " record at byte " + position + ": " + bad.getMessage(), bad);
      }
      Limits.requireMemory(source, memory);
    }
    return traces.isEmpty()
        ? Optional.empty()
        : Optional.of(new Recording(traces, true, simulated));
  }

  /** Version 2 starts with a sequence number, which has no letters. */
  private static boolean isVersion3(ByteBuffer head) {
    return head.hasRemaining() && head.get(0) == 'M';
  }

  private static boolean isPadding(ByteBuffer rest) {
    if (rest.remaining() < PADDING_BLOCK) {
      return false;
    }
    for (int index = 0; index < PADDING_BLOCK; index++) {
      byte value = rest.get(index);
      boolean sequence = index < MiniSeed2.SEQUENCE_LENGTH && value >= '0' && value <= '9';
      if (value != 0 && value != ' ' && !sequence) {
        return false;
      }
    }
    return true;
  }
}
