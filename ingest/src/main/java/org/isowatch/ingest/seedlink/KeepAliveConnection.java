package org.isowatch.ingest.seedlink;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.isowatch.ingest.source.Endpoint;

/** A TCP connection that gives up on a silent server, after asking it for signs of life. */
final class KeepAliveConnection extends InputStream {
  private static final int POLL_MILLIS = 200;
  private static final int KEEP_ALIVES_PER_TIMEOUT = 4;

  private final Socket socket;
  private final long timeout;
  private final BooleanSupplier wanted;
  private boolean streaming;

  private KeepAliveConnection(Socket socket, Duration timeout, BooleanSupplier wanted) {
    this.socket = socket;
    this.timeout = timeout.toNanos();
    this.wanted = wanted;
  }

  /** A read ends with a failure soon after the connection is no longer wanted. */
  static KeepAliveConnection to(Endpoint server, Duration timeout, BooleanSupplier wanted)
      throws IOException {
    Socket socket = new Socket();
    try {
      socket.connect(server.resolve(), (int) timeout.toMillis());
      socket.setSoTimeout(POLL_MILLIS);
      socket.setTcpNoDelay(true);
      return new KeepAliveConnection(socket, timeout, wanted);
    } catch (IOException failure) {
      socket.close();
      throw failure;
    }
  }

  void send(String command) throws IOException {
    socket.getOutputStream().write((command + "\r\n").getBytes(StandardCharsets.US_ASCII));
  }

  /** Ends the handshake, during which an INFO would put the answers out of step. */
  void startStreaming() throws IOException {
    send("END");
    streaming = true;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    long began = System.nanoTime();
    long asked = began;
    while (wanted.getAsBoolean()) {
      try {
        return socket.getInputStream().read(buffer, offset, length);
      } catch (SocketTimeoutException quiet) {
        long now = System.nanoTime();
        if (now - began > timeout) {
          throw new IOException("the server is silent", quiet);
        }
        if (streaming && now - asked > timeout / KEEP_ALIVES_PER_TIMEOUT) {
          send("INFO ID");
          asked = now;
        }
      }
    }
    throw new EOFException();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
