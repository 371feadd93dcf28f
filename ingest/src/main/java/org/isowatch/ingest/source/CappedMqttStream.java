package org.isowatch.ingest.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The bytes from an MQTT broker, with the end cut off any packet that is too long. The client
 * library allocates whatever a packet declares, up to 256 MB, and the broker would repeat such a
 * packet after every crash. See MQTT 3.1.1, 2.2.
 *
 * <p>A read may time out at any byte and be tried again.
 */
final class CappedMqttStream extends InputStream {
  /** The longest topic, with its length and the packet's identifier. */
  private static final int BEFORE_PAYLOAD = 65_535 + 4;

  /** A packet that was cut still has a payload over the limit, and so is refused. */
  private static final int CAP = Source.LARGEST_MESSAGE + BEFORE_PAYLOAD + 1;

  private static final int LENGTH_BYTES = 4;

  private final InputStream in;
  private final Deque<Integer> header = new ArrayDeque<>();
  private int headerBytesRead;
  private int declared;
  private int toPass;
  private int toDrop;

  CappedMqttStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    while (header.isEmpty() && toPass == 0) {
      if (!(toDrop > 0 ? drop() : readHeaderByte())) {
        return -1;
      }
    }
    if (!header.isEmpty()) {
      buffer[offset] = header.remove().byteValue();
      return 1;
    }
    int count = in.read(buffer, offset, Math.min(length, toPass));
    toPass -= Math.max(count, 0);
    return count;
  }

  private boolean drop() throws IOException {
    int count = in.read(new byte[Math.min(toDrop, 8192)]);
    toDrop -= Math.max(count, 0);
    return count >= 0;
  }

  private boolean readHeaderByte() throws IOException {
    int value = in.read();
    if (value < 0) {
      return false;
    }
    if (headerBytesRead++ == 0) {
      header.add(value);
      declared = 0;
      return true;
    }
    declared |= (value & 0x7F) << (7 * (headerBytesRead - 2));
    if (value < 0x80) {
      startBody();
    } else if (headerBytesRead > LENGTH_BYTES) {
      throw new IOException("the answer is not MQTT");
    }
    return true;
  }

  private void startBody() {
    headerBytesRead = 0;
    toPass = Math.min(declared, CAP);
    toDrop = declared - toPass;
    int rest = toPass;
    for (; rest >= 0x80; rest >>= 7) {
      header.add((rest & 0x7F) | 0x80);
    }
    header.add(rest);
  }

  @Override
  public int available() throws IOException {
    return header.size() + Math.min(toPass, in.available());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
