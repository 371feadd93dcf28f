package org.isowatch.ingest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isowatch.ingest.agent.AgentFixture.eventually;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.testing.LoopbackServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Raspberry Shakes over UDP. Linux gives every address from 127.0.0.1 up to loopback. */
class ShakeTest extends AgentTestBase {
  private int port;

  @BeforeEach
  void start() throws IOException {
    port = LoopbackServer.freePort();
    agent.start(
        "shake: '127.0.0.1:"
            + port
            + "', senders: [{address: 127.0.0.1, station: AM.R1234, rate: 100 Hz}, {address: 127.0.0.2, station: AM.R5678, rate: 50 Hz}]");
    eventually(
        () -> {
          send("127.0.0.1", "{'EHZ', 1580372810.003, 16000}");
          assertThat(agent.source().skipped()).isPositive();
        });
  }

  private void send(String from, String text) throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByName(from))) {
      byte[] bytes = text.getBytes(UTF_8);
      socket.send(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), port));
    }
  }

  @Test
  void eachSendersAddressGivesItsStationAndRate() throws IOException {
    send("127.0.0.1", "{'ENE', 1580372810.003, 3579629, -12}");
    eventually(() -> assertThat(agent.source().records()).isEqualTo(1));
    assertThat(agent.source().connected()).isFalse();
    send("127.0.0.2", "{'ENE', 1580372810.250, 7, 8, 9}\n");
    agent.awaitExactly(
        BrokerMessage.Kind.FRESH,
        List.of(
            new Trace(
                "AM.R1234.00.ENE",
                1_580_372_810_003_000_000L,
                100,
                new double[] {3579629, -12},
                null),
            new Trace(
                "AM.R5678.00.ENE", 1_580_372_810_250_000_000L, 50, new double[] {7, 8, 9}, null)));
    eventually(() -> assertThat(agent.source().connected()).isTrue());
    assertThat(agent.source().delay())
        .isCloseTo(Instant.now().getEpochSecond() - 1580372810.0, within(60.0));
  }

  @Test
  void unknownSenderAndCutDatagramAreReportedAndStopNothing() throws IOException {
    send("127.0.0.3", "{'ENE', 1580372810.003, 1, 2}");
    send("127.0.0.1", "{'ENE', 1580372810.003, 3579629, 35");
    send("127.0.0.1", "{'ENE', 1580372811, 5}");
    agent.awaitExactly(
        BrokerMessage.Kind.FRESH,
        List.of(
            new Trace("AM.R1234.00.ENE", 1_580_372_811_000_000_000L, 100, new double[] {5}, null)));
    assertThat(agent.troubles(AgentHealth.Kind.BAD_INPUT))
        .satisfiesExactly(
            first -> assertThat(first).contains("127.0.0.3", "senders"),
            second -> assertThat(second).contains("cut short"));
  }
}
