package org.isowatch.alerts.rules;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.StandingFault;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/** Builds an alert. Unless told otherwise it is a first update, open, and about real, live data. */
public final class AlertBuilder {
  private final Alert.Kind kind;
  private final String id;
  private final String building;
  private final String check;
  private final Severity level;
  private final Function<Language, String> message;
  private List<String> channels = List.of();
  private List<StandingFault> standingFaults = List.of();
  private @Nullable String agent;
  private @Nullable String event;
  private @Nullable Check peak;
  private @Nullable Alert previous;
  private boolean closed;
  private boolean simulated;
  private boolean late;
  private boolean replay;

  public AlertBuilder(
      Alert.Kind kind,
      String id,
      String building,
      String check,
      Severity level,
      Function<Language, String> message) {
    this.kind = kind;
    this.id = id;
    this.building = building;
    this.check = check;
    this.level = level;
    this.message = message;
  }

  /** The alert of one kind of check in one event. */
  public static AlertBuilder structural(String building, String event, Check peak) {
    String check = peak.name().toString();
    String id = event + "-" + check;
    AlertBuilder builder =
        new AlertBuilder(Alert.Kind.STRUCTURAL, id, building, check, peak.level(), peak::describe);
    builder.peak = peak;
    return builder.event(event);
  }

  AlertBuilder event(String event) {
    this.event = event;
    return this;
  }

  /** The next update of a sensor or an ageing alert: open, and the same but for its words. */
  static AlertBuilder revising(Alert alert, Function<Language, String> message) {
    return new AlertBuilder(
            alert.kind(), alert.id(), alert.building(), alert.check(), alert.level(), message)
        .following(alert)
        .about(alert.channels(), alert.agent())
        .standing(alert.standingFaults())
        .simulated(alert.simulated())
        .replay(alert.replay());
  }

  /** The same, with a sentence added to its words. */
  static AlertBuilder adding(Alert alert, Function<Language, String> sentence) {
    return revising(alert, language -> alert.messageIn(language) + " " + sentence.apply(language));
  }

  AlertBuilder about(List<String> channels, @Nullable String agent) {
    this.channels = channels;
    this.agent = agent;
    return this;
  }

  AlertBuilder standing(List<StandingFault> faults) {
    this.standingFaults = faults;
    return this;
  }

  /** Makes it the next update of an alert, if there is one. */
  AlertBuilder following(@Nullable Alert previous) {
    this.previous = previous;
    return this;
  }

  AlertBuilder closed(boolean closed) {
    this.closed = closed;
    return this;
  }

  public AlertBuilder simulated(boolean simulated) {
    this.simulated = simulated;
    return this;
  }

  AlertBuilder late(boolean late) {
    this.late = late;
    return this;
  }

  AlertBuilder replay(boolean replay) {
    this.replay = replay;
    return this;
  }

  /** Builds the update, which reflects the data up to {@code asOf}. */
  public Alert build(Instant asOf, Instant now) {
    return new Alert(
        id,
        building,
        kind,
        check,
        channels.size() == 1 ? channels.get(0) : null,
        event,
        level,
        closed ? Alert.State.CLOSED : Alert.State.OPEN,
        previous == null ? 1 : previous.update() + 1,
        message.apply(Language.ENGLISH),
        peak,
        previous == null ? now : previous.raisedAt(),
        now,
        asOf,
        simulated,
        agent,
        late,
        replay,
        Map.of(Language.RUSSIAN.code(), message.apply(Language.RUSSIAN)),
        channels,
        standingFaults);
  }
}
