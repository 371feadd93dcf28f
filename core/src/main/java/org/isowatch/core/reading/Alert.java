package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Map;
import org.isowatch.core.building.Severity;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * One update of an alert. An alert keeps its id for life, and a higher {@code update} replaces a
 * lower one.
 *
 * @param check the kind of check, or of sensor trouble
 * @param channel the faulty channel, when there is just one
 * @param event for a structural alert
 * @param level the highest reached
 * @param peak for a structural alert, the worst value reached
 * @param asOf the time of the newest data that the alert reflects
 * @param agent the edge agent that is in trouble, if it is about one
 * @param late true if it rests on data that came after the event was over
 * @param replay true if its data was sent by {@code replay}
 * @param translations of the message, by language code
 */
public record Alert(
    String id,
    String building,
    Kind kind,
    String check,
    @Nullable String channel,
    @Nullable String event,
    Severity level,
    State state,
    int update,
    String message,
    @Nullable Check peak,
    Instant raisedAt,
    Instant updatedAt,
    Instant asOf,
    boolean simulated,
    @Nullable String agent,
    boolean late,
    boolean replay,
    Map<String, String> translations) {

  public Alert {
    translations = translations == null ? Map.of() : Map.copyOf(translations);
  }

  /** An alert in English only, about no agent, and neither late nor replayed. */
  public Alert(
      String id,
      String building,
      Kind kind,
      String check,
      @Nullable String channel,
      @Nullable String event,
      Severity level,
      State state,
      int update,
      String message,
      @Nullable Check peak,
      Instant raisedAt,
      Instant updatedAt,
      Instant asOf,
      boolean simulated) {
    this(
        id, building, kind, check, channel, event, level, state, update, message, peak, raisedAt,
        updatedAt, asOf, simulated, null, false, false, Map.of());
  }

  /** What an alert is about. */
  public enum Kind {
    @JsonProperty("structural")
    STRUCTURAL,
    @JsonProperty("sensor")
    SENSOR,
    @JsonProperty("ageing")
    AGEING
  }

  /** Whether the cause is still there. */
  public enum State {
    @JsonProperty("open")
    OPEN,
    @JsonProperty("closed")
    CLOSED
  }

  public boolean isOpen() {
    return state == State.OPEN;
  }

  @JsonProperty
  public boolean drill() {
    return id.startsWith(building + "-drill-");
  }

  /** Whether it tells of no real earthquake that is happening at the building. */
  public boolean isExercise() {
    return drill() || replay || simulated;
  }

  public String messageIn(Language language) {
    return translations.getOrDefault(language.code(), message);
  }

  /** The next update, with only the state changed. */
  public Alert inState(State next, Instant now) {
    return new Alert(
        id,
        building,
        kind,
        check,
        channel,
        event,
        level,
        next,
        update + 1,
        message,
        peak,
        raisedAt,
        now,
        asOf,
        simulated,
        agent,
        late,
        replay,
        translations);
  }
}
