package org.isowatch.analytics.health;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.timing.ChannelAligner;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;

/** Blanks a channel whose values are larger, noisier or smaller than a working sensor's can be. */
final class AmplitudeScreen {
  /** No floor reaches this acceleration, nor a mean of this over a second; m/s². */
  private static final double LARGEST = 20 * Unit.GRAVITY;

  private static final double LARGEST_MEAN = 2.5 * Unit.GRAVITY;

  /** No layer moves this far, m. */
  private static final double LARGEST_DISPLACEMENT = 5;

  private static final long DISTRUST = 10 * Nanos.PER_SECOND;

  /** Noise above this, m/s² rms, would keep the trigger active; it ends below the second. */
  private static final double NOISY = 0.005 * Unit.GRAVITY;

  private static final double NOISY_UNTIL = 0.004 * Unit.GRAVITY;

  /** Noise this strong can only come from a wrong gain or unit. */
  private static final double ABSURD = 0.05 * Unit.GRAVITY;

  /** A level under this is at rest. */
  private static final double RESTING = 0.0015 * Unit.GRAVITY;

  /** In white noise a sample's change is √2 times the rms; a building's motion is far smoother. */
  private static final double WHITE = 1.2;

  /**
   * From one second to the next, noise moves the tapered mean by about a tenth of its rms, and a
   * machine's hum by under a hundredth.
   */
  private static final double WANDER = 0.03;

  /** So many seconds outlast a door slam in a hum. */
  private static final int HUM_MEMORY = 4;

  /** Unlike an earthquake, noise stays within this factor from second to second. */
  private static final double STEADY = 2;

  /** No building is as still as this, m/s² rms; and a channel that reads the second is alive. */
  private static final double FAINT = 1e-7;

  private static final double AUDIBLE = 1e-4;

  /** A finding must hold for so many seconds running; fewer if that is all that was ever heard. */
  private static final int CONFIRMATION = 10;

  private static final int CONFIRMATION_AT_START = 2;

  /** A slab may go on twisting long after the sensors at the centre have come to rest. */
  private static final int CONFIRMATION_AFTER_SHAKING = 120;

  private final ChannelLayout layout;
  private final ChannelFaults faults;
  private final ChannelAligner aligner;
  private final List<ChannelState> states;
  private long second = Long.MIN_VALUE;

  private static final class ChannelState {
    double origin = Double.NaN;
    double last;
    double sum;
    double squares;
    double squaredChanges;
    double tapered;
    double tapers;
    int count;

    double mean = Double.NaN;
    double deviation = Double.NaN;
    double taperedMean = Double.NaN;

    /** Of the last few seconds, those in which it wandered less those in which it did not. */
    int wandering;

    double firstLoudDeviation;
    int secondsHeard;
    int loudSeconds;
    int quietSeconds;
    int faintSeconds;
    int soundSeconds;
    boolean afterShaking;
    boolean noisy;
    boolean faint;
    long impossibleUntil = Long.MIN_VALUE;

    /** Sums are taken about the second's first value, so that a large offset hides no noise. */
    void add(double value, double taper) {
      if (count == 0) {
        origin = value;
        last = value;
      }
      sum += value - origin;
      squares += (value - origin) * (value - origin);
      squaredChanges += (value - last) * (value - last);
      tapered += taper * (value - origin);
      tapers += taper;
      last = value;
      count++;
    }

    void judgeWander() {
      double before = taperedMean;
      taperedMean = origin + tapered / tapers;
      boolean steady = Math.abs(taperedMean - before) < WANDER * deviation;
      wandering = Math.max(-HUM_MEMORY, Math.min(HUM_MEMORY, wandering + (steady ? -1 : 1)));
    }

    boolean isConfirmed(int seconds) {
      return seconds >= Math.min(CONFIRMATION, Math.max(CONFIRMATION_AT_START, secondsHeard));
    }
  }

  AmplitudeScreen(ChannelLayout layout, ChannelFaults faults, ChannelAligner aligner) {
    this.layout = layout;
    this.faults = faults;
    this.aligner = aligner;
    this.states = Stream.generate(ChannelState::new).limit(layout.channels().size()).toList();
  }

  void screen(long time, double[] row, boolean strongShaking) {
    if (Math.floorDiv(time, Nanos.PER_SECOND) != second) {
      second = Math.floorDiv(time, Nanos.PER_SECOND);
      endSecond(time, strongShaking);
    }
    double taper = 0.5 - Math.abs(Nanos.toSeconds(time - second * Nanos.PER_SECOND) - 0.5);
    for (int channel = 0; channel < row.length; channel++) {
      if (!Double.isNaN(row[channel]) && isFaulty(channel, time, row[channel], taper)) {
        row[channel] = Double.NaN;
      }
    }
  }

  private boolean isFaulty(int channel, long time, double value, double taper) {
    ChannelState state = states.get(channel);
    state.add(value, taper);
    if (Math.abs(value) > (layout.isAccelerometer(channel) ? LARGEST : LARGEST_DISPLACEMENT)) {
      state.impossibleUntil = time + DISTRUST;
    }
    state.faint = state.faint && !(Math.abs(value - state.mean) > AUDIBLE);
    if (time < state.impossibleUntil) {
      faults.markUnusable(channel, SensorFault.Kind.GAIN, time);
    } else if (state.noisy) {
      faults.markUnusable(
          channel,
          state.firstLoudDeviation > ABSURD ? SensorFault.Kind.GAIN : SensorFault.Kind.NOISY,
          time);
    } else if (state.faint) {
      faults.report(channel, SensorFault.Kind.GAIN, time);
    }
    return time < state.impossibleUntil || state.noisy || state.faint;
  }

  private void endSecond(long time, boolean strongShaking) {
    for (ChannelState state : states) {
      double offset = state.count >= aligner.rate() / 2 ? state.sum / state.count : Double.NaN;
      state.mean = state.origin + offset;
      state.deviation = Math.sqrt(Math.max(0, state.squares / state.count - offset * offset));
    }
    for (int channel = 0; channel < states.size(); channel++) {
      ChannelState state = states.get(channel);
      if (layout.isAccelerometer(channel) && !Double.isNaN(state.deviation)) {
        state.secondsHeard++;
        state.impossibleUntil =
            Math.abs(state.mean) > LARGEST_MEAN ? time + DISTRUST : state.impossibleUntil;
        state.judgeWander();
        judgeNoise(channel, state);
        judgeFaintness(state, strongShaking);
      }
      state.sum = 0;
      state.squares = 0;
      state.squaredChanges = 0;
      state.tapered = 0;
      state.tapers = 0;
      state.count = 0;
    }
  }

  private void judgeNoise(int channel, ChannelState state) {
    if (state.noisy) {
      state.loudSeconds = state.deviation < NOISY_UNTIL ? state.loudSeconds - 1 : CONFIRMATION;
      state.noisy = state.loudSeconds > 0;
      return;
    }
    state.firstLoudDeviation = state.loudSeconds == 0 ? state.deviation : state.firstLoudDeviation;
    double change = aligner.rowsPerSample(channel) * Math.sqrt(state.squaredChanges / state.count);
    // In an earthquake a slab on sliders chatters like noise, so this counts only from the start.
    boolean steadyAndWhite =
        state.loudSeconds == state.secondsHeard - 1
            && change > WHITE * state.deviation
            && Math.abs(Math.log(state.deviation / state.firstLoudDeviation)) < Math.log(STEADY);
    boolean loud = state.deviation > NOISY && (steadyAndWhite || areOtherLevelsAtRest(channel));
    state.loudSeconds = loud ? state.loudSeconds + 1 : 0;
    // A slow twist reads as quiet in the odd second, so it takes several to end the shaking.
    state.quietSeconds = state.deviation > NOISY ? 0 : state.quietSeconds + 1;
    state.afterShaking =
        state.afterShaking ? state.quietSeconds < CONFIRMATION : state.deviation > NOISY && !loud;
    boolean lasted =
        state.afterShaking
            ? state.loudSeconds >= CONFIRMATION_AFTER_SHAKING
            : state.isConfirmed(state.loudSeconds);
    // A hum is a machine's doing, and leaves the slow motion as it is.
    boolean hum =
        state.wandering <= 0 && state.deviation < ABSURD && state.secondsHeard > CONFIRMATION;
    state.noisy = lasted && !hum;
  }

  private boolean areOtherLevelsAtRest(int channel) {
    return IntStream.of(layout.horizontal())
            .filter(other -> layout.levelOf(other) != layout.levelOf(channel))
            .mapToDouble(other -> states.get(other).deviation)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN)
        < RESTING;
  }

  /** An earthquake lifts even a faint channel a little, so only calm can clear it. */
  private static void judgeFaintness(ChannelState state, boolean strongShaking) {
    state.faintSeconds =
        state.deviation > 0 && state.deviation < FAINT ? state.faintSeconds + 1 : 0;
    state.soundSeconds = state.deviation >= FAINT && !strongShaking ? state.soundSeconds + 1 : 0;
    state.faint =
        state.faint ? state.soundSeconds < CONFIRMATION : state.isConfirmed(state.faintSeconds);
  }
}
