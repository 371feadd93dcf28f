package org.isowatch.analytics.rows;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.TriggerSettings;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.waveform.Nanos;

/**
 * Tells an earthquake, or anything else that could matter to the structure, from traffic, doors and
 * machines. Strong motion is known at once by its size. Weak motion is an earthquake once the
 * ground's {@link SlowMotion slow motion} has lasted for longer than any knock rings.
 */
public final class EarthquakeDetector {
  private static final long TICK = Nanos.PER_SECOND / SlowMotion.TICKS_PER_SECOND;

  /** A blow reaches two levels within this long. Two doors seldom slam so close together. */
  private static final long SAME_BLOW = Nanos.PER_SECOND / 20;

  /** In samples. A spike is not mended if a door slams at the same instant, but it is no blow. */
  private static final int LONGEST_SPIKE = 2;

  private static final long NEVER = Long.MIN_VALUE;

  private final ChannelLayout layout;
  private final int[] channels;
  private final SlowMotion[] motions;
  private final boolean[] onGround;
  private final int[] samplesOfBlow;
  private final long[] blowUntil;
  private final double weakest;
  private final double always;

  /** By level, until when each of these was last so. */
  private final long[] heard;

  private final long[] struck;
  private final long[] swaying;
  private long swayingStronglyUntil = NEVER;
  private long tick = NEVER;
  private boolean groundShakes;
  private boolean groundHasShaken;
  private boolean anyHasShaken;
  private boolean anyRaised;
  private boolean strong;
  private boolean wasStrong;

  /** For so many rows a second. */
  public EarthquakeDetector(ChannelLayout layout, double rate) {
    Building building = layout.building();
    TriggerSettings settings = building.trigger();
    this.layout = layout;
    this.channels = layout.horizontal();
    this.motions = new SlowMotion[channels.length];
    this.samplesOfBlow = new int[channels.length];
    this.blowUntil = new long[channels.length];
    this.onGround = new boolean[channels.length];
    int lowest = IntStream.of(channels).map(layout::levelOf).min().orElse(0);
    for (int index = 0; index < channels.length; index++) {
      motions[index] = new SlowMotion(settings, rate);
      onGround[index] = layout.levelOf(channels[index]) == lowest && building.isOnGround(lowest);
    }
    this.weakest = settings.weakest();
    this.always = Math.min(settings.always(), lowestWatch(building));
    this.heard = never(building);
    this.struck = never(building);
    this.swaying = never(building);
  }

  /** Whatever would raise an alert on a floor must open the event in which it is checked. */
  private static double lowestWatch(Building building) {
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level < building.levels().size(); level++) {
      Double limit = building.accelerationLimit(level);
      least = limit == null ? least : Math.min(least, limit);
    }
    // The limit is on the resultant, which one channel may show only 1/√2 of.
    return building.thresholds().watch() * least / Math.sqrt(2);
  }

  private static long[] never(Building building) {
    long[] times = new long[building.levels().size()];
    Arrays.fill(times, NEVER);
    return times;
  }

  /** Takes a row that the trigger has just taken, and says whether an event should be open. */
  public boolean accept(long time, double[] row, Trigger trigger) {
    if (Math.floorDiv(time, TICK) != tick) {
      tick = Math.floorDiv(time, TICK);
      endTick();
    }
    for (int index = 0; index < channels.length; index++) {
      int level = layout.levelOf(channels[index]);
      double value = trigger.departure(channels[index], row[channels[index]]);
      long awhile = time + Nanos.PER_SECOND;
      heard[level] = Double.isNaN(value) ? heard[level] : awhile;
      if (Math.abs(value) > always) {
        samplesOfBlow[index] = blowUntil[index] > time ? samplesOfBlow[index] + 1 : 1;
        blowUntil[index] = time + SAME_BLOW;
        if (samplesOfBlow[index] > LONGEST_SPIKE) {
          struck[level] = blowUntil[index];
        } else {
          // Or a spike would come out of the low-pass as slow motion.
          value = Math.copySign(always, value);
        }
      }
      double slow = Math.abs(motions[index].accept(value));
      swaying[level] = slow > ShakingThresholds.WEAKEST ? awhile : swaying[level];
      swayingStronglyUntil = slow > ShakingThresholds.STRONG ? awhile : swayingStronglyUntil;
    }
    // One faulty or knocked sensor is no earthquake.
    boolean sways =
        Trigger.countAfter(swaying, time) >= Math.min(2, Trigger.countAfter(heard, time));
    strong = Trigger.countAfter(struck, time) >= 2 || (sways && swayingStronglyUntil > time);
    wasStrong |= strong;
    // Without the ground's sensors, the slightest sway may as well be a gust or a knock.
    boolean weak = isGroundHeardAt(time) ? groundHasShaken : (anyHasShaken && sways);
    return trigger.isReady() && (strong || weak);
  }

  private void endTick() {
    int raised = 0;
    int working = 0;
    boolean groundSustained = false;
    groundShakes = false;
    anyHasShaken = false;
    for (int index = 0; index < motions.length; index++) {
      SlowMotion motion = motions[index];
      motion.endTick();
      working += motion.peak() > 0 ? 1 : 0;
      raised += motion.isRaised() ? 1 : 0;
      boolean sustained = motion.isSustainedAt(weakest);
      anyHasShaken |= sustained;
      groundSustained |= onGround[index] && sustained;
      groundShakes |= onGround[index] && motion.isRaised() && motion.peak() >= weakest;
    }
    anyRaised = raised > 0;
    boolean witnessed = raised >= Math.min(2, working);
    groundHasShaken = groundSustained && witnessed;
    groundShakes &= witnessed;
  }

  private boolean isGroundHeardAt(long time) {
    for (int index = 0; index < channels.length; index++) {
      if (onGround[index] && heard[layout.levelOf(channels[index])] > time) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether an open event goes on. A generator that an earthquake has started must not hold its
   * verdict back.
   *
   * @param active what the trigger said of the last row
   */
  public boolean goesOn(boolean active) {
    return strong || groundShakes || (active && anyRaised);
  }

  /** Whether any row so far was an event by its size alone. */
  public boolean wasStrong() {
    return wasStrong;
  }

  /** The largest slow motion so far on any of some channels, m/s²; infinite if none was heard. */
  public double slowPeak(IntPredicate among) {
    return IntStream.range(0, channels.length)
        .filter(index -> among.test(channels[index]))
        .mapToDouble(index -> motions[index].slowPeak())
        .filter(peak -> peak > 0)
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether the slow motion of a level stands out from its background. */
  public boolean hasSlowMotion(int level) {
    return IntStream.range(0, channels.length)
        .anyMatch(index -> layout.levelOf(channels[index]) == level && motions[index].isRaised());
  }

  public void holdBackground() {
    Arrays.stream(motions).forEach(SlowMotion::holdBackground);
  }

  /** What still goes on when an event ends is the background from now on. */
  public void releaseBackground() {
    Arrays.stream(motions).forEach(SlowMotion::releaseBackground);
    groundHasShaken = false;
    anyHasShaken = false;
  }
}
