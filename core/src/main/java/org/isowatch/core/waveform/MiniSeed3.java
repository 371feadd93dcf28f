package org.isowatch.core.waveform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sc.seis.seisFile.mseed3.MSeed3Record;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.zip.CRC32C;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.json.Json;

/**
 * Traces as FDSN miniSEED 3 records laid end to end.
 *
 * <p>seisFile writes the records. The fixed header is read here, because seisFile checks neither
 * the CRC nor the lengths before it allocates, and takes the identifier's length as signed.
 */
public final class MiniSeed3 {
  private static final String SIGNATURE = "MS\3";
  private static final int FIXED_HEADER = 40;
  private static final int CRC_OFFSET = 28;
  private static final int SAMPLES_PER_RECORD = 4096;
  private static final int FLAGS_OFFSET = 3;
  private static final String SIMULATED = "\"isowatch\":{\"simulated\":true}";

  private MiniSeed3() {}

  public static boolean recognises(byte[] bytes) {
    return bytes.length >= 3 && bytes[0] == 'M' && bytes[1] == 'S' && bytes[2] == 3;
  }

  /** Whether a channel's name fits the 255 bytes of a source identifier. */
  public static boolean canName(String channel) {
    return SourceIdentifier.of(channel).length() <= 255;
  }

  /** Simulated samples are marked in the first record, so that the mark goes where they go. */
  public static byte[] encode(List<Trace> traces, boolean simulated) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Trace trace : traces) {
      for (int from = 0; from < trace.length(); from += SAMPLES_PER_RECORD) {
        Trace piece = trace.slice(from, Math.min(trace.length(), from + SAMPLES_PER_RECORD));
        out.writeBytes(record(piece, simulated && out.size() == 0));
      }
    }
    return out.toByteArray();
  }

  private static byte[] record(Trace trace, boolean simulated) {
    SampleEncoding encoding = SampleEncoding.losslessFor(trace.samples());
    MSeed3Record record = new MSeed3Record();
    record.setSourceId(SourceIdentifier.of(trace.channel()));
    record.setStartDateTime(Nanos.toInstant(trace.start()));
    record.setSampleRatePeriod(trace.rate() >= 1 ? trace.rate() : -1 / trace.rate());
    record.setFlags(trace.flags().miniSeed3());
    record.setExtraHeaders(extraHeadersFor(trace.flags(), simulated));
    record.setNumSamples(trace.length());
    record.setTimeseriesEncodingFormat(encoding.code());
    record.setTimeseriesBytes(encoding.encode(trace.samples(), ByteOrder.LITTLE_ENDIAN));
    return record.toByteArray();
  }

  private static String extraHeadersFor(RecorderFlags flags, boolean simulated) {
    StringJoiner members = new StringJoiner(",", "{", "}").setEmptyValue("");
    if (simulated) {
      members.add(SIMULATED);
    }
    if (flags.timingQuality() > 0) {
      members.add("\"FDSN\":{\"Time\":{\"Quality\":" + flags.timingQuality() + "}}");
    }
    return members.toString();
  }

  /**
   * One trace for each record that holds samples.
   *
   * @throws InputException naming the source and the byte at which a bad record starts
   */
  public static Recording decode(String source, byte[] bytes) {
    List<Trace> traces = new ArrayList<>();
    boolean simulated = false;
    ByteBuffer whole = ByteBuffer.wrap(bytes);
    int position = 0;
    while (position < bytes.length) {
      try {
        ByteBuffer rest =
            whole.slice(position, bytes.length - position).order(ByteOrder.LITTLE_ENDIAN);
        int length = recordLength(rest).orElse(Integer.MAX_VALUE);
        if (length > rest.limit()) {
          throw new InputException("cut short");
        }
        decodeRecord(rest.limit(length)).ifPresent(traces::add);
        simulated = simulated || isSimulated(rest);
        position += length;
      } catch (InputException bad) {
        throw new InputException(
            source + ": miniSEED 3 record at byte " + position + ": " + bad.getMessage(), bad);
      }
    }
    if (traces.isEmpty()) {
      throw new InputException(source + ": it holds no samples");
    }
    if (traces.size() > Limits.CHANNELS) {
      Limits.requireChannels(source, traces.stream().map(Trace::channel).distinct().count());
    }
    return new Recording(traces, true, simulated);
  }

  /**
   * As {@link #decode}, for one frame from a topic, which may be up to {@link Limits#FRAME_BYTES}.
   */
  public static Recording decodeFrame(String source, byte[] bytes) {
    if (bytes.length > Limits.FRAME_BYTES) {
      throw new InputException(
          "%s: %s bytes is more than the limit of %s for a frame"
              .formatted(source, bytes.length, Limits.FRAME_BYTES));
    }
    return decode(source, bytes);
  }

  /**
   * The length of the record that starts a buffer; empty while more bytes are needed to tell.
   *
   * @throws InputException with the cause alone
   */
  public static OptionalInt recordLength(ByteBuffer head) {
    for (int index = 0; index < Math.min(SIGNATURE.length(), head.limit()); index++) {
      if (head.get(index) != SIGNATURE.charAt(index)) {
        throw new InputException("it does not start with 'MS' and version 3");
      }
    }
    if (head.limit() < FIXED_HEADER) {
      return OptionalInt.empty();
    }
    ByteBuffer header = littleEndian(head);
    long length = payloadOffset(header) + Integer.toUnsignedLong(header.getInt(36));
    if (length > Limits.RECORD_BYTES) {
      throw new InputException(
          "it declares %s bytes, more than the limit of %s for a record"
              .formatted(length, Limits.RECORD_BYTES));
    }
    return OptionalInt.of((int) length);
  }

  /**
   * The trace of a buffer that is one whole record; empty if it holds no samples.
   *
   * @throws InputException with the cause alone
   */
  public static Optional<Trace> decodeRecord(ByteBuffer record) {
    ByteBuffer header = littleEndian(record);
    requireChecksum(header);
    int encoding = Byte.toUnsignedInt(header.get(15));
    long count = Integer.toUnsignedLong(header.getInt(24));
    if (count == 0 || !Payload.holdsSamples(encoding)) {
      return Optional.empty();
    }
    // Steim frames are big-endian even in miniSEED 3.
    ByteBuffer payload =
        record
            .slice(payloadOffset(header), record.limit() - payloadOffset(header))
            .order(Payload.isSteim(encoding) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    String identifier = text(record, FIXED_HEADER, Byte.toUnsignedInt(header.get(33)));
    double rateOrPeriod = header.getDouble(16);
    double rate = rateOrPeriod < 0 ? -1 / rateOrPeriod : rateOrPeriod;
    double[] samples = Payload.decode(encoding, payload, count);
    RecorderFlags flags =
        RecorderFlags.ofMiniSeed3(header.get(FLAGS_OFFSET), timingQuality(extraHeaders(header)));
    return Optional.of(
        new Trace(
            SourceIdentifier.channelOf(identifier), start(header), rate, samples, null, flags));
  }

  /** Zero if it is not stated. Extra headers that are not JSON are no reason to lose samples. */
  private static int timingQuality(String extraHeaders) {
    if (!extraHeaders.contains("Quality")) {
      return 0;
    }
    try {
      return Json.read(extraHeaders, JsonNode.class).at("/FDSN/Time/Quality").asInt();
    } catch (InputException notJson) {
      return 0;
    }
  }

  /** Whether the whole record that starts a buffer carries the mark of simulated samples. */
  public static boolean isSimulated(ByteBuffer record) {
    return extraHeaders(littleEndian(record)).startsWith(SIMULATED, 1);
  }

  private static String extraHeaders(ByteBuffer record) {
    int length = Short.toUnsignedInt(record.getShort(34));
    return text(record, payloadOffset(record) - length, length);
  }

  private static void requireChecksum(ByteBuffer record) {
    int rest = CRC_OFFSET + Integer.BYTES;
    CRC32C crc = new CRC32C();
    crc.update(record.slice(0, CRC_OFFSET));
    crc.update(new byte[Integer.BYTES]);
    crc.update(record.slice(rest, record.limit() - rest));
    if ((int) crc.getValue() != record.getInt(CRC_OFFSET)) {
      throw new InputException("its checksum is wrong, so it was damaged");
    }
  }

  private static long start(ByteBuffer header) {
    int year = header.getShort(8);
    int day = header.getShort(10);
    OrdinalTime time = new OrdinalTime(year, day, header.get(12), header.get(13), header.get(14));
    return time.nanos() + header.getInt(4);
  }

  private static String text(ByteBuffer record, int offset, int length) {
    byte[] bytes = new byte[length];
    record.get(offset, bytes);
    return new String(bytes, UTF_8);
  }

  private static int payloadOffset(ByteBuffer header) {
    return FIXED_HEADER
        + Byte.toUnsignedInt(header.get(33))
        + Short.toUnsignedInt(header.getShort(34));
  }

  private static ByteBuffer littleEndian(ByteBuffer bytes) {
    return bytes.order() == ByteOrder.LITTLE_ENDIAN
        ? bytes
        : bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
  }
}
