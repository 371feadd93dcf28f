package org.isowatch.alerts.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.isowatch.alerts.rules.AlertBuilder;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.yaml.YamlValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A courier whose clock stands still until it is moved, and the alerts to give it. */
abstract class DeliveryTestBase {
  static final ConditionFactory AWAIT =
      await().pollInterval(Duration.ofMillis(5)).atMost(Duration.ofSeconds(30));
  static final String SECRET = "a secret of some length";
  static final String TOKEN = "123456:not-a-real-token";
  static final Map<String, String> ENVIRONMENT = Map.of("SECRET", SECRET, "TOKEN", TOKEN);
  static final String EVENT = Messages.EVENT;

  final StubHttpServer server = new StubHttpServer();
  final List<Delivery> history = new ArrayList<>();
  volatile Instant now = Clinic.START;
  volatile boolean healthy = true;
  volatile Building building =
      Clinic.changed("name: Поликлиника", "name: Поликлиника\ntimezone: Asia/Bishkek");
  Courier courier;
  @TempDir Path folder;

  @AfterEach
  void stop() throws InterruptedException {
    server.close();
    if (courier != null) {
      courier.close();
    }
  }

  /** One webhook, with a recipient for each set of keys. */
  String webhook(String channelKeys, String... recipients) {
    return "channels: [{name: hook, kind: webhook, url: '%s', secret_env: SECRET, %s}]\nrecipients:\n"
            .formatted(server.url(), channelKeys)
        + Stream.of(recipients)
            .map(keys -> "- {channel: hook, " + keys + "}\n")
            .collect(Collectors.joining());
  }

  static DeliverySettings settings(String yaml) {
    return DeliverySettings.of(YamlValue.parse("service.yaml", yaml), ENVIRONMENT);
  }

  Path outbox() {
    return folder.resolve("data").resolve("outbox.jsonl");
  }

  void start(String yaml, Alert... backlog) {
    start(yaml, outbox(), List.of(), backlog);
  }

  void start(String yaml, Path file, List<DutyOrder> orders, Alert... backlog) {
    Courier.Surroundings surroundings =
        new Courier.Surroundings(
            URI.create("https://isowatch.example.org/"),
            id -> Optional.of(building).filter(known -> known.id().equals(id)),
            () -> healthy,
            () -> now);
    courier = Courier.open(settings(yaml), file, surroundings);
    courier.catchUp(orders, List.of(backlog));
  }

  /** Also does at once the review that the courier's timer would come round to. */
  void advanceClock(Duration time) {
    now = now.plus(time);
    if (courier != null) {
      courier.outbox.review();
    }
  }

  /** A structural alert whose level follows from its share of the limit. */
  Alert shaking(String id, int update, double ratio) {
    return numbered(
        AlertBuilder.structural("clinic", EVENT, Messages.displacement(ratio)), id, update);
  }

  Alert fault(String id, int update) {
    return numbered(
        new AlertBuilder(
            Alert.Kind.SENSOR,
            id,
            "clinic",
            "no-data",
            Severity.WARNING,
            language -> "It is silent."),
        id,
        update);
  }

  private Alert numbered(AlertBuilder alert, String id, int update) {
    return with(with(alert.build(now, now), "id", id), "update", update);
  }

  static Alert closed(Alert alert) {
    return with(alert, "state", "closed");
  }

  static Alert with(Alert alert, String key, Object value) {
    ObjectNode document = Json.read(Json.write(alert), ObjectNode.class);
    return Json.read(Json.write(document.putPOJO(key, value)), Alert.class);
  }

  DutyOrder acknowledging(Alert alert) {
    return DutyOrder.of(
        new Acknowledgement(alert.id(), "clinic", "duty-engineer", "", now, alert.level()));
  }

  void assess(Verdict verdict) {
    courier.accept(Messages.assessed(Messages.ended(0, 1.1), verdict), now);
  }

  int waiting() {
    return courier.report("").channels().stream().mapToInt(ChannelReport.State::waiting).sum();
  }

  /** Waits until nothing is owed, after which no message can come without a new cause. */
  void awaitAllSent() {
    AWAIT.until(() -> waiting() == 0);
  }

  Delivery awaitHistory(Predicate<Delivery> wanted) {
    return AWAIT
        .until(
            () -> {
              history.addAll(courier.takeHistory());
              return history.stream().filter(wanted).findFirst();
            },
            Optional::isPresent)
        .orElseThrow();
  }

  ChannelReport.State awaitFailure() {
    return AWAIT.until(
        () -> courier.report("").channels().get(0), state -> Boolean.FALSE.equals(state.working()));
  }

  /** Who was told what, as "recipient alert update". */
  List<String> sentMessages() {
    return server.accepted().stream()
        .map(
            body ->
                body.get("recipient").asText()
                    + " "
                    + (body.get("alert").isNull()
                        ? body.get("type").asText()
                        : body.at("/alert/id").asText() + " " + body.at("/alert/update")))
        .toList();
  }

  /** Asks the queues under the outbox's lock, so that no dispatcher can take a message first. */
  void assertNothingIsDueAfter(Runnable change) {
    synchronized (courier.outbox) {
      change.run();
      assertThat(courier.outbox.queues()).allMatch(queue -> courier.outbox.next(queue).isEmpty());
    }
  }
}
