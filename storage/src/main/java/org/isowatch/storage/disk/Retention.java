package org.isowatch.storage.disk;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.storage.series.SeriesStore;
import org.jspecify.annotations.Nullable;

/** How long each kind of data is kept. What is not named, and every event, is kept for good. */
public record Retention(@Nullable Duration waveforms, Map<Measurement.Kind, Duration> series) {
  private static final Pattern FORM =
      Pattern.compile("(?i)([1-9]\\d{0,3})\\h*(?:(d|days?)|y|years?)");

  /** The broker may deliver a frame this late, and an event is read back from the archive. */
  private static final int LEAST_DAYS = 3;

  public static Retention read(@Nullable YamlValue section) {
    if (section == null) {
      return new Retention(null, Map.of());
    }
    Stream<String> kinds = Stream.of(Measurement.Kind.values()).map(Object::toString);
    YamlMapping keys =
        section.mapping(Stream.concat(Stream.of("waveforms"), kinds).toArray(String[]::new));
    Map<Measurement.Kind, Duration> series = new EnumMap<>(Measurement.Kind.class);
    for (Measurement.Kind kind : Measurement.Kind.values()) {
      keys.find(kind.toString()).ifPresent(value -> series.put(kind, duration(value)));
    }
    return new Retention(keys.find("waveforms").map(Retention::duration).orElse(null), series);
  }

  /** Removes the measurements that are past their time. */
  public void applyTo(SeriesStore store, Instant now) throws IOException {
    for (Map.Entry<Measurement.Kind, Duration> rule : series.entrySet()) {
      store.removeBefore(rule.getKey(), now.minus(rule.getValue()));
    }
  }

  private static Duration duration(YamlValue value) {
    Matcher parts = FORM.matcher(value.text());
    long days =
        parts.matches() ? Long.parseLong(parts.group(1)) * (parts.group(2) == null ? 366 : 1) : 0;
    if (days < LEAST_DAYS || days > 100 * 366) {
      throw value.mistake(
          "'%s' must be from '3 days' to '100 years'. Remove it to keep the data for good."
              .formatted(value.key()));
    }
    return Duration.ofDays(days);
  }
}
