package org.isowatch.ingest.seedlink;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalInt;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.miniseed.MiniSeed;
import org.isowatch.ingest.source.Source;

/** Cuts a server's bytes into answers and packets, wherever TCP has split them. */
final class PacketReader {
  private static final int LONGEST_LINE = 1024;
  private static final int HEADER_3 = 8;
  private static final int HEADER_4 = 17;

  /**
   * The size of every record in the original protocol, and so of one that does not state its own.
   */
  private static final int USUAL_RECORD = 512;

  /** No record is shorter than this, and its blockettes start at multiples of the step. */
  private static final int LEAST_RECORD = 40;

  private static final int STEP = 4;

  private final DataInputStream in;

  PacketReader(InputStream in) {
    this.in = new DataInputStream(in);
  }

  /** A line without its end, and with anything but printable ASCII made a blank. */
  String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
      if (line.length() == LONGEST_LINE) {
        throw new IOException("the answer is not SeedLink");
      }
      line.append(next < ' ' || next > '~' ? ' ' : (char) next);
    }
    return line.toString().strip();
  }

  /** Throws if the stream ends, or loses its framing. */
  Packet packet() throws IOException {
    return switch (text(2)) {
      case "SL" -> version3(text(HEADER_3 - 2));
      case "SE" -> version4();
      case "ER" -> refusedInfo();
      case "EN" -> throw new EOFException();
      default -> throw new IOException("a packet does not start with SL or SE");
    };
  }

  private Packet refusedInfo() throws IOException {
    String line = line();
    if (!line.equals("ROR")) {
      throw new IOException("the server says ER" + line);
    }
    return new Packet.Info();
  }

  private Packet version3(String number) throws IOException {
    if (number.startsWith("INFO")) {
      bytes(USUAL_RECORD);
      return new Packet.Info();
    }
    if (!number.matches("\\p{XDigit}{6}")) {
      throw new IOException("a packet has no sequence number");
    }
    return new Packet.Data(Long.parseLong(number, 16), record());
  }

  /** Version 3 does not give the length, so the record's own header is read until it tells. */
  private byte[] record() throws IOException {
    byte[] head = bytes(LEAST_RECORD);
    OptionalInt length = lengthOf(head);
    while (length.isEmpty()) {
      head = extend(head, head.length + STEP);
      length = lengthOf(head);
    }
    if (length.getAsInt() > Source.LARGEST_MESSAGE || length.getAsInt() < head.length) {
      throw new IOException("a record states a length of " + length.getAsInt() + " bytes");
    }
    return extend(head, length.getAsInt());
  }

  private static OptionalInt lengthOf(byte[] head) {
    try {
      OptionalInt length = MiniSeed.recordLength(head);
      return length.isEmpty() && head.length >= USUAL_RECORD
          ? OptionalInt.of(USUAL_RECORD)
          : length;
    } catch (InputException bad) {
      // It is refused when it is decoded. If this guess is wrong, the next header shows it.
      return OptionalInt.of(USUAL_RECORD);
    }
  }

  private Packet version4() throws IOException {
    ByteBuffer header = ByteBuffer.wrap(bytes(HEADER_4 - 2)).order(ByteOrder.LITTLE_ENDIAN);
    byte format = header.get();
    byte subformat = header.get();
    long length = Integer.toUnsignedLong(header.getInt());
    long sequence = header.getLong();
    bytes(Byte.toUnsignedInt(header.get()));
    if (length > Source.LARGEST_MESSAGE) {
      throw new IOException(
          "a packet is larger than the limit of " + (Source.LARGEST_MESSAGE >> 10) + " KiB");
    }
    byte[] payload = bytes((int) length);
    if (format == 'J' && (subformat == 'I' || subformat == 'E')) {
      return new Packet.Info();
    }
    return new Packet.Data(sequence, format == '2' || format == '3' ? payload : new byte[0]);
  }

  private String text(int length) throws IOException {
    return new String(bytes(length), StandardCharsets.US_ASCII);
  }

  private byte[] bytes(int length) throws IOException {
    return extend(new byte[0], length);
  }

  private byte[] extend(byte[] head, int length) throws IOException {
    byte[] longer = Arrays.copyOf(head, length);
    in.readFully(longer, head.length, length - head.length);
    return longer;
  }
}
