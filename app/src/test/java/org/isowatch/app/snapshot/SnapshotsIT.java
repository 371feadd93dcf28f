package org.isowatch.app.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.alerts.rules.AlertBuilder;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.MaintenanceWindow;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nine years of alerts and orders on a real broker, and what a start reads of them. */
class SnapshotsIT {
  @SuppressWarnings("TimeInStaticInitializer") // Only ages of days are counted from it.
  private static final Instant NOW = Instant.now();

  private static final int FAULTS = 6000;

  private static final Alert LASTING = alert(Alert.Kind.SENSOR, "lasting", 3000);
  private static final Alert MENDED = alert(Alert.Kind.SENSOR, "mended", 2000);
  private static final Alert AGED = closed(alert(Alert.Kind.AGEING, "aged", 2500));
  private static final Alert LAST_MONTH = closed(alert(Alert.Kind.STRUCTURAL, "last-month", 30));
  private static final Alert YESTERDAY = closed(alert(Alert.Kind.SENSOR, "yesterday", 1));
  private static final List<Alert> OLD_ALARMS =
      IntStream.range(0, 20)
          .mapToObj(each -> closed(alert(Alert.Kind.STRUCTURAL, "alarm" + each, 1000 - each)))
          .toList();
  private static final DutyOrder SEEN = acknowledging(LASTING);
  private static final MaintenanceWindow CANCELLED = window("cancelled", -20);

  private static EmbeddedBroker broker;
  private static Cluster cluster;

  @TempDir Path folder;

  @BeforeAll
  static void fill(@TempDir Path logs) throws InterruptedException {
    broker = EmbeddedBroker.start(logs, 0);
    cluster = new Cluster(broker.address());
    cluster.createTopics(List.of());
    List<Alert> alerts = new ArrayList<>(List.of(LASTING, AGED, MENDED, closed(MENDED)));
    List<DutyOrder> orders = new ArrayList<>(List.of(SEEN, DutyOrder.of(window("over", 100))));
    for (int each = 0; each < FAULTS; each++) {
      Alert fault = alert(Alert.Kind.SENSOR, "fault" + each, 1900 - each / 4);
      alerts.addAll(List.of(fault, closed(fault)));
      orders.add(acknowledging(fault));
    }
    alerts.addAll(OLD_ALARMS);
    alerts.addAll(List.of(LAST_MONTH, YESTERDAY));
    orders.addAll(List.of(DutyOrder.of(CANCELLED), DutyOrder.cancelling(CANCELLED)));
    try (Publisher publisher = new Publisher(cluster)) {
      alerts.forEach(alert -> publisher.send(Topic.ALERTS, "clinic", alert));
      orders.forEach(order -> publisher.send(Topic.ORDERS, "", order));
      publisher.flush();
    }
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @Test
  void secondStartReadsOnlyWhatIsNewAndForgetsNothingThatMatters() throws InterruptedException {
    for (boolean first : List.of(true, false)) {
      try (Snapshots snapshots = new Snapshots(cluster, folder)) {
        assertThat(snapshots.alerts().messages()).containsExactlyElementsOf(whatMatters());
        assertThat(snapshots.orders().messages())
            .containsExactly(SEEN, DutyOrder.of(CANCELLED), DutyOrder.cancelling(CANCELLED));
        assertThat(snapshots.recordsRead()).matches(read -> first ? read > 3 * FAULTS : read < 5);
      }
    }
  }

  @Test
  void summaryThatCameDuringAStopReplacesTheOneInTheSnapshot() throws InterruptedException {
    for (boolean simulated : List.of(false, true)) {
      String text = "{\"building\": \"clinic\", \"simulated\": " + simulated + "}";
      AgeingSummary summary = Json.read(text, AgeingSummary.class);
      Publisher.sendOnce(cluster, Topic.AGEING, "clinic", summary);
      try (Snapshots snapshots = new Snapshots(cluster, folder)) {
        assertThat(snapshots.ageing().messages()).containsExactly(summary);
      }
    }
  }

  @Test
  void snapshotThatIsDamagedOrOfAnotherTopicIsMadeAgain() throws IOException, InterruptedException {
    Path file = folder.resolve("isowatch.alerts.jsonl");
    SnapshotFile<Alert> stored = new SnapshotFile<>(file, Alert.class);
    for (long offset : List.of(5L, 1_000_000L)) {
      stored.write(
          new SnapshotFile.Content<>(List.of(MENDED), new SnapshotFile.Mark(offset, 0, 0)));
      assertStartFindsWhatMatters();
    }
    Files.writeString(file, Files.readString(file).replace("\"open\"", "\"closed\""));
    assertStartFindsWhatMatters();
    Files.writeString(file, "");
    assertStartFindsWhatMatters();
  }

  private void assertStartFindsWhatMatters() throws InterruptedException {
    try (Snapshots snapshots = new Snapshots(cluster, folder)) {
      assertThat(snapshots.alerts().messages()).containsExactlyElementsOf(whatMatters());
    }
  }

  @Test
  void deliveryThatWasLongAwayHearsThatItsOpenAlertHasClosed() throws InterruptedException {
    try (Snapshots snapshots = new Snapshots(cluster, folder)) {
      assertThat(snapshots.alertsFollowing(List.of(LASTING, MENDED)).messages())
          .contains(LASTING, closed(MENDED));
    }
  }

  @Test
  void latestEventsAreRecalledWithoutReadingTheirAssessmentsAgain() throws InterruptedException {
    List<ReportedEvent> reported =
        IntStream.range(0, 600)
            .mapToObj(lorry -> new ReportedEvent(Messages.ended(200 * lorry, 0.01), lorry, true))
            .toList();
    try (Publisher publisher = new Publisher(cluster)) {
      for (ReportedEvent each : reported) {
        publisher.send(EventMessages.of(each));
        publisher.send(EventMessages.ofAssessed(each.event(), each.frameOffset()));
      }
      publisher.flush();
    }
    for (int records : List.of(1200, 1)) {
      try (Snapshots snapshots = new Snapshots(cluster, folder)) {
        assertThat(snapshots.eventsReportedSince(Instant.EPOCH))
            .isEqualTo(reported.subList(100, 600));
        assertThat(snapshots.recordsRead()).isEqualTo(records);
        assertThat(snapshots.eventsReportedSince(NOW)).isEqualTo(reported);
        assertThat(snapshots.eventsReportedSince(NOW.plusSeconds(3600))).isEmpty();
      }
    }
  }

  private static List<Alert> whatMatters() {
    List<Alert> alerts = new ArrayList<>(List.of(LASTING, AGED));
    alerts.addAll(OLD_ALARMS.subList(4, 20));
    alerts.addAll(List.of(LAST_MONTH, YESTERDAY));
    return alerts;
  }

  private static Alert alert(Alert.Kind kind, String id, int daysAgo) {
    Instant time = NOW.minus(Duration.ofDays(daysAgo));
    return new AlertBuilder(kind, id, "clinic", "check", Severity.WARNING, language -> "A cause.")
        .build(time, time);
  }

  private static Alert closed(Alert alert) {
    return alert.inState(Alert.State.CLOSED, alert.updatedAt());
  }

  private static DutyOrder acknowledging(Alert alert) {
    return DutyOrder.of(
        new Acknowledgement(alert.id(), "clinic", "duty", "", alert.updatedAt(), alert.level()));
  }

  private static MaintenanceWindow window(String id, int endedDaysAgo) {
    Instant until = NOW.minus(Duration.ofDays(endedDaysAgo));
    return new MaintenanceWindow(id, "clinic", until.minusSeconds(60), until, "duty", "");
  }
}
