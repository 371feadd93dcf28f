package org.isowatch.analytics.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
public final class ChannelFaults {
  /** Long enough for a reading at rest to carry even a passing fault. */
  private static final long SHOWN_FOR = 2 * Nanos.PER_SECOND;

  /** Each explains, or matters more than, those after it. */
  private static final List<SensorFault.Kind> BY_PRIORITY =
      List.of(
          SensorFault.Kind.CALIBRATION,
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
  private final long[] lastUncorrectableStep;
  private final SensorFault.@Nullable Kind[] untilCleared;
  private final Map<Integer, SensorFault.Kind> unusable = new HashMap<>();
  private final BitSet shownSound = new BitSet();
  private final BitSet provisional = new BitSet();
  private long lastUnreliable = NEVER;

  public ChannelFaults(ChannelLayout layout) {
    this.channels = layout.channels();
    this.lastUncorrectableStep = LongStream.generate(() -> NEVER).limit(channels.size()).toArray();
    this.lastSeen = new long[channels.size()][SensorFault.Kind.values().length];
    this.untilCleared = new SensorFault.Kind[channels.size()];
    Stream.of(lastSeen).forEach(times -> Arrays.fill(times, NEVER));
  }

  public void report(int channel, SensorFault.Kind kind, long time) {
    int place = BY_PRIORITY.indexOf(kind);
    lastSeen[channel][place] = Math.max(lastSeen[channel][place], time);
  }

  /** For a fault that was there before it was found, so that none of the channel can be trusted. */
  public void markUnusable(int channel, SensorFault.Kind kind, long time) {
    report(channel, kind, time);
    unusable.put(channel, kind);
  }

  /** For a fault that only shaking can show: it stands until {@link #clearFault}. */
  public void markFaulty(int channel, SensorFault.Kind kind) {
    untilCleared[channel] = kind;
    shownSound.clear(channel);
    unusable.putIfAbsent(channel, kind);
  }

  public boolean isMarkedFaulty(int channel) {
    return untilCleared[channel] != null;
  }

  /** Says whether a marked fault may yet prove to be none, and so must not outlast its event. */
  public void setProvisional(int channel, boolean mayBeNone) {
    provisional.set(channel, mayBeNone);
  }

  public void forgetProvisional() {
    provisional.stream().forEach(this::forgetFault);
    provisional.clear();
  }

  /** The fault that was last marked, unless it is provisional or has been cleared. */
  public SensorFault.@Nullable Kind markedFault(int channel) {
    return provisional.get(channel) ? null : untilCleared[channel];
  }

  /** For a step too large, or too sudden, to be taken out of the event in which it falls. */
  public void markUncorrectableStep(int channel, long time) {
    markUnusable(channel, SensorFault.Kind.STEP, time);
    lastUncorrectableStep[channel] = time;
  }

  public boolean hasUncorrectableStepSince(int channel, long time) {
    return lastUncorrectableStep[channel] >= time;
  }

  /** For a channel that the shaking shows to be sound. */
  public void clearFault(int channel) {
    untilCleared[channel] = null;
    shownSound.set(channel);
  }

  /** Puts a channel back in use, with no proof that it is sound. */
  public void forgetFault(int channel) {
    untilCleared[channel] = null;
  }

  /** The channels that were shown to be sound since the last call, and not faulty after that. */
  public int[] takeShownSound() {
    int[] sound = shownSound.stream().toArray();
    shownSound.clear();
    return sound;
  }

  /** The samples at this time are in use, but may be wrong: peaks are only lower bounds. */
  public void markUnreliableAt(long time) {
    lastUnreliable = Math.max(lastUnreliable, time);
  }

  public boolean isUnreliableSince(long time) {
    return lastUnreliable >= time;
  }

  /** By channel, the faults that make all of it untrustworthy. */
  public Map<Integer, SensorFault.Kind> unusable() {
    return Map.copyOf(unusable);
  }

  /** The highest-priority fault of each channel that has one now. */
  public List<SensorFault> at(long time) {
    List<SensorFault> faults = new ArrayList<>();
    for (int channel = 0; channel < lastSeen.length; channel++) {
      List<SensorFault.Kind> kinds = since(channel, time - SHOWN_FOR);
      if (!kinds.isEmpty()) {
        faults.add(new SensorFault(channels.get(channel).channel(), kinds.get(0)));
      }
    }
    return faults;
  }

  /** A channel's faults from a time onwards, by priority. */
  public List<SensorFault.Kind> since(int channel, long time) {
    List<SensorFault.Kind> kinds = new ArrayList<>();
    for (int place = 0; place < BY_PRIORITY.size(); place++) {
      if (lastSeen[channel][place] >= time || untilCleared[channel] == BY_PRIORITY.get(place)) {
        kinds.add(BY_PRIORITY.get(place));
      }
    }
    return kinds;
  }
}
