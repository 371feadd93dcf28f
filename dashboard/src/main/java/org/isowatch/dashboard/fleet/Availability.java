package org.isowatch.dashboard.fleet;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.PassingFaults;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.storage.catalogue.AvailabilityTable;
import org.isowatch.storage.catalogue.AvailabilityTable.Count;
import org.isowatch.storage.catalogue.MendedFaultTable;
import org.jspecify.annotations.Nullable;

/**
 * The share of the time in which a station gave readings and each channel was sound, and how many
 * of a channel's faults were mended.
 */
public final class Availability {
  /** Readings come once a second, so one stands for no more than this. */
  private static final Duration LONGEST_CREDIT = Duration.ofSeconds(2);

  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration DAY = Duration.ofDays(1);
  private static final Duration MONTH = Duration.ofDays(30);
  private static final int HOURS_LISTED = 48;

  /** Shares are NaN for the time before the station was first heard. */
  record Shares(
      double lastDay,
      @JsonProperty("last_30_days") double lastMonth,
      List<Hour> hours,
      List<Channel> channels) {}

  record Hour(Instant start, double share) {}

  record Channel(
      String channel,
      double lastDay,
      @JsonProperty("last_30_days") double lastMonth,
      Mended mended) {}

  /** The number of passing faults, by kind. */
  record Mended(
      Map<String, Integer> lastDay, @JsonProperty("last_30_days") Map<String, Integer> lastMonth) {}

  private record Key(String building, String channel, Instant hour) {}

  private final AvailabilityTable table;
  private final Map<String, Instant> lastTimes = new HashMap<>();
  private final Map<Key, Count> unsaved = new HashMap<>();
  private final Map<String, PassingFaults> passing = new HashMap<>();
  private final Map<MendedFaultTable.Key, Integer> unsavedMended = new HashMap<>();

  public Availability(AvailabilityTable table) {
    this.table = table;
  }

  /** Takes a building's newest reading. */
  public synchronized void count(Reading reading) {
    Instant last = lastTimes.put(reading.building(), reading.time());
    if (last != null && reading.time().isAfter(last)) {
      Duration gap = Duration.between(last, reading.time());
      double seconds = Collections.min(List.of(gap, LONGEST_CREDIT)).toMillis() / 1000.0;
      add(reading, AvailabilityTable.STATION, seconds);
      reading.sensorFaults().stream()
          .filter(fault -> !fault.kind().isPassing() || fault.kind() == SensorFault.Kind.GAP)
          .forEach(fault -> add(reading, fault.channel(), seconds));
    }
    Instant hour = reading.received().truncatedTo(ChronoUnit.HOURS);
    for (SensorFault fault :
        passing.computeIfAbsent(reading.building(), id -> new PassingFaults()).accept(reading)) {
      unsavedMended.merge(
          new MendedFaultTable.Key(reading.building(), hour, fault), 1, Integer::sum);
    }
  }

  private void add(Reading reading, String channel, double seconds) {
    Key key =
        new Key(reading.building(), channel, reading.received().truncatedTo(ChronoUnit.HOURS));
    unsaved.merge(
        key,
        new Count(key.building, channel, key.hour, reading.received(), seconds),
        (old, more) ->
            new Count(key.building, channel, key.hour, old.since(), old.seconds() + seconds));
  }

  public synchronized void save() {
    table.add(unsaved.values());
    unsaved.clear();
    if (!unsavedMended.isEmpty()) {
      table.mended().add(unsavedMended);
      unsavedMended.clear();
    }
  }

  public Shares of(Building building, Instant now) {
    save();
    Instant thisHour = now.truncatedTo(ChronoUnit.HOURS);
    Map<Key, Double> seconds = new HashMap<>();
    for (Count count : table.since(building.id(), thisHour.minus(MONTH))) {
      seconds.put(new Key("", count.channel(), count.hour()), count.seconds());
    }
    Counts counts = new Counts(seconds, table.firstHeard(building.id()).orElse(now), now);
    List<Hour> hours = new ArrayList<>();
    for (int ago = HOURS_LISTED - 1; ago >= 0; ago--) {
      Instant hour = thisHour.minus(HOUR.multipliedBy(ago));
      hours.add(new Hour(hour, counts.share(null, hour, hour)));
    }
    Instant dayStart = thisHour.minus(DAY).plus(HOUR);
    Instant monthStart = thisHour.minus(MONTH).plus(HOUR);
    Map<String, Map<String, Integer>> ofDay = table.mended().since(building.id(), dayStart);
    Map<String, Map<String, Integer>> ofMonth = table.mended().since(building.id(), monthStart);
    List<Channel> channels = new ArrayList<>();
    for (Sensor sensor : building.asOf(now).sensors()) {
      String name = sensor.channel();
      double day = isWatched(sensor) ? counts.share(name, dayStart, thisHour) : Double.NaN;
      double month = isWatched(sensor) ? counts.share(name, monthStart, thisHour) : Double.NaN;
      Mended mended =
          new Mended(ofDay.getOrDefault(name, Map.of()), ofMonth.getOrDefault(name, Map.of()));
      channels.add(new Channel(name, day, month, mended));
    }
    double lastDay = counts.share(null, dayStart, thisHour);
    return new Shares(lastDay, counts.share(null, monthStart, thisHour), hours, channels);
  }

  /** The live path would not notice the others' absence. */
  private static boolean isWatched(Sensor sensor) {
    return !sensor.triggered() && sensor.kind() != Sensor.Kind.TEMPERATURE;
  }

  private record Counts(Map<Key, Double> seconds, Instant firstHeard, Instant now) {
    /**
     * Of a channel or, given null, the station; over the hours that start from one time to another.
     */
    double share(@Nullable String channel, Instant first, Instant last) {
      double due = 0;
      double sound = 0;
      for (Instant hour = first; !hour.isAfter(last); hour = hour.plus(HOUR)) {
        Instant from = Collections.max(List.of(hour, firstHeard));
        Instant to = Collections.min(List.of(hour.plus(HOUR), now));
        double length = Math.max(0, Duration.between(from, to).toMillis() / 1000.0);
        double heard = seconds.getOrDefault(new Key("", AvailabilityTable.STATION, hour), 0.0);
        double faulty = channel == null ? 0 : seconds.getOrDefault(new Key("", channel, hour), 0.0);
        due += length;
        sound += heard > 0 ? Math.min(length, heard) * (1 - faulty / heard) : 0;
      }
      return sound / due;
    }
  }
}
