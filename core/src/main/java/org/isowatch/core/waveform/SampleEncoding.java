package org.isowatch.core.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The plain miniSEED encodings, of which a writer takes the smallest that loses nothing. */
public enum SampleEncoding {
  INT32(3, Integer.BYTES),
  FLOAT32(4, Float.BYTES),
  FLOAT64(5, Double.BYTES);

  private final int code;
  private final int width;

  SampleEncoding(int code, int width) {
    this.code = code;
    this.width = width;
  }

  public static SampleEncoding losslessFor(double[] samples) {
    boolean integers = true;
    boolean floats = true;
    for (double sample : samples) {
      integers &= sample == (int) sample;
      floats &= sample == (float) sample;
    }
    if (integers) {
      return INT32;
    }
    return floats ? FLOAT32 : FLOAT64;
  }

  /** The number that the SEED manual gives the encoding. */
  public byte code() {
    return (byte) code;
  }

  /** Bytes per sample. */
  public int width() {
    return width;
  }

  public byte[] encode(double[] samples, ByteOrder order) {
    ByteBuffer bytes = ByteBuffer.allocate(samples.length * width).order(order);
    for (double sample : samples) {
      switch (this) {
        case INT32 -> bytes.putInt((int) sample);
        case FLOAT32 -> bytes.putFloat((float) sample);
        case FLOAT64 -> bytes.putDouble(sample);
      }
    }
    return bytes.array();
  }
}
