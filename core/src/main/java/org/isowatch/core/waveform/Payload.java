package org.isowatch.core.waveform;

import edu.iris.dmc.seedcodec.Codec;
import edu.iris.dmc.seedcodec.CodecException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;

/** The data section of a miniSEED record of either version, in the SEED manual's encodings. */
public final class Payload {
  private static final int OPAQUE = 100;
  private static final int STEIM_FRAME = 64;

  /** Steim 2 packs up to seven differences into each of a frame's fifteen data words. */
  private static final int MOST_SAMPLES_PER_FRAME = 7 * 15;

  private static final int LAST_SAMPLE_OFFSET = 8;

  private Payload() {}

  /** False for the text of a log record and for opaque bytes. */
  public static boolean holdsSamples(int encoding) {
    return encoding != Codec.ASCII && encoding != OPAQUE;
  }

  static boolean isSteim(int encoding) {
    return encoding == Codec.STEIM1 || encoding == Codec.STEIM2;
  }

  /**
   * The samples in the remaining bytes of a buffer, which has their byte order.
   *
   * @throws InputException with the cause alone; the caller knows the place
   */
  public static double[] decode(int encoding, ByteBuffer bytes, long count) {
    ByteBuffer data = bytes.slice().order(bytes.order());
    // Plain numbers are read here: the codec library misreads little-endian 16-bit integers.
    return switch (encoding) {
      case Codec.SHORT, Codec.DWWSSN -> plain(data, count, Short.BYTES, data::getShort);
      case Codec.INTEGER -> integers(data, count);
      case Codec.FLOAT -> plain(data, count, Float.BYTES, data::getFloat);
      case Codec.DOUBLE -> plain(data, count, Double.BYTES, data::getDouble);
      case Codec.STEIM1, Codec.STEIM2 -> steim(encoding, data, count);
      default ->
          throw new InputException(
              "its samples are in encoding %s, which isowatch does not read. Convert it to Steim or plain numbers."
                  .formatted(encoding));
    };
  }

  private static double[] plain(ByteBuffer data, long count, int width, IntToDoubleFunction at) {
    requireRoom(count, data.remaining() / width);
    double[] samples = new double[(int) count];
    Arrays.setAll(samples, index -> at.applyAsDouble(index * width));
    return samples;
  }

  /** Nearly every frame holds these, so they have a loop of their own. */
  private static double[] integers(ByteBuffer data, long count) {
    requireRoom(count, data.remaining() / Integer.BYTES);
    double[] samples = new double[(int) count];
    for (int index = 0; index < samples.length; index++) {
      samples[index] = data.getInt(index * Integer.BYTES);
    }
    return samples;
  }

  private static double[] steim(int encoding, ByteBuffer data, long count) {
    int frames = data.remaining() / STEIM_FRAME;
    requireRoom(count, (long) frames * MOST_SAMPLES_PER_FRAME);
    if (count * (Integer.BYTES + Double.BYTES) > Limits.memory()) {
      throw new InputException("it declares more samples than the heap can hold");
    }
    byte[] whole = new byte[frames * STEIM_FRAME];
    data.get(0, whole);
    double[] samples;
    try {
      boolean swap = data.order() == ByteOrder.LITTLE_ENDIAN;
      samples = new Codec().decompress(encoding, whole, (int) count, swap).getAsDouble();
    } catch (CodecException | IndexOutOfBoundsException broken) {
      throw new InputException("its Steim frames are damaged", broken);
    }
    // The only check that miniSEED 2 has: the first frame repeats the last sample.
    if (samples[samples.length - 1] != data.getInt(LAST_SAMPLE_OFFSET)) {
      throw new InputException(
          "its Steim frames do not add up to their last sample, so it was damaged");
    }
    return samples;
  }

  private static void requireRoom(long count, long room) {
    if (count > room) {
      throw new InputException("it declares more samples than it can hold");
    }
  }
}
