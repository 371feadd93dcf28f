package org.isowatch.alerts.delivery;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.isowatch.alerts.rules.AlertBuilder;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.yaml.YamlValue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends made-up alerts to a listener of its own on loopback, so that the first real alarm does not
 * wait for the JVM to load and compile its code. It touches no configured delivery channel, and no
 * file.
 */
public final class DryRun {
  private static final Logger LOG = LoggerFactory.getLogger(DryRun.class);
  private static final int MESSAGES = 400;
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final String SETTINGS =
      """
      channels: [{name: dry-run, kind: webhook, url: 'http://127.0.0.1:%s/', secret_env: KEY}]
      recipients: [{name: en, channel: dry-run}, {name: ru, channel: dry-run, language: ru}]
      """;

  private DryRun() {}

  /** Returns whether every message arrived. */
  public static boolean run() {
    CountDownLatch arrived = new CountDownLatch(MESSAGES);
    try {
      HttpServer listener =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      listener.createContext(
          "/",
          exchange -> {
            try (exchange) {
              exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
              exchange.sendResponseHeaders(204, -1);
            }
            arrived.countDown();
          });
      listener.start();
      try {
        return send(listener.getAddress().getPort(), arrived);
      } finally {
        listener.stop(0);
      }
    } catch (IOException failure) {
      LOG.debug("Delivery was not rehearsed", failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private static boolean send(int port, CountDownLatch arrived) throws InterruptedException {
    DeliverySettings settings =
        DeliverySettings.of(
            YamlValue.parse("dry run", SETTINGS.formatted(port)),
            Map.of("KEY", UUID.randomUUID().toString()));
    Outbox outbox =
        new Outbox(
            settings,
            List.of(),
            new MessageComposer(null),
            InstantSource.system(),
            building -> true);
    Dispatcher dispatcher = new Dispatcher(outbox, outbox.queues().iterator().next());
    dispatcher.start();
    try {
      outbox.catchUp(List.of(), List.of());
      for (int index = 0; index < MESSAGES / settings.recipients().size(); index++) {
        outbox.accept(sampleNotification("dry-run-" + index));
        Json.write(outbox.takeChanges(false));
      }
      return arrived.await(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
    } finally {
      dispatcher.stop();
      dispatcher.finish(Instant.now().plus(TIMEOUT));
    }
  }

  private static Notification sampleNotification(String id) {
    Instant now = Instant.now();
    Check peak = new Check(CheckKind.ISOLATOR_DISPLACEMENT, id, 1, 1, Severity.ALARM, false);
    Alert alert = AlertBuilder.structural(id, id, peak).simulated(true).build(now, now);
    return Notification.of(
        Json.read(Json.write(alert), Alert.class), new Notification.BuildingInfo(id, id, "UTC"));
  }
}
