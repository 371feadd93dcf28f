package org.isowatch.app.history;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.scenario.ModelledAssessor;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.Observations;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.agent.ClientProperties;

/** Puts what is known of a building's past into its history, through the broker. */
public class HistoryImport implements AutoCloseable {
  /** Some 2 MB of JSON. */
  private static final int MEASUREMENTS_AT_ONCE = 20_000;

  private final Publisher publisher;

  public HistoryImport(Cluster cluster) {
    try {
      this.publisher = new Publisher(cluster, Topic.EVENTS, Topic.OBSERVATIONS);
    } catch (AuthenticationException | AuthorizationException refused) {
      throw new InputException(
          "the broker at %s refused: %s."
              .formatted(cluster.address(), ClientProperties.reasonFor(refused)),
          refused);
    } catch (KafkaException unreachable) {
      throw new InputException(
          "the broker at " + cluster.address() + " does not answer. Is 'isowatch serve' running?",
          unreachable);
    }
  }

  /** Assesses a dated record as one event. The same record again makes no second one. */
  public Event add(Building building, Recording recording) {
    Assessment assessment = ModelledAssessor.assess(building, recording, share -> {});
    Instant start = requireNonNull(assessment.start());
    Instant end = start.plusNanos(Nanos.ofSeconds(assessment.duration()));
    // The live path would have named it by its trigger.
    Instant trigger =
        Assessor.eventsIn(building, recording).stream().map(Event::start).findFirst().orElse(start);
    String id = Event.idOf(building.id(), trigger);
    Event event = Event.imported(id, building.id(), trigger, end, assessment);
    publisher.send(EventMessages.ofImported(event));
    return event;
  }

  public void add(String building, List<Measurement> measurements, boolean simulated) {
    for (int from = 0; from < measurements.size(); from += MEASUREMENTS_AT_ONCE) {
      List<Measurement> some =
          measurements.subList(from, Math.min(measurements.size(), from + MEASUREMENTS_AT_ONCE));
      publisher.send(
          Topic.OBSERVATIONS,
          building,
          new Observations(building, some.get(0).time(), simulated, null, some));
    }
  }

  /** Returns once the broker has everything. */
  @Override
  public void close() {
    try (publisher) {
      publisher.flush();
    }
  }
}
