package org.isowatch.ingest.miniseed;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a miniSEED 2 record of 256 bytes, field by field from chapter 8 of the SEED manual. */
public final class Record2 {
  private final ByteBuffer bytes;

  /** KR.HOSP.00.HNE at 10 Hz from 2016-12-31T23:59:58, in 32-bit integers. */
  public Record2(ByteOrder order, int... samples) {
    bytes = ByteBuffer.allocate(256).order(order);
    bytes.put("000001D HOSP 00HNEKR".getBytes(StandardCharsets.US_ASCII));
    at(2016, 366, 23, 59, 58, 0).rate(10, 1);
    bytes.putShort(30, (short) samples.length).put(39, (byte) 1);
    bytes.putShort(44, (short) 128).putShort(46, (short) 48);
    bytes.putShort(48, (short) 1000).put(52, (byte) 3).put(54, (byte) 8);
    bytes.put(53, (byte) (order == ByteOrder.BIG_ENDIAN ? 1 : 0));
    bytes.position(128);
    IntStream.of(samples).forEach(bytes::putInt);
  }

  public static Record2 of(int... samples) {
    return new Record2(ByteOrder.BIG_ENDIAN, samples);
  }

  public Record2 at(int year, int day, int hour, int minute, int second, int fraction) {
    bytes.putShort(20, (short) year).putShort(22, (short) day);
    bytes.put(24, (byte) hour).put(25, (byte) minute).put(26, (byte) second);
    bytes.putShort(28, (short) fraction);
    return this;
  }

  public Record2 channel(String code) {
    bytes.put(15, code.getBytes(StandardCharsets.US_ASCII));
    return this;
  }

  public Record2 rate(int factor, int multiplier) {
    bytes.putShort(32, (short) factor).putShort(34, (short) multiplier);
    return this;
  }

  public Record2 blockette100(float rate) {
    bytes.put(39, (byte) 2).putShort(50, (short) 56).putShort(56, (short) 100).putFloat(60, rate);
    return this;
  }

  /** Fields 12 to 14 of the fixed header, and field 3 of a blockette 1001. */
  public Record2 flags(int activity, int ioAndClock, int dataQuality, int timingQuality) {
    bytes.put(36, (byte) activity).put(37, (byte) ioAndClock).put(38, (byte) dataQuality);
    bytes.put(39, (byte) 2).putShort(50, (short) 56).putShort(56, (short) 1001);
    bytes.put(60, (byte) timingQuality);
    return this;
  }

  public Record2 encoding(int code, Consumer<ByteBuffer> data) {
    data.accept(bytes.put(52, (byte) code).position(128));
    return this;
  }

  public byte[] bytes() {
    return bytes.array();
  }

  public static byte[] join(Record2... records) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Stream.of(records).forEach(record -> out.writeBytes(record.bytes()));
    return out.toByteArray();
  }
}
