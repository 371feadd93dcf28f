package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.isowatch.alerts.rules.AlertBuilder;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.waveform.Nanos;

/**
 * Writes a simulated past into the data folder of 0.1.0, in bulk and in that release's formats: its
 * catalogue, time series, outbox and topics.
 */
final class SimulatedPast implements AutoCloseable {
  /** The events topic keeps so much, and the outbox about as much. */
  private static final Duration MONTH = Duration.ofDays(30);

  private static final int MODES = 4;

  final Instant now = Instant.now();

  private final Path data;
  private final Connection catalogue;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private final EmbeddedBroker broker;
  private final Publisher publisher;
  private final Writer outbox;
  private final Random random = new Random(1);

  /** One of the release's own assessments, and the same without its time histories and spectra. */
  private final String assessment;

  private final String shortAssessment;

  SimulatedPast(Path data, List<String> buildings)
      throws IOException, SQLException, InterruptedException {
    this.data = data;
    catalogue = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("catalogue.sqlite"));
    try (Statement statement = catalogue.createStatement()) {
      // Without accounts, a dashboard on loopback asks for no login.
      statement.executeUpdate(
          "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -200000;"
              + "DELETE FROM session; DELETE FROM browser; DELETE FROM user; DELETE FROM token;");
      try (ResultSet row =
          statement.executeQuery("SELECT document FROM assessment WHERE verdict = 'OK'")) {
        assessment = row.getString(1);
      }
    }
    ObjectNode cut = Json.read(assessment, ObjectNode.class);
    shorten(cut);
    shortAssessment = Json.write(cut);
    catalogue.setAutoCommit(false);
    broker = EmbeddedBroker.start(data.resolve("kafka"), 0);
    Cluster cluster = new Cluster(broker.address());
    cluster.createTopics(buildings);
    publisher = new Publisher(cluster);
    outbox = Files.newBufferedWriter(data.resolve("outbox.jsonl"), StandardOpenOption.APPEND);
  }

  private static void shorten(JsonNode node) {
    if (node instanceof ArrayNode list && list.size() > 20) {
      list.removeAll();
    }
    node.forEach(SimulatedPast::shorten);
  }

  /** Returns its id. */
  String event(String building, Instant start, Verdict verdict) throws SQLException, IOException {
    String id = Event.idOf(building, start);
    Instant end = start.plusSeconds(20);
    boolean recent = start.isAfter(now.minus(MONTH));
    boolean strong = verdict == Verdict.INSPECT || verdict == Verdict.URGENT;
    String worst = Json.write(Messages.displacement(strong ? 0.9 : 0.01));
    insert("event", id, building, start, end, end, 1, strong ? "WARNING" : "NONE", worst, 1, 0);
    String document = start.isAfter(now.minus(Duration.ofDays(1))) ? assessment : shortAssessment;
    insert("assessment", id, 1, end, end, verdict.name(), worst, document);
    if (strong) {
      insert(
          "layer_event",
          id,
          "ground–base",
          building,
          start.toString(),
          1,
          0.2,
          1,
          0.2,
          0.2,
          1,
          2,
          1e5,
          0);
    }
    if (recent) {
      Event ended =
          new Event(
              id, building, start, end, end, true, Messages.ended(0, 0.01).live(), null, null);
      publisher.send(EventMessages.of(new ReportedEvent(ended, 0, true)));
      ProducerRecord<byte[], byte[]> answer = EventMessages.ofAssessed(ended, 0);
      String assessed =
          Json.write(ended).replace("\"assessment\":null", "\"assessment\":" + assessment);
      publisher.send(
          new ProducerRecord<>(
              answer.topic(), null, answer.key(), assessed.getBytes(UTF_8), answer.headers()));
      outbox.write(
          """
          {"notice":{"id":"%1$s-assessment","update":1,"level":"watch","time":"%2$s",\
          "place":{"id":"%3$s","name":"%3$s","timezone":"UTC"},"findings":{"event":"%1$s","start":"%2$s",\
          "verdict":"%4$s","reasons":{"en":["No check reached its warning threshold."]}}},\
          "risen_at":"%2$s","waiting_since":"%2$s","told":{},"owed":{}}
          """
              .formatted(id, end, building, verdict));
    }
    return id;
  }

  /** A warning that is raised, rises and closes, and is acknowledged. */
  void warning(String building, String event, Instant time) throws SQLException {
    Alert alert =
        AlertBuilder.structural(building, event, Messages.displacement(0.9)).build(time, time);
    Alert higher = alert.inState(Alert.State.OPEN, time.plusSeconds(2));
    add(alert, higher, higher.inState(Alert.State.CLOSED, time.plusSeconds(20)));
    acknowledge(alert);
  }

  /** A sensor or an ageing alert, which closes after a minute unless it is to stay open. */
  Alert trouble(String building, Alert.Kind kind, String check, Instant time, boolean staysOpen)
      throws SQLException {
    String id = Event.idOf(building, time) + "-" + check;
    Alert alert =
        new AlertBuilder(
                kind,
                id,
                building,
                check,
                Severity.WARNING,
                language -> language.say("fault.no-data"))
            .build(time, time);
    if (staysOpen) {
      add(alert);
    } else {
      add(alert, alert.inState(Alert.State.CLOSED, time.plusSeconds(60)));
    }
    return alert;
  }

  private void add(Alert... updates) throws SQLException {
    Alert last = updates[updates.length - 1];
    insert("alert", last.id(), last.building(), last.raisedAt(), last.isOpen(), last.update());
    for (Alert update : updates) {
      insert("alert_update", update.id(), update.update(), Json.write(update));
      publisher.send(Topic.ALERTS, update.building(), update);
    }
    Delivery sent =
        new Delivery(
            last.id(),
            last.id(),
            last.building(),
            "duty",
            "hook",
            1,
            false,
            Delivery.State.SENT,
            1,
            last.raisedAt(),
            null);
    insert("delivery", sent.id(), last.id(), "duty", 1, "sent", sent.time(), Json.write(sent));
  }

  void acknowledge(Alert alert) throws SQLException {
    Acknowledgement seen =
        new Acknowledgement(
            alert.id(),
            alert.building(),
            "duty",
            "",
            alert.raisedAt().plusSeconds(30),
            alert.level());
    insert("acknowledgement", alert.id(), 2, Json.write(seen));
    publisher.send(Topic.ORDERS, "", DutyOrder.of(seen));
  }

  void inspection(String building, Instant time, Inspection.Outcome outcome) throws SQLException {
    Inspection visit = new Inspection(time, time, "inspector", outcome, Map.of(), List.of(), "");
    insert("logbook", null, building, "inspection", time, Json.write(visit));
  }

  /** Daily values of four modes, a thermometer and a level, and the last month's availability. */
  void series(List<String> buildings, int days) throws SQLException {
    long today = now.getEpochSecond() / 86_400;
    long[] times = LongStream.range(today - days, today).map(day -> day * 86_400).toArray();
    List<Standing.Series> modes =
        IntStream.rangeClosed(1, MODES)
            .mapToObj(
                mode ->
                    new TimeSeries(
                        "f" + mode, times, random.doubles(days, -0.002, 0.002).toArray()))
            .map(daily -> new Standing.Series(daily.name(), now, now, 0.01, daily, null))
            .toList();
    String standing = Json.write(new Standing(Instant.EPOCH, modes, List.of(), List.of(), true));
    for (String building : buildings) {
      insert("standing", building, standing);
      for (long hour = today * 24 - MONTH.toHours(); hour < today * 24; hour++) {
        Instant start = Instant.ofEpochSecond(hour * 3600);
        insert("availability", building, start, "", start, 3600.0);
      }
    }
    try (Connection series =
            DriverManager.getConnection("jdbc:sqlite:" + data.resolve("series.sqlite"));
        Statement statement = series.createStatement()) {
      statement.executeUpdate("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;");
      for (String kind : List.of("acceleration", "damping", "frequency", "temperature")) {
        boolean modal = kind.equals("damping") || kind.equals("frequency");
        statement.executeUpdate(
            """
            WITH RECURSIVE n (day) AS (SELECT %d UNION ALL SELECT day + 1 FROM n WHERE day < %d)
            INSERT INTO point SELECT '%s_daily', building.value, day * 86400000000000, name.value,
              1 + name.key + sin(day) / 100, 0.9 + name.key + sin(day) / 100, 1.1 + name.key + sin(day) / 100
            FROM json_each('%s') AS building CROSS JOIN n CROSS JOIN json_each('%s') AS name
            """
                .formatted(
                    today - days,
                    today - 1,
                    kind,
                    Json.write(buildings),
                    Json.write(
                        modal
                            ? modes.stream().map(Standing.Series::name).toList()
                            : List.of("roof"))));
      }
    }
  }

  private void insert(String table, Object... values) throws SQLException {
    PreparedStatement statement = statements.get(table);
    if (statement == null) {
      statement =
          catalogue.prepareStatement(
              "INSERT INTO %s VALUES (?%s)".formatted(table, ", ?".repeat(values.length - 1)));
      statements.put(table, statement);
    }
    for (int index = 0; index < values.length; index++) {
      statement.setObject(
          index + 1,
          values[index] instanceof Instant time ? (Object) Nanos.of(time) : values[index]);
    }
    statement.executeUpdate();
  }

  /** Moves each handler's commit past what was added, as if it had been running all the while. */
  void finish() throws SQLException, InterruptedException, ExecutionException {
    catalogue.commit();
    publisher.flush();
    List<String> added = List.of(Topic.ALERTS.name(), Topic.ORDERS.name(), Topic.EVENTS.name());
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address()))) {
      Map<TopicPartition, OffsetAndMetadata> ends = new HashMap<>();
      for (String topic : added) {
        TopicPartition partition = new TopicPartition(topic, 0);
        long end =
            admin
                .listOffsets(Map.of(partition, OffsetSpec.latest()))
                .partitionResult(partition)
                .get()
                .offset();
        ends.put(partition, new OffsetAndMetadata(end));
      }
      for (GroupListing group : admin.listGroups().all().get()) {
        admin.alterConsumerGroupOffsets(group.groupId(), ends).all().get();
      }
    }
  }

  @Override
  public void close() throws IOException, SQLException {
    publisher.close();
    broker.close();
    outbox.close();
    catalogue.close();
  }
}
