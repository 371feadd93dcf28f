package org.isowatch.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.Observations;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;

/**
 * A topic of JSON messages, keyed by building. A header gives the version of each message's format.
 *
 * @param retention how long the broker keeps a message
 */
public record Topic<T>(String name, Class<T> type, Duration retention) {
  public static final Topic<Reading> READINGS =
      new Topic<>("isowatch.readings", Reading.class, Duration.ofDays(2));

  /** Apart from the readings, so that no alert waits behind these much larger messages. */
  public static final Topic<RunningSpectra> SPECTRA =
      new Topic<>("isowatch.spectra", RunningSpectra.class, Duration.ofDays(2));

  public static final Topic<Alert> ALERTS =
      new Topic<>("isowatch.alerts", Alert.class, Duration.ofDays(3650));
  public static final Topic<Event> EVENTS =
      new Topic<>("isowatch.events", Event.class, Duration.ofDays(30));
  public static final Topic<AgentHealth> AGENTS =
      new Topic<>("isowatch.agents", AgentHealth.class, Duration.ofDays(2));

  /** The readings of drills, apart so that no reader can take them for a station's. */
  public static final Topic<Reading> DRILLS =
      new Topic<>("isowatch.drills", Reading.class, Duration.ofDays(2));

  /** What operators do. Kept as long as the alerts, since an acknowledgement holds for good. */
  public static final Topic<DutyOrder> ORDERS =
      new Topic<>("isowatch.duty", DutyOrder.class, ALERTS.retention);

  public static final Topic<Delivery> DELIVERIES =
      new Topic<>("isowatch.deliveries", Delivery.class, Duration.ofDays(30));
  public static final Topic<ChannelReport> CHANNELS =
      new Topic<>("isowatch.channels", ChannelReport.class, Duration.ofDays(2));

  /** Kept long, as they wait here while the time series cannot be written. */
  public static final Topic<Observations> OBSERVATIONS =
      new Topic<>("isowatch.observations", Observations.class, Duration.ofDays(90));

  /**
   * From a dashboard to the process that sends alerts, when they run apart; sent on each change.
   */
  public static final Topic<AgeingSummary> AGEING =
      new Topic<>("isowatch.ageing", AgeingSummary.class, ALERTS.retention);

  static final List<Topic<?>> ALL =
      List.of(
          AGEING,
          OBSERVATIONS,
          READINGS,
          SPECTRA,
          ALERTS,
          EVENTS,
          AGENTS,
          DRILLS,
          ORDERS,
          DELIVERIES,
          CHANNELS);

  private static final String VERSION_HEADER = "version";
  private static final String VERSION = "1";

  public ProducerRecord<byte[], byte[]> recordOf(String building, T message) {
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(name, building.getBytes(UTF_8), Json.write(message).getBytes(UTF_8));
    record.headers().add(VERSION_HEADER, VERSION.getBytes(UTF_8));
    return record;
  }

  public boolean holds(ConsumerRecord<byte[], byte[]> record) {
    return record.topic().equals(name);
  }

  /**
   * The message in a record.
   *
   * @throws InputException if it is not one, or is of an unknown version
   */
  public T read(ConsumerRecord<byte[], byte[]> record) {
    if (record.value() == null || !header(record, VERSION_HEADER).equals(Optional.of(VERSION))) {
      throw new InputException("not a message of version " + VERSION);
    }
    T message = Json.read(new String(record.value(), UTF_8), type);
    if (message == null) {
      throw new InputException("an empty message");
    }
    return message;
  }

  public static Optional<String> header(ConsumerRecord<byte[], byte[]> record, String key) {
    return Optional.ofNullable(record.headers().lastHeader(key))
        .map(header -> header.value())
        .map(value -> new String(value, UTF_8));
  }
}
