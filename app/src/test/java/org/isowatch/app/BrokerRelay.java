package org.isowatch.app;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.ingest.testing.LoopbackServer;

/**
 * The link between an agent and a broker, on loopback, which can be made thin or cut without a
 * word. A broker tells clients its own address, so the relay puts its port there instead.
 */
final class BrokerRelay implements AutoCloseable {
  private final int brokerPort;
  private final LoopbackServer listener;
  private final AtomicLong bytesUp = new AtomicLong();
  private final AtomicInteger outages = new AtomicInteger();
  private volatile boolean cut;
  private volatile double bitsPerSecond = Double.POSITIVE_INFINITY;

  BrokerRelay(String broker) throws IOException {
    brokerPort = Integer.parseInt(broker.substring(broker.indexOf(':') + 1));
    listener = new LoopbackServer(agent -> () -> relay(agent));
  }

  String address() {
    return listener.address();
  }

  /** Swallows all that is sent. The connections of that time never work again. */
  void cut() {
    cut = true;
    outages.incrementAndGet();
  }

  /** Lets new connections work, at a speed towards the broker. */
  void restore(double speed) {
    bitsPerSecond = speed;
    cut = false;
  }

  /** Spares the agent the wait for a dead connection to time out. */
  void resetConnections() throws IOException {
    listener.dropClients();
  }

  long bytesUp() {
    return bytesUp.get();
  }

  private void relay(Socket agent) throws IOException, InterruptedException {
    int era = cut ? -1 : outages.get();
    BooleanSupplier works = () -> era == outages.get();
    try (Socket broker = new Socket(InetAddress.getLoopbackAddress(), brokerPort)) {
      broker.setTcpNoDelay(true);
      LoopbackServer.inBackground(agent, () -> relayAnswers(broker, agent, works));
      byte[] buffer = new byte[4096];
      InputStream in = agent.getInputStream();
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        TimeUnit.NANOSECONDS.sleep(Nanos.ofSeconds(8 * count / bitsPerSecond));
        if (works.getAsBoolean()) {
          broker.getOutputStream().write(buffer, 0, count);
          bytesUp.addAndGet(count);
        }
      }
    }
  }

  private void relayAnswers(Socket broker, Socket agent, BooleanSupplier works) throws IOException {
    DataInputStream in = new DataInputStream(broker.getInputStream());
    while (true) {
      int length = in.readInt();
      String answer = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
      byte[] rewritten =
          answer
              .replace(endpoint(brokerPort), endpoint(listener.port()))
              .getBytes(StandardCharsets.ISO_8859_1);
      if (works.getAsBoolean()) {
        agent
            .getOutputStream()
            .write(
                ByteBuffer.allocate(Integer.BYTES + length).putInt(length).put(rewritten).array());
      }
    }
  }

  private static String endpoint(int port) {
    return "127.0.0.1"
        + new String(
            ByteBuffer.allocate(Integer.BYTES).putInt(port).array(), StandardCharsets.ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
