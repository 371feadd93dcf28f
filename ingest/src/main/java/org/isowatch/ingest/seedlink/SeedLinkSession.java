package org.isowatch.ingest.seedlink;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One connection for one station: the handshake, and then packets. */
final class SeedLinkSession implements AutoCloseable {
  private final Subscription subscription;
  private final KeepAliveConnection connection;
  private final PacketReader reader;
  private Protocol protocol = Protocol.V3;

  SeedLinkSession(Subscription subscription, BooleanSupplier wanted) throws IOException {
    this.subscription = subscription;
    this.connection = KeepAliveConnection.to(subscription.server(), subscription.timeout(), wanted);
    this.reader = new PacketReader(new BufferedInputStream(connection));
  }

  /**
   * Starts the flow of packets.
   *
   * @param after the last packet that is not wanted; null to start with the next that is recorded
   * @param since where the server is to start if it no longer knows that packet
   */
  void start(@Nullable StreamPosition after, @Nullable Instant since) throws IOException {
    try {
      greet();
      require(protocol.station(subscription.station()));
      for (String channel : subscription.channels()) {
        require(protocol.select(channel));
      }
      requestData(after, since);
      connection.startStreaming();
    } catch (EOFException closed) {
      throw new IOException("the server closed the connection during the handshake", closed);
    }
  }

  private void greet() throws IOException {
    String greeting = ask("HELLO");
    if (!greeting.regionMatches(true, 0, "SeedLink", 0, "SeedLink".length())) {
      throw new IOException("the answer is not SeedLink");
    }
    reader.line();
    protocol =
        Objects.requireNonNullElse(
            subscription.version(), greeting.contains("SLPROTO:4.") ? Protocol.V4 : Protocol.V3);
    if (protocol == Protocol.V4) {
      require("SLPROTO 4.0");
    }
  }

  /** A server need not take a time, and may refuse a number from before its restart. */
  private void requestData(@Nullable StreamPosition after, @Nullable Instant since)
      throws IOException {
    if (after != null) {
      String resume = protocol.dataAfter(after.sequence());
      if ((since != null && isAccepted(ask(resume + " " + protocol.time(since))))
          || isAccepted(ask(resume))) {
        return;
      }
    }
    require("DATA");
  }

  private void require(String command) throws IOException {
    String answer = ask(command);
    if (!isAccepted(answer)) {
      throw new IOException("the server answers '" + command + "' with '" + answer + "'");
    }
  }

  private String ask(String command) throws IOException {
    connection.send(command);
    return reader.line();
  }

  private static boolean isAccepted(String answer) {
    return answer.startsWith("OK");
  }

  Packet next() throws IOException {
    try {
      return reader.packet();
    } catch (EOFException closed) {
      throw new IOException("the server closed the connection", closed);
    }
  }

  Protocol protocol() {
    return protocol;
  }

  @Override
  public void close() throws IOException {
    connection.close();
  }
}
