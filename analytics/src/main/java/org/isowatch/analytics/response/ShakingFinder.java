package org.isowatch.analytics.response;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.isowatch.analytics.rows.Baseline;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * Finds the times at which data that came in any order may hold an earthquake. It is cheap and errs
 * towards yes; {@link Assessor#eventsIn} decides. Not safe for use by several threads.
 */
public final class ShakingFinder {
  /** Seconds of shaking that are closer than this belong to one spell. */
  private static final long SAME_SPELL = 60;

  /** One level alone must shake strongly for so many seconds running; a knock does not. */
  private static final int SUSTAINED = 3;

  /** From the start of the first second of shaking to that of the last. */
  public record Spell(Instant from, Instant to) {}

  private final Supplier<Building> building;
  private final Map<Sensor, Channel> channels = new HashMap<>();
  private final NavigableMap<Long, Set<String>> activeLevels = new TreeMap<>();
  private final Set<Long> enoughAlone = new HashSet<>();

  private static final class Channel {
    final Baseline baseline = new Baseline();
    long second = Long.MIN_VALUE;
    double first;
    long lastStrong = Long.MIN_VALUE;
    int strongSeconds;
  }

  /** For a building whose description may change. */
  public ShakingFinder(Supplier<Building> building) {
    this.building = building;
  }

  /** Takes a trace in the unit that the building file gives its sensor. */
  public void accept(Trace trace) {
    for (Sensor sensor : building.get().sensors()) {
      if (sensor.channel().equals(trace.channel())
          && sensor.isHorizontalAccelerometer()
          && sensor.isInServiceAt(Nanos.toInstant(trace.start()))) {
        Channel channel = channels.computeIfAbsent(sensor, key -> new Channel());
        double weakest = weakestOn(sensor.level());
        for (int index = 0; index < trace.length(); index++) {
          accept(
              sensor,
              channel,
              Math.floorDiv(trace.timeOf(index), Nanos.PER_SECOND),
              sensor.scale() * trace.samples()[index],
              weakest);
        }
      }
    }
  }

  /** Only the ground's shaking can be an event without a second level's. */
  private double weakestOn(String level) {
    Building described = building.get();
    return described.isOnGround(described.indexOf(level))
        ? described.trigger().weakest()
        : Double.POSITIVE_INFINITY;
  }

  private void accept(Sensor sensor, Channel channel, long second, double value, double weakest) {
    if (second != channel.second) {
      channel.baseline.endSecond();
      channel.second = second;
      channel.first = value;
    }
    channel.baseline.accept(value);
    double noise = Double.isNaN(channel.baseline.noise()) ? 0 : channel.baseline.noise();
    double departure =
        Math.abs(
            value
                - (Double.isNaN(channel.baseline.offset())
                    ? channel.first
                    : channel.baseline.offset()));
    if (departure > ShakingThresholds.forNoise(noise)) {
      activeLevels.computeIfAbsent(second, key -> new HashSet<>()).add(sensor.level());
    }
    if (departure > weakest) {
      activeLevels.computeIfAbsent(second, key -> new HashSet<>());
      enoughAlone.add(second);
    }
    if (departure > Math.max(ShakingThresholds.STRONG, ShakingThresholds.NOISE_FACTOR * noise)
        && second != channel.lastStrong) {
      channel.strongSeconds = second == channel.lastStrong + 1 ? channel.strongSeconds + 1 : 1;
      channel.lastStrong = second;
      if (channel.strongSeconds >= SUSTAINED) {
        enoughAlone.add(second);
      }
    }
  }

  /** The spells found since the last call, none longer than the longest event. */
  public List<Spell> takeSpells() {
    List<Spell> spells = new ArrayList<>();
    for (long second : activeLevels.keySet()) {
      long levels =
          activeLevels.subMap(second - 1, true, second, true).values().stream()
              .flatMap(Set::stream)
              .distinct()
              .count();
      if (levels >= 2 || enoughAlone.contains(second)) {
        addTo(spells, Instant.ofEpochSecond(second));
      }
    }
    activeLevels.clear();
    enoughAlone.clear();
    return spells;
  }

  private static void addTo(List<Spell> spells, Instant time) {
    Spell last = spells.isEmpty() ? null : spells.get(spells.size() - 1);
    if (last != null
        && time.isBefore(last.to.plusSeconds(SAME_SPELL))
        && time.isBefore(last.from.plus(BuildingMonitor.LONGEST_EVENT))) {
      spells.set(spells.size() - 1, new Spell(last.from, time));
    } else {
      spells.add(new Spell(time, time));
    }
  }
}
