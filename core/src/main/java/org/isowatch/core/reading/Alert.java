package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isowatch.core.building.Severity;
import org.isowatch.core.text.Language;
import org.jetbrains.annotations.ApiStatus;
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
 * @param channels all that a sensor alert is about
 * @param standingFaults of those channels, if the alert is of faults that only shaking can show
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
    Map<String, String> translations,
    List<String> channels,
    @ApiStatus.Internal List<StandingFault> standingFaults) {

  /** The check of the alert that a station gives no readings. */
  @ApiStatus.Internal public static final String NO_DATA = "no-data";

  /** The check of the alert that an agent has stopped reporting. */
  @ApiStatus.Internal public static final String AGENT_SILENT = "agent-silent";

  public Alert {
    translations = translations == null ? Map.of() : Map.copyOf(translations);
    channels = channels == null ? Stream.ofNullable(channel).toList() : List.copyOf(channels);
    standingFaults = standingFaults == null ? List.of() : List.copyOf(standingFaults);
  }

  /** An alert about one channel at most, and no standing fault. */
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
      boolean simulated,
      @Nullable String agent,
      boolean late,
      boolean replay,
      Map<String, String> translations) {
    this(
        id,
        building,
        kind,
        check,
        channel,
        event,
        level,
        state,
        update,
        message,
        peak,
        raisedAt,
        updatedAt,
        asOf,
        simulated,
        agent,
        late,
        replay,
        translations,
        Stream.ofNullable(channel).toList(),
        List.of());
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

  /** Whether an operator may close it, as it might never close by itself. */
  @JsonProperty
  public boolean clearable() {
    return isOpen() && (!standingFaults.isEmpty() || AGENT_SILENT.equals(check));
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
        translations,
        channels,
        standingFaults);
  }
}
