package org.isowatch.storage.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import edu.iris.dmc.seedcodec.Codec;
import edu.iris.dmc.seedcodec.CodecException;
import edu.iris.dmc.seedcodec.Steim2;
import edu.iris.dmc.seedcodec.SteimFrameBlock;
import edu.sc.seis.seisFile.mseed.Blockette100;
import edu.sc.seis.seisFile.mseed.Blockette1000;
import edu.sc.seis.seisFile.mseed.Blockette1001;
import edu.sc.seis.seisFile.mseed.Btime;
import edu.sc.seis.seisFile.mseed.DataHeader;
import edu.sc.seis.seisFile.mseed.DataRecord;
import edu.sc.seis.seisFile.mseed.SeedFormatException;
import edu.sc.seis.seisFile.mseed.SeedRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.RecorderFlags;
import org.isowatch.core.waveform.SampleEncoding;
import org.isowatch.core.waveform.SeedId;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The archive's records: 512 bytes of miniSEED 2, which every SDS reader takes. Values are kept
 * exactly, counts in Steim 2, and times to the microsecond.
 */
final class ArchiveRecords {
  static final int SIZE = 512;

  /** No record spans more than this, so a reader knows how far back to look. */
  static final Duration LONGEST = Duration.ofMinutes(10);

  private static final int SEQUENCE_DIGITS = 6;

  /** A record with a lower sequence number has no checksum. */
  private static final int LEAST_CHECKSUM = 500_000;

  private static final int STEIM_FRAME = 64;
  private static final int MOST_SAMPLES = 7 * SIZE / 4;

  /** Differences between values below this always fit Steim 2's thirty bits. */
  private static final int STEIM_RANGE = 1 << 28;

  private ArchiveRecords() {}

  private record Payload(byte encoding, int samples, byte[] bytes) {}

  static byte[] encode(SeedId id, Trace trace) throws IOException {
    // A rate that is not whole needs blockette 100, which pushes the data back by one frame.
    boolean wholeRate = trace.rate() == Math.rint(trace.rate());
    int room = SIZE - (wholeRate ? STEIM_FRAME : 2 * STEIM_FRAME);
    int most = (int) Math.max(1, Math.min(MOST_SAMPLES, trace.rate() * LONGEST.toSeconds()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      int[] counts = countsOf(trace.samples());
      int from = 0;
      while (from < trace.length()) {
        int to = Math.min(trace.length(), from + most);
        Payload payload =
            counts != null
                ? steim(Arrays.copyOfRange(counts, from, to), room)
                : pack(Arrays.copyOfRange(trace.samples(), from, to), room);
        long start = trace.timeOf(from);
        DataRecord record =
            new DataRecord(header(id, start, trace.rate(), payload.samples, trace.flags()));
        addBlockettes(record, payload.encoding, start, trace.flags());
        if (!wholeRate) {
          Blockette100 actual = new Blockette100();
          actual.setActualSampleRate((float) trace.rate());
          record.addBlockette(actual);
        }
        record.setData(Arrays.copyOf(payload.bytes, room));
        out.writeBytes(record.toByteArray());
        from += payload.samples;
      }
    } catch (SeedFormatException | CodecException unwritable) {
      throw new IOException("cannot encode " + id, unwritable);
    }
    return out.toByteArray();
  }

  /** Null unless all are whole and small enough for Steim 2. */
  private static int @Nullable [] countsOf(double[] samples) {
    int[] counts = new int[samples.length];
    for (int index = 0; index < samples.length; index++) {
      counts[index] = (int) samples[index];
      if (counts[index] != samples[index] || Math.abs(samples[index]) >= STEIM_RANGE) {
        return null;
      }
    }
    return counts;
  }

  private static Payload steim(int[] counts, int room) throws CodecException, IOException {
    SteimFrameBlock frames = Steim2.encode(counts, room / STEIM_FRAME, counts[0]);
    return new Payload((byte) Codec.STEIM2, frames.getNumSamples(), frames.getEncodedData());
  }

  private static Payload pack(double[] samples, int room) throws CodecException, IOException {
    int[] counts = countsOf(samples);
    if (counts != null) {
      return steim(counts, room);
    }
    SampleEncoding encoding = SampleEncoding.losslessFor(samples);
    int count = Math.min(samples.length, room / encoding.width());
    return new Payload(
        encoding.code(),
        count,
        encoding.encode(Arrays.copyOf(samples, count), ByteOrder.BIG_ENDIAN));
  }

  private static DataHeader header(
      SeedId id, long start, double rate, int samples, RecorderFlags flags) {
    DataHeader header = new DataHeader(1, 'D', false);
    header.setNetworkCode(id.network());
    header.setStationIdentifier(id.station());
    header.setLocationIdentifier(id.location());
    header.setChannelIdentifier(id.channel());
    OffsetDateTime time = Nanos.toInstant(start).atOffset(ZoneOffset.UTC);
    header.setStartBtime(
        new Btime(
            time.getYear(),
            time.getDayOfYear(),
            time.getHour(),
            time.getMinute(),
            time.getSecond(),
            time.getNano() / 100_000));
    header.setNumSamples((short) samples);
    header.setSampleRateFactor(
        (short) (rate >= 1 ? Math.round(rate) : -Math.min(Short.MAX_VALUE, Math.round(1 / rate))));
    header.setSampleRateMultiplier((short) 1);
    header.setActivityFlags(flags.seedActivity());
    header.setIOClockFlags(flags.seedIoAndClock());
    header.setDataQualityFlags(flags.seedDataQuality());
    return header;
  }

  private static void addBlockettes(
      DataRecord record, byte encoding, long start, RecorderFlags flags)
      throws SeedFormatException {
    Blockette1000 format = new Blockette1000();
    format.setEncodingFormat(encoding);
    format.setWordOrder(Blockette1000.SEED_BIG_ENDIAN);
    format.setDataRecordLength((byte) Integer.numberOfTrailingZeros(SIZE));
    Blockette1001 extension = new Blockette1001();
    extension.setTimingQuality((byte) flags.timingQuality());
    extension.setMicrosecond((byte) (Math.floorMod(start, 100_000) / 1000));
    record.addBlockette(format);
    record.addBlockette(extension);
  }

  /**
   * Gives each record a checksum, which miniSEED 2 lacks, as its sequence number. Readers make no
   * use of that number.
   */
  static void addChecksums(byte[] records) {
    for (int start = 0; start < records.length; start += SIZE) {
      byte[] digits = Integer.toString(checksumOf(records, start)).getBytes(US_ASCII);
      System.arraycopy(digits, 0, records, start, SEQUENCE_DIGITS);
    }
  }

  private static int checksumOf(byte[] records, int start) {
    CRC32C crc = new CRC32C();
    crc.update(records, start + SEQUENCE_DIGITS, SIZE - SEQUENCE_DIGITS);
    return LEAST_CHECKSUM + (int) (crc.getValue() % LEAST_CHECKSUM);
  }

  /**
   * The second of the day in which a record starts, read without parsing the rest.
   *
   * @throws IOException if the record is damaged
   */
  static int secondOfDay(byte[] record) throws IOException {
    int sequence = 0;
    for (int index = 0; index < SEQUENCE_DIGITS; index++) {
      if (record[index] < '0' || record[index] > '9') {
        throw new IOException("not a record");
      }
      sequence = 10 * sequence + record[index] - '0';
    }
    if (sequence >= LEAST_CHECKSUM && sequence != checksumOf(record, 0)) {
      throw new IOException("wrong checksum");
    }
    return 3600 * record[24] + 60 * record[25] + record[26];
  }

  static Trace decode(String channel, byte[] bytes) throws IOException {
    try {
      DataRecord record = (DataRecord) SeedRecord.read(bytes);
      Blockette1001 extension = (Blockette1001) record.getUniqueBlockette(1001);
      long start =
          Nanos.of(record.getStartBtime().toInstant()) + 1000L * extension.getMicrosecond();
      DataHeader header = record.getHeader();
      RecorderFlags flags =
          RecorderFlags.ofSeed(
              header.getActivityFlags(),
              header.getIOClockFlags(),
              header.getDataQualityFlags(),
              extension.getTimingQuality());
      return new Trace(
          channel, start, record.getSampleRate(), record.decompress().getAsDouble(), null, flags);
    } catch (SeedFormatException | CodecException | RuntimeException damaged) {
      throw new IOException("damaged record: " + damaged.getMessage(), damaged);
    }
  }
}
