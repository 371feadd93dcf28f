package org.isowatch.app.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.CharBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/**
 * The webhook on loopback at which alerts arrive. It only notes the time, and speaks just enough
 * HTTP for that, as a full server would take its share of the machine in each burst.
 */
final class WebhookReceiver implements AutoCloseable {
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d+)");
  private static final byte[] TAKEN = "HTTP/1.1 204 No Content\r\n\r\n".getBytes(UTF_8);

  private final ServerSocket server;
  private final Collection<Arrival> arrivals = new ConcurrentLinkedQueue<>();

  private record Arrival(Instant time, byte[] body) {}

  private record Message(@Nullable Alert alert) {}

  private record Heard(Instant time, Alert alert) {}

  /**
   * How long a crossing took to be told.
   *
   * @param millis NaN if it never was
   */
  record Delay(long crossed, double millis) {}

  WebhookReceiver() throws IOException {
    server = new ServerSocket(0, 64, InetAddress.getLoopbackAddress());
    inBackground(this::accept);
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "bench-hook");
    thread.setDaemon(true);
    thread.start();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = server.accept();
        inBackground(() -> answer(socket));
      }
    } catch (IOException closed) {
      // The run is over.
    }
  }

  /** Bytes are read as Latin-1, in which each is one character. */
  private void answer(Socket socket) {
    try (socket;
        BufferedReader in =
            new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))) {
      char[] body = new char[0];
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Matcher length = LENGTH.matcher(line);
        if (length.matches()) {
          body = new char[Integer.parseInt(length.group(1))];
        } else if (line.isEmpty() && fill(body, in)) {
          arrivals.add(new Arrival(Instant.now(), new String(body).getBytes(ISO_8859_1)));
          socket.getOutputStream().write(TAKEN);
        }
      }
    } catch (IOException broken) {
      // The service tries again, and the delay is measured.
    }
  }

  private static boolean fill(char[] body, BufferedReader in) throws IOException {
    CharBuffer rest = CharBuffer.wrap(body);
    int read = 0;
    while (rest.hasRemaining() && read >= 0) {
      read = in.read(rest);
    }
    return !rest.hasRemaining();
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + server.getLocalPort() + "/");
  }

  /**
   * For each crossing up to a time, the wait for the first message of at least its level. So one
   * that a worse one overtook in the queue still counts, and one that is lost shows.
   */
  List<Delay> delays(SimulatedFleet fleet, Instant began, long until) {
    Map<String, List<Heard>> byBuilding = new HashMap<>();
    for (Arrival arrival : arrivals) {
      Alert alert = Json.read(new String(arrival.body, UTF_8), Message.class).alert;
      if (alert != null) {
        byBuilding
            .computeIfAbsent(alert.building(), id -> new ArrayList<>())
            .add(new Heard(arrival.time, alert));
      }
    }
    List<Delay> delays = new ArrayList<>();
    for (int building = 0; building < fleet.buildings(); building++) {
      List<Heard> heard = byBuilding.getOrDefault(SimulatedFleet.idOf(building), List.of());
      for (SimulatedRecord.Crossing crossing : fleet.recordAt(building).crossings()) {
        if (crossing.time() < until) {
          delays.add(new Delay(crossing.time(), millisUntilHeard(crossing, began, heard)));
        }
      }
    }
    return delays;
  }

  private static double millisUntilHeard(
      SimulatedRecord.Crossing crossing, Instant began, List<Heard> heard) {
    Instant crossed = began.plusNanos(crossing.time());
    return heard.stream()
        .filter(each -> each.alert.check().equals(crossing.check()) && each.time.isAfter(crossed))
        .filter(each -> !crossing.level().exceeds(each.alert.level()))
        .filter(each -> !each.alert.asOf().isBefore(crossed.minusSeconds(1)))
        .mapToDouble(each -> Duration.between(crossed, each.time).toNanos() / 1e6)
        .min()
        .orElse(Double.NaN);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
