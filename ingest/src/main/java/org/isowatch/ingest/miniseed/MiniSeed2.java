package org.isowatch.ingest.miniseed;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.OptionalInt;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.OrdinalTime;
import org.isowatch.core.waveform.Payload;
import org.isowatch.core.waveform.RecorderFlags;
import org.isowatch.core.waveform.Trace;

/**
 * One data record of SEED 2.4: the fixed header of its chapter 8, and blockettes 100, 1000 and
 * 1001. Read here so that every length is checked before it is used.
 */
final class MiniSeed2 {
  static final int FIXED_HEADER = 48;
  static final int SEQUENCE_LENGTH = 6;

  private static final int SAMPLE_RATE = 100;
  private static final int DATA_ONLY = 1000;
  private static final int DATA_EXTENSION = 1001;

  /** The bytes of those three that are read. */
  private static final int BLOCKETTE_LENGTH = 8;

  private static final int LEAST_LENGTH_POWER = 6;
  private static final int MOST_LENGTH_POWER = 20;
  private static final int CORRECTION_APPLIED = 0x02;

  /** Fractions of a second and time corrections count in 0.0001 s. */
  private static final long NANOS_PER_TICK = 100_000;

  private static final int TICKS_PER_SECOND = 10_000;

  private MiniSeed2() {}

  /** Whether the bytes so far fit a sequence number, a quality code, a blank and a time of day. */
  static boolean mayStart(ByteBuffer head) {
    for (int index = 0; index < Math.min(head.limit(), SEQUENCE_LENGTH + 2); index++) {
      String allowed =
          index < SEQUENCE_LENGTH ? "0123456789 \0" : index == SEQUENCE_LENGTH ? "DRQM" : " \0";
      if (allowed.indexOf(head.get(index)) < 0) {
        return false;
      }
    }
    return head.limit() < FIXED_HEADER || Byte.toUnsignedInt(head.get(24)) < 24;
  }

  static OptionalInt recordLength(ByteBuffer head) {
    if (!mayStart(head)) {
      throw new InputException("it does not start as a miniSEED record does");
    }
    if (head.limit() < FIXED_HEADER) {
      return OptionalInt.empty();
    }
    ByteBuffer header = inItsOrder(head);
    int offset = offsetOf(header, DATA_ONLY);
    if (offset == 0) {
      throw new InputException("it has no blockette 1000, so its length and encoding are unknown");
    }
    if (offset + BLOCKETTE_LENGTH > head.limit()) {
      return OptionalInt.empty();
    }
    int power = header.get(offset + 6);
    if (power < LEAST_LENGTH_POWER
        || power > MOST_LENGTH_POWER
        || offset + BLOCKETTE_LENGTH > 1 << power) {
      throw new InputException(
          "blockette 1000 gives an impossible length of 2^" + power + " bytes");
    }
    return OptionalInt.of(1 << power);
  }

  /** The trace of a record that has the length it states; empty if it holds no samples. */
  static Optional<Trace> decodeRecord(ByteBuffer record) {
    ByteBuffer header = inItsOrder(record);
    int dataOnly = offsetOf(header, DATA_ONLY);
    int encoding = Byte.toUnsignedInt(header.get(dataOnly + 4));
    int count = unsigned(header, 30);
    if (count == 0 || !Payload.holdsSamples(encoding)) {
      return Optional.empty();
    }
    int dataOffset = unsigned(header, 44);
    if (dataOffset < dataOnly + BLOCKETTE_LENGTH || dataOffset >= record.limit()) {
      throw new InputException(
          "its samples start at byte " + dataOffset + ", outside its data section");
    }
    ByteOrder order =
        header.get(dataOnly + 5) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer data = record.slice(dataOffset, record.limit() - dataOffset).order(order);
    String channel =
        String.join(
            ".", code(header, 18, 2), code(header, 8, 5), code(header, 13, 2), code(header, 15, 3));
    return Optional.of(
        new Trace(
            channel,
            start(header),
            rate(header),
            Payload.decode(encoding, data, count),
            null,
            flags(header)));
  }

  private static RecorderFlags flags(ByteBuffer header) {
    int timingQuality =
        find(header, DATA_EXTENSION).stream().map(offset -> header.get(offset + 4)).sum();
    return RecorderFlags.ofSeed(header.get(36), header.get(37), header.get(38), timingQuality);
  }

  /** The header states no byte order: it is the one in which its date exists. */
  private static ByteBuffer inItsOrder(ByteBuffer head) {
    ByteBuffer big = head.duplicate().order(ByteOrder.BIG_ENDIAN);
    ByteBuffer little = head.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    if (time(big).isValid()) {
      return big;
    }
    if (time(little).isValid()) {
      return little;
    }
    throw new InputException("its header holds no valid date");
  }

  /** Where a blockette starts, or where the chain leaves the bytes at hand; 0 if it has none. */
  private static int offsetOf(ByteBuffer header, int type) {
    int least = FIXED_HEADER;
    int offset = unsigned(header, 46);
    while (offset != 0) {
      if (offset < least) {
        throw new InputException("its chain of blockettes runs backwards");
      }
      if (offset + 4 > header.limit() || unsigned(header, offset) == type) {
        return offset;
      }
      least = offset + 4;
      offset = unsigned(header, offset + 2);
    }
    return 0;
  }

  private static OptionalInt find(ByteBuffer header, int type) {
    int offset = offsetOf(header, type);
    if (offset + BLOCKETTE_LENGTH > header.limit()) {
      throw new InputException("a blockette lies beyond its end");
    }
    return offset == 0 ? OptionalInt.empty() : OptionalInt.of(offset);
  }

  private static OrdinalTime time(ByteBuffer header) {
    return new OrdinalTime(
        unsigned(header, 20), unsigned(header, 22), header.get(24), header.get(25), header.get(26));
  }

  private static long start(ByteBuffer header) {
    long ticks = unsigned(header, 28);
    // 10000 is out of range, but recorders that round up write it.
    if (ticks > TICKS_PER_SECOND) {
      throw new InputException("its fraction of a second is " + ticks + " of 10000");
    }
    if ((header.get(36) & CORRECTION_APPLIED) == 0) {
      ticks += header.getInt(40);
    }
    int microseconds =
        find(header, DATA_EXTENSION).stream().map(offset -> header.get(offset + 5)).sum();
    return time(header).nanos() + ticks * NANOS_PER_TICK + microseconds * 1000L;
  }

  /** Blockette 100 decides. A negative factor is a period, and a negative multiplier divides. */
  private static double rate(ByteBuffer header) {
    OptionalInt actual = find(header, SAMPLE_RATE);
    float stated = actual.isPresent() ? header.getFloat(actual.getAsInt() + 4) : 0;
    if (stated != 0) {
      return Decimals.widen(stated);
    }
    int factor = header.getShort(32);
    int multiplier = header.getShort(34);
    if (factor == 0 || multiplier == 0) {
      throw new InputException("it holds samples but states no rate");
    }
    double rate = factor > 0 ? factor : -1.0 / factor;
    return multiplier > 0 ? rate * multiplier : rate / -multiplier;
  }

  /** Without its padding, which some recorders leave as they found it. */
  private static String code(ByteBuffer header, int offset, int length) {
    StringBuilder code = new StringBuilder();
    for (int index = offset; index < offset + length; index++) {
      if (header.get(index) > ' ') {
        code.append((char) header.get(index));
      }
    }
    return code.toString();
  }

  private static int unsigned(ByteBuffer header, int offset) {
    return Short.toUnsignedInt(header.getShort(offset));
  }
}
