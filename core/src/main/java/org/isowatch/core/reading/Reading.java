package org.isowatch.core.reading;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The state of a building at one moment of its data. Provisional: the assessment decides.
 *
 * @param time of the newest sample
 * @param received when the broker took the frame that held it, on the wall clock
 * @param event null at rest
 * @param checks the event's peaks so far; empty at rest
 * @param seriesAgeMs when each point of the series lies, in milliseconds before {@code time}
 * @param withdrawn checks of this event that had reached a warning by data since found wrong
 * @param standingFaults those that shaking has shown, now or earlier, and that nothing has cleared
 * @param soundChannels in an event's last reading, the channels that its shaking showed to be sound
 */
public record Reading(
    String building,
    Instant time,
    Instant received,
    boolean simulated,
    @Nullable EventPhase event,
    List<Check> checks,
    List<Layer> isolation,
    List<Floor> levels,
    double[] seriesAgeMs,
    List<SensorFault> sensorFaults,
    List<Check> withdrawn,
    @ApiStatus.Internal List<StandingFault> standingFaults,
    @ApiStatus.Internal List<String> soundChannels) {
  public Reading {
    withdrawn = withdrawn == null ? List.of() : withdrawn;
    standingFaults = standingFaults == null ? List.of() : standingFaults;
    soundChannels = soundChannels == null ? List.of() : soundChannels;
  }

  /** With nothing known from the comparison of sensors. */
  public Reading(
      String building,
      Instant time,
      Instant received,
      boolean simulated,
      @Nullable EventPhase event,
      List<Check> checks,
      List<Layer> isolation,
      List<Floor> levels,
      double[] seriesAgeMs,
      List<SensorFault> sensorFaults,
      List<Check> withdrawn) {
    this(
        building,
        time,
        received,
        simulated,
        event,
        checks,
        isolation,
        levels,
        seriesAgeMs,
        sensorFaults,
        withdrawn,
        List.of(),
        List.of());
  }

  /** With no warning withdrawn. */
  public Reading(
      String building,
      Instant time,
      Instant received,
      boolean simulated,
      @Nullable EventPhase event,
      List<Check> checks,
      List<Layer> isolation,
      List<Floor> levels,
      double[] seriesAgeMs,
      List<SensorFault> sensorFaults) {
    this(
        building,
        time,
        received,
        simulated,
        event,
        checks,
        isolation,
        levels,
        seriesAgeMs,
        sensorFaults,
        List.of());
  }

  /** A station is silent once its newest reading is this old on the wall clock. */
  public static final Duration SILENCE = Duration.ofSeconds(10);

  /** The event that a reading belongs to, and whether this is its last reading. */
  public record EventPhase(String id, Instant start, boolean ended) {}

  /**
   * An isolation layer. Displacement is integrated only during an event, and is unknown at rest.
   *
   * @param x the path of the centre since the last reading
   */
  public record Layer(
      String name,
      @JsonProperty("peak_displacement_m") double peakDisplacement,
      @JsonProperty("peak_corner_displacement_m") double peakCornerDisplacement,
      @JsonProperty("x_m") double[] x,
      @JsonProperty("y_m") double[] y) {

    private Layer withoutPath() {
      return new Layer(
          name, peakDisplacement, peakCornerDisplacement, new double[0], new double[0]);
    }
  }

  /**
   * An instrumented level, at the plan centre.
   *
   * @param acceleration the largest horizontal resultant since the last reading
   * @param x the extreme value in each interval since the last reading
   */
  public record Floor(
      String id,
      @JsonProperty("acceleration_m_s2") double acceleration,
      @JsonProperty("x_m_s2") double[] x,
      @JsonProperty("y_m_s2") double[] y) {}

  /** One from the future is not fresh either: a clock was set back since. */
  public boolean isFreshAt(Instant now) {
    return Duration.between(received, now).abs().compareTo(SILENCE) < 0;
  }

  /** This reading again, without its series, as the last of its event. */
  public Reading endingItsEvent() {
    EventPhase open = requireNonNull(event);
    double[] none = {};
    List<Layer> peaks = isolation.stream().map(Layer::withoutPath).toList();
    EventPhase ended = new EventPhase(open.id, open.start, true);
    return new Reading(
        building,
        time,
        received,
        simulated,
        ended,
        checks,
        peaks,
        List.of(),
        none,
        sensorFaults,
        withdrawn,
        standingFaults,
        List.of());
  }

  /** This reading, with what the comparison of sensors has shown. */
  @ApiStatus.Internal
  public Reading withComparison(List<StandingFault> standing, List<String> sound) {
    return new Reading(
        building,
        time,
        received,
        simulated,
        event,
        checks,
        isolation,
        levels,
        seriesAgeMs,
        sensorFaults,
        withdrawn,
        standing,
        sound);
  }
}
