package org.isowatch.ingest.source;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isowatch.core.input.InputException;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** A UDP port that Raspberry Shakes send to. They are told apart by their addresses. */
public final class ShakeSource implements Source {
  public static final List<String> KEYS = List.of("shake", "senders");

  private static final int USUAL_PORT = 8888;
  private static final int POLL_MILLIS = 250;
  private static final Duration SILENCE = Duration.ofSeconds(5);

  /** A Shake that has come back may have another address. */
  private static final Duration LOOK_UP_EVERY = Duration.ofSeconds(30);

  /** UDP is never sent again, so the system must hold what comes while the disk stalls. */
  private static final int RECEIVE_BUFFER = 1 << 20;

  private final Endpoint listen;
  private final List<ShakeSender> senders;
  private final Map<InetAddress, ShakeSender> byAddress = new ConcurrentHashMap<>();
  private final Map<ShakeSender, Long> heard = new HashMap<>();

  private ShakeSource(Endpoint listen, List<ShakeSender> senders) {
    this.listen = listen;
    this.senders = List.copyOf(senders);
  }

  /** From its entry in the agent file. */
  public static Source of(YamlMapping keys) {
    List<ShakeSender> senders = new ArrayList<>();
    for (YamlValue value : Setting.oneOrMore(keys.get("senders"))) {
      ShakeSender sender = ShakeSender.of(value);
      if (senders.stream().anyMatch(sender::clashesWith)) {
        throw value.mistake(
            "an earlier sender has this address or this station. Give each Shake its own.");
      }
      senders.add(sender);
    }
    return new ShakeSource(Endpoint.of(keys.get("shake"), USUAL_PORT), senders);
  }

  @Override
  public String name() {
    return "shake " + listen;
  }

  @Override
  public void read(Intake intake) throws IOException {
    try (DatagramSocket socket = new DatagramSocket(listen.resolve())) {
      socket.setSoTimeout(POLL_MILLIS);
      socket.setReceiveBufferSize(RECEIVE_BUFFER);
      senders.forEach(this::lookUp);
      long lookedUp = System.nanoTime();
      while (intake.isOpen()) {
        receive(socket, intake);
        List<ShakeSender> silent = senders.stream().filter(this::isSilent).toList();
        if (silent.isEmpty()) {
          intake.connected();
          continue;
        }
        List<String> names =
            silent.stream().map(each -> each.station() + " at " + each.host()).toList();
        intake.down("nothing comes from " + String.join(", ", names));
        if (System.nanoTime() - lookedUp > LOOK_UP_EVERY.toNanos()) {
          lookedUp = System.nanoTime();
          lookUpAside(silent);
        }
      }
    }
  }

  /** A name server that is out of reach must not hold up the Shakes that work. */
  private void lookUpAside(List<ShakeSender> silent) {
    Thread thread = new Thread(() -> silent.forEach(this::lookUp), "agent-look-up");
    thread.setDaemon(true);
    thread.start();
  }

  private void lookUp(ShakeSender sender) {
    try {
      for (InetAddress address : InetAddress.getAllByName(sender.host())) {
        byAddress.put(address, sender);
      }
    } catch (IOException unknown) {
      // The sender shows as silent, and is looked up again.
    }
  }

  private boolean isSilent(ShakeSender sender) {
    Long last = heard.get(sender);
    return last == null || System.nanoTime() - last > SILENCE.toNanos();
  }

  private void receive(DatagramSocket socket, Intake intake) throws IOException {
    byte[] buffer = new byte[ShakeDatagram.LARGEST + 1];
    DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
    try {
      socket.receive(packet);
    } catch (SocketTimeoutException nothing) {
      return;
    }
    String origin = "a datagram from " + packet.getAddress().getHostAddress();
    ShakeSender sender = byAddress.get(packet.getAddress());
    if (sender == null) {
      intake.refuse(origin + ": that address is not among the 'senders'");
      return;
    }
    try {
      byte[] bytes = Arrays.copyOf(packet.getData(), packet.getLength());
      intake.take(sender.recordingOf(ShakeDatagram.parse(bytes)));
      heard.put(sender, System.nanoTime());
    } catch (InputException bad) {
      intake.refuse(origin + ": " + bad.getMessage());
    }
  }
}
