package org.isowatch.core.waveform;

import static java.nio.charset.StandardCharsets.UTF_8;

import edu.iris.dmc.seedcodec.Codec;
import edu.iris.dmc.seedcodec.CodecException;
import edu.sc.seis.seisFile.mseed3.MSeed3Record;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.isowatch.core.input.InputException;

/**
 * Traces as FDSN miniSEED 3 records laid end to end.
 *
 * <p>seisFile writes the records. The fixed header is read here, because seisFile checks neither
 * the CRC nor the lengths before it allocates, and takes the identifier's length as signed.
 */
public final class MiniSeed3 {
  private static final int FIXED_HEADER = 40;
  private static final int CRC_OFFSET = 28;
  private static final int SAMPLES_PER_RECORD = 4096;
  private static final String SIMULATED = "{\"isowatch\":{\"simulated\":true}}";

  /** Steim 2, the densest encoding, packs seven samples into four bytes. */
  private static final int MAX_SAMPLES_PER_BYTE = 2;

  /** Nanoseconds since 1970 span these years in a long, with room to subtract two times. */
  private static final int FIRST_YEAR = 1900;

  private static final int LAST_YEAR = 2150;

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
        out.writeBytes(record(piece, simulated && out.size() == 0 ? SIMULATED : ""));
      }
    }
    return out.toByteArray();
  }

  private static byte[] record(Trace trace, String extraHeaders) {
    SampleEncoding encoding = SampleEncoding.losslessFor(trace.samples());
    MSeed3Record record = new MSeed3Record();
    record.setSourceId(SourceIdentifier.of(trace.channel()));
    record.setStartDateTime(Nanos.toInstant(trace.start()));
    record.setSampleRatePeriod(trace.rate() >= 1 ? trace.rate() : -1 / trace.rate());
    record.setExtraHeaders(extraHeaders);
    record.setNumSamples(trace.length());
    record.setTimeseriesEncodingFormat(encoding.code());
    record.setTimeseriesBytes(encoding.encode(trace.samples(), ByteOrder.LITTLE_ENDIAN));
    return record.toByteArray();
  }

  /**
   * One trace for each record that holds samples.
   *
   * @throws InputException naming the source and the byte at which a bad record starts
   */
  public static Recording decode(String source, byte[] bytes) {
    List<Trace> traces = new ArrayList<>();
    boolean simulated = false;
    int position = 0;
    while (position < bytes.length) {
      try {
        byte[] record = recordAt(bytes, position);
        trace(record).ifPresent(traces::add);
        simulated |= extraHeaders(record).equals(SIMULATED);
        position += record.length;
      } catch (InputException
          | CodecException
          | DateTimeException
          | IllegalArgumentException
          | IndexOutOfBoundsException bad) {
        throw new InputException(
            source + ": miniSEED 3 record at byte " + position + ": " + bad.getMessage(), bad);
      }
    }
    if (traces.isEmpty()) {
      throw new InputException(source + ": it holds no samples");
    }
    return new Recording(traces, true, simulated);
  }

  private static String extraHeaders(byte[] record) {
    int length = Short.toUnsignedInt(littleEndian(record).getShort(34));
    return new String(record, payloadOffset(littleEndian(record)) - length, length, UTF_8);
  }

  private static byte[] recordAt(byte[] bytes, int position) {
    int left = bytes.length - position;
    if (left < FIXED_HEADER) {
      throw new InputException("cut short");
    }
    byte[] fixed = Arrays.copyOfRange(bytes, position, position + FIXED_HEADER);
    if (!recognises(fixed)) {
      throw new InputException("it does not start with 'MS' and version 3");
    }
    ByteBuffer header = littleEndian(fixed);
    long length = payloadOffset(header) + Integer.toUnsignedLong(header.getInt(36));
    if (length > left) {
      throw new InputException("cut short");
    }
    byte[] record = Arrays.copyOfRange(bytes, position, position + (int) length);
    littleEndian(record).putInt(CRC_OFFSET, 0);
    CRC32C crc = new CRC32C();
    crc.update(record);
    if ((int) crc.getValue() != header.getInt(CRC_OFFSET)) {
      throw new InputException("its checksum is wrong, so it was damaged");
    }
    return record;
  }

  private static Optional<Trace> trace(byte[] record) throws CodecException {
    ByteBuffer header = littleEndian(record);
    int encoding = header.get(15);
    double rateOrPeriod = header.getDouble(16);
    long count = Integer.toUnsignedLong(header.getInt(24));
    if (count == 0 || encoding == Codec.ASCII) {
      return Optional.empty();
    }
    byte[] payload = Arrays.copyOfRange(record, payloadOffset(header), record.length);
    if (count > (long) MAX_SAMPLES_PER_BYTE * payload.length) {
      throw new InputException("it declares more samples than it can hold");
    }
    double[] samples = samples(encoding, payload, (int) count);
    String identifier = new String(record, FIXED_HEADER, Byte.toUnsignedInt(header.get(33)), UTF_8);
    double rate = rateOrPeriod < 0 ? -1 / rateOrPeriod : rateOrPeriod;
    return Optional.of(
        new Trace(SourceIdentifier.channelOf(identifier), start(header), rate, samples, null));
  }

  private static double[] samples(int encoding, byte[] payload, int count) throws CodecException {
    // The codec library misreads little-endian 16-bit integers.
    if (encoding == Codec.SHORT) {
      if (count > payload.length / Short.BYTES) {
        throw new InputException("it declares more samples than it can hold");
      }
      ByteBuffer values = littleEndian(payload);
      double[] samples = new double[count];
      Arrays.setAll(samples, index -> values.getShort(index * Short.BYTES));
      return samples;
    }
    // Steim frames are big-endian even in miniSEED 3.
    boolean swap = encoding != Codec.STEIM1 && encoding != Codec.STEIM2;
    return new Codec().decompress(encoding, payload, count, swap).getAsDouble();
  }

  private static long start(ByteBuffer header) {
    int year = header.getShort(8);
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw new InputException("it is dated in the year " + year);
    }
    LocalDateTime minute =
        LocalDate.ofYearDay(year, header.getShort(10)).atTime(header.get(12), header.get(13));
    // Added, not set, so that the 60 of a leap second is read.
    return Nanos.of(minute.toInstant(ZoneOffset.UTC).plusSeconds(header.get(14)))
        + header.getInt(4);
  }

  private static int payloadOffset(ByteBuffer header) {
    return FIXED_HEADER
        + Byte.toUnsignedInt(header.get(33))
        + Short.toUnsignedInt(header.getShort(34));
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
