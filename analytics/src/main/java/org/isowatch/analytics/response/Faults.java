package org.isowatch.analytics.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/** What has been found wrong with each channel, and when it was last seen. */
final class Faults {
  /** Long enough for a reading at rest to carry even a passing fault. */
  private static final long SHOWN_FOR = 2 * Nanos.PER_SECOND;

  /** Each explains, or matters more than, those after it. */
  private static final List<SensorFault.Kind> BY_WEIGHT =
      List.of(
          SensorFault.Kind.CLOCK,
          SensorFault.Kind.DELAYED,
          SensorFault.Kind.MISSING,
          SensorFault.Kind.GAIN,
          SensorFault.Kind.REVERSED,
          SensorFault.Kind.DEAD,
          SensorFault.Kind.NOISY,
          SensorFault.Kind.CLIPPED,
          SensorFault.Kind.STEP,
          SensorFault.Kind.DISTURBED,
          SensorFault.Kind.SPIKE,
          SensorFault.Kind.OVERLAP,
          SensorFault.Kind.GAP);

  private static final long NEVER = Long.MIN_VALUE;

  private final List<Sensor> channels;
  private final long[][] lastSeen;
  private final long[] lastBroken;
  private final SensorFault.@Nullable Kind[] standing;
  private final Map<Integer, SensorFault.Kind> condemned = new HashMap<>();
  private long lastSpoiled = NEVER;

  Faults(Station station) {
    this.channels = station.channels();
    this.lastBroken = LongStream.generate(() -> NEVER).limit(channels.size()).toArray();
    this.lastSeen = new long[channels.size()][SensorFault.Kind.values().length];
    this.standing = new SensorFault.Kind[channels.size()];
    Stream.of(lastSeen).forEach(times -> Arrays.fill(times, NEVER));
  }

  void report(int channel, SensorFault.Kind kind, long time) {
    int place = BY_WEIGHT.indexOf(kind);
    lastSeen[channel][place] = Math.max(lastSeen[channel][place], time);
  }

  /** For a fault that was there before it was found, so that none of the channel can be trusted. */
  void condemn(int channel, SensorFault.Kind kind, long time) {
    report(channel, kind, time);
    condemned.put(channel, kind);
  }

  /** For a fault that only shaking can show: it stands until {@link #acquit}. */
  void convict(int channel, SensorFault.Kind kind) {
    standing[channel] = kind;
    condemned.putIfAbsent(channel, kind);
  }

  boolean isConvicted(int channel) {
    return standing[channel] != null;
  }

  /** For a step too large, or too sudden, to be taken out of the event in which it falls. */
  void breakAt(int channel, long time) {
    condemn(channel, SensorFault.Kind.STEP, time);
    lastBroken[channel] = time;
  }

  boolean hasBrokenSince(int channel, long time) {
    return lastBroken[channel] >= time;
  }

  void acquit(int channel) {
    standing[channel] = null;
  }

  /** The samples at this time are in use, but may be wrong: peaks are only lower bounds. */
  void spoil(long time) {
    lastSpoiled = Math.max(lastSpoiled, time);
  }

  boolean isSpoiledSince(long time) {
    return lastSpoiled >= time;
  }

  /** By channel, the faults that make all of it untrustworthy. */
  Map<Integer, SensorFault.Kind> condemned() {
    return Map.copyOf(condemned);
  }

  /** The weightiest fault of each channel that has one now. */
  List<SensorFault> at(long time) {
    List<SensorFault> faults = new ArrayList<>();
    for (int channel = 0; channel < lastSeen.length; channel++) {
      List<SensorFault.Kind> kinds = since(channel, time - SHOWN_FOR);
      if (!kinds.isEmpty()) {
        faults.add(new SensorFault(channels.get(channel).channel(), kinds.get(0)));
      }
    }
    return faults;
  }

  /** A channel's faults from a time onwards, the weightiest first. */
  List<SensorFault.Kind> since(int channel, long time) {
    List<SensorFault.Kind> kinds = new ArrayList<>();
    for (int place = 0; place < BY_WEIGHT.size(); place++) {
      if (lastSeen[channel][place] >= time || standing[channel] == BY_WEIGHT.get(place)) {
        kinds.add(BY_WEIGHT.get(place));
      }
    }
    return kinds;
  }
}
