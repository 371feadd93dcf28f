package org.isowatch.ingest.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.OrdinalTime;
import org.isowatch.core.waveform.Trace;

/**
 * Binary SAC in either byte order: a header of 632 bytes, the samples, their times if they are
 * uneven, and in version 7 a footer that repeats the header's times in double precision.
 */
public final class Sac {
  private static final int HEADER = 632;
  private static final int FOOTER = 22 * Double.BYTES;
  private static final int UNDEFINED = -12345;

  // Offsets of the header's fields, by their names in the SAC manual.
  private static final int DELTA = 0;
  private static final int B = 20;
  private static final int NZYEAR = 280;
  private static final int NZMSEC = 300;
  private static final int NVHDR = 304;
  private static final int NPTS = 316;
  private static final int IFTYPE = 340;
  private static final int IDEP = 344;
  private static final int LEVEN = 420;
  private static final int KSTNM = 440;
  private static final int KHOLE = 464;
  private static final int KCMPNM = 600;
  private static final int KNETWK = 608;

  private static final int TIME_SERIES = 1;
  private static final double LATEST_BEGIN = 1e8;

  /**
   * IDEP's own units are nanometres, but writers put any unit under it: only the quantity is taken.
   */
  private static final Map<Integer, Dimension> QUANTITIES =
      Map.of(6, Dimension.LENGTH, 7, Dimension.VELOCITY, 8, Dimension.ACCELERATION);

  private final String source;
  private final ByteBuffer bytes;

  private Sac(String source, ByteBuffer bytes) {
    this.source = source;
    this.bytes = bytes;
  }

  public static boolean recognises(byte[] bytes) {
    return inItsOrder(bytes).isPresent();
  }

  /**
   * The series of a file that is {@linkplain #recognises recognised}; none if it holds a spectrum.
   *
   * @param stem names the channel if the header does not
   */
  public static List<Series> read(
      String source, String stem, byte[] bytes, Consumer<String> notes) {
    Sac sac = new Sac(source, inItsOrder(bytes).orElseThrow());
    if (bytes.length < HEADER) {
      throw sac.mistake("the header is cut short");
    }
    int type = sac.bytes.getInt(IFTYPE);
    return type == TIME_SERIES || type == UNDEFINED ? List.of(sac.series(stem, notes)) : List.of();
  }

  private static Optional<ByteBuffer> inItsOrder(byte[] bytes) {
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .map(order -> ByteBuffer.wrap(bytes).order(order))
        .filter(header -> bytes.length >= NVHDR + Integer.BYTES)
        .filter(header -> header.getInt(NVHDR) == 6 || header.getInt(NVHDR) == 7)
        .findFirst();
  }

  private Series series(String stem, Consumer<String> notes) {
    int count = bytes.getInt(NPTS);
    boolean even = bytes.getInt(LEVEN) != 0;
    long length = HEADER + (even ? 1L : 2L) * Float.BYTES * count + (hasFooter() ? FOOTER : 0);
    if (count <= 0) {
      throw mistake("NPTS is " + count + ", so it holds no samples");
    }
    if (length != bytes.limit()) {
      throw mistake(
          "NPTS is %s, which takes %s bytes, but the file has %s"
              .formatted(count, length, bytes.limit()));
    }
    Limits.requireMemory(source, 3 * length);
    String channel =
        text(KSTNM).isEmpty() || text(KCMPNM).isEmpty()
            ? stem
            : String.join(".", text(KNETWK), text(KSTNM), text(KHOLE), text(KCMPNM));
    double[] samples = floats(HEADER, count);
    Trace trace =
        even
            ? new Trace(channel, begin(), rate(), samples, null)
            : Sampling.resample(
                source, channel, floats(HEADER + Float.BYTES * count, count), samples, notes);
    boolean dated = bytes.getInt(NZYEAR) != UNDEFINED;
    Dimension quantity = QUANTITIES.get(bytes.getInt(IDEP));
    return new Series(trace.shifted(dated ? reference() : 0), dated, Processing.UNSTATED, quantity);
  }

  private boolean hasFooter() {
    return bytes.getInt(NVHDR) == 7;
  }

  /** The footer starts with DELTA and B. */
  private double seconds(int offset, int placeInFooter) {
    return hasFooter()
        ? bytes.getDouble(bytes.limit() - FOOTER + placeInFooter * Double.BYTES)
        : Decimals.widen(bytes.getFloat(offset));
  }

  private double rate() {
    double step = seconds(DELTA, 0);
    if (!(step > 0)) {
      throw mistake("DELTA states no time step");
    }
    return Sampling.rateOf(step);
  }

  private long begin() {
    double begin = seconds(B, 1);
    if (begin == UNDEFINED || !(Math.abs(begin) < LATEST_BEGIN)) {
      throw mistake("B states no time for the first sample");
    }
    return Nanos.ofSeconds(begin);
  }

  private long reference() {
    int[] fields = new int[5];
    Arrays.setAll(fields, index -> bytes.getInt(NZYEAR + index * Integer.BYTES));
    OrdinalTime time = new OrdinalTime(fields[0], fields[1], fields[2], fields[3], fields[4]);
    int milliseconds = bytes.getInt(NZMSEC);
    if (!time.isValid() || milliseconds < 0 || milliseconds > 1000) {
      throw mistake("NZYEAR to NZMSEC give no possible date and time");
    }
    return time.nanos() + milliseconds * 1_000_000L;
  }

  private double[] floats(int offset, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, index -> bytes.getFloat(offset + index * Float.BYTES));
    return values;
  }

  private String text(int offset) {
    String field = StandardCharsets.ISO_8859_1.decode(bytes.slice(offset, 8)).toString();
    String text = field.replaceFirst("(?s)\0.*", "").strip();
    boolean defined =
        text.matches("\\p{Print}+")
            && !text.equals(Integer.toString(UNDEFINED))
            && !text.equals("--");
    return defined ? text : "";
  }

  private InputException mistake(String cause) {
    return new InputException(source + ": SAC header: " + cause);
  }
}
