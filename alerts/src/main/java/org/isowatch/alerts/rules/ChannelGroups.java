package org.isowatch.alerts.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;
import org.isowatch.core.waveform.SeedId;

/** Says which faulty channels share a cause, and so an alert, and names them in its words. */
final class ChannelGroups {
  /** Faults of one kind that are found within this time of each other have one cause. */
  private static final Duration TOGETHER = Duration.ofSeconds(30);

  private static final int MOST_NAMED = 10;

  private final Map<String, String> levels = new HashMap<>();

  void describe(Building building) {
    levels.clear();
    building.sensors().forEach(sensor -> levels.put(sensor.channel(), sensor.level()));
  }

  /** Whether a channel whose fault has just been found belongs in an open alert of that kind. */
  boolean belongsIn(Alert alert, String channel, Instant now) {
    return now.isBefore(alert.raisedAt().plus(TOGETHER))
        || alert.channels().stream().map(this::recorderOf).anyMatch(recorderOf(channel)::equals);
  }

  /** Channels of one NET.STA share a recorder, or those of one level if they have no SEED names. */
  private String recorderOf(String channel) {
    return SeedId.parse(channel)
        .map(id -> "station " + id.network() + "." + id.station())
        .or(() -> Optional.ofNullable(levels.get(channel)).map(level -> "level " + level))
        .orElse("channel " + channel);
  }

  /** What is wrong with the channels, and what to do about it. */
  static String wordsFor(SensorFault.Kind kind, List<String> channels, Language language) {
    String first = new SensorFault(channels.get(0), kind).describe(language);
    return channels.size() == 1
        ? first
        : first + " " + language.say("fault.likewise", names(channels.subList(1, channels.size())));
  }

  static String names(List<String> channels) {
    return String.join(", ", channels.subList(0, Math.min(MOST_NAMED, channels.size())))
        + (channels.size() > MOST_NAMED ? ", … (" + channels.size() + ")" : "");
  }

  static <T> List<T> union(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
