package org.isowatch.analytics.response;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;

/** Blanks a channel whose values are larger, noisier or smaller than a working sensor's can be. */
final class Amplitudes {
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

  /** Unlike an earthquake, noise stays within this factor from second to second. */
  private static final double STEADY = 2;

  /** No building is as still as this, m/s² rms; and a channel that reads the second is alive. */
  private static final double FAINT = 1e-7;

  private static final double AUDIBLE = 1e-4;

  /** A finding must hold for so many seconds running; fewer if that is all that was ever heard. */
  private static final int PROOF = 10;

  private static final int PROOF_AT_START = 2;

  /** A slab may go on twisting long after the sensors at the centre have come to rest. */
  private static final int PROOF_AFTER_SHAKING = 120;

  private final Station station;
  private final Faults faults;
  private final ChannelAligner aligner;
  private final List<Watch> watches;
  private long second = Long.MIN_VALUE;

  private static final class Watch {
    double origin = Double.NaN;
    double last;
    double sum;
    double squares;
    double squaredChanges;
    int count;

    double mean = Double.NaN;
    double deviation = Double.NaN;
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
    void add(double value) {
      if (count == 0) {
        origin = value;
        last = value;
      }
      sum += value - origin;
      squares += (value - origin) * (value - origin);
      squaredChanges += (value - last) * (value - last);
      last = value;
      count++;
    }

    boolean isProven(int seconds) {
      return seconds >= Math.min(PROOF, Math.max(PROOF_AT_START, secondsHeard));
    }
  }

  Amplitudes(Station station, Faults faults, ChannelAligner aligner) {
    this.station = station;
    this.faults = faults;
    this.aligner = aligner;
    this.watches = Stream.generate(Watch::new).limit(station.channels().size()).toList();
  }

  void screen(long time, double[] row, boolean strongShaking) {
    if (Math.floorDiv(time, Nanos.PER_SECOND) != second) {
      second = Math.floorDiv(time, Nanos.PER_SECOND);
      endSecond(time, strongShaking);
    }
    for (int channel = 0; channel < row.length; channel++) {
      if (!Double.isNaN(row[channel]) && isFaulty(channel, time, row[channel])) {
        row[channel] = Double.NaN;
      }
    }
  }

  private boolean isFaulty(int channel, long time, double value) {
    Watch watch = watches.get(channel);
    watch.add(value);
    if (Math.abs(value) > (station.isAccelerometer(channel) ? LARGEST : LARGEST_DISPLACEMENT)) {
      watch.impossibleUntil = time + DISTRUST;
    }
    watch.faint = watch.faint && !(Math.abs(value - watch.mean) > AUDIBLE);
    if (time < watch.impossibleUntil) {
      faults.condemn(channel, SensorFault.Kind.GAIN, time);
    } else if (watch.noisy) {
      faults.condemn(
          channel,
          watch.firstLoudDeviation > ABSURD ? SensorFault.Kind.GAIN : SensorFault.Kind.NOISY,
          time);
    } else if (watch.faint) {
      faults.report(channel, SensorFault.Kind.GAIN, time);
    }
    return time < watch.impossibleUntil || watch.noisy || watch.faint;
  }

  private void endSecond(long time, boolean strongShaking) {
    for (Watch watch : watches) {
      double offset = watch.count >= aligner.rate() / 2 ? watch.sum / watch.count : Double.NaN;
      watch.mean = watch.origin + offset;
      watch.deviation = Math.sqrt(Math.max(0, watch.squares / watch.count - offset * offset));
    }
    for (int channel = 0; channel < watches.size(); channel++) {
      Watch watch = watches.get(channel);
      if (station.isAccelerometer(channel) && !Double.isNaN(watch.deviation)) {
        watch.secondsHeard++;
        watch.impossibleUntil =
            Math.abs(watch.mean) > LARGEST_MEAN ? time + DISTRUST : watch.impossibleUntil;
        judgeNoise(channel, watch);
        judgeFaintness(watch, strongShaking);
      }
      watch.sum = 0;
      watch.squares = 0;
      watch.squaredChanges = 0;
      watch.count = 0;
    }
  }

  private void judgeNoise(int channel, Watch watch) {
    if (watch.noisy) {
      watch.loudSeconds = watch.deviation < NOISY_UNTIL ? watch.loudSeconds - 1 : PROOF;
      watch.noisy = watch.loudSeconds > 0;
      return;
    }
    watch.firstLoudDeviation = watch.loudSeconds == 0 ? watch.deviation : watch.firstLoudDeviation;
    double change = aligner.rowsPerSample(channel) * Math.sqrt(watch.squaredChanges / watch.count);
    // In an earthquake a slab on sliders chatters like noise, so this counts only from the start.
    boolean steadyAndWhite =
        watch.loudSeconds == watch.secondsHeard - 1
            && change > WHITE * watch.deviation
            && Math.abs(Math.log(watch.deviation / watch.firstLoudDeviation)) < Math.log(STEADY);
    boolean loud = watch.deviation > NOISY && (steadyAndWhite || areOtherLevelsAtRest(channel));
    watch.loudSeconds = loud ? watch.loudSeconds + 1 : 0;
    // A slow twist reads as quiet in the odd second, so it takes several to end the shaking.
    watch.quietSeconds = watch.deviation > NOISY ? 0 : watch.quietSeconds + 1;
    watch.afterShaking =
        watch.afterShaking ? watch.quietSeconds < PROOF : watch.deviation > NOISY && !loud;
    watch.noisy =
        watch.afterShaking
            ? watch.loudSeconds >= PROOF_AFTER_SHAKING
            : watch.isProven(watch.loudSeconds);
  }

  private boolean areOtherLevelsAtRest(int channel) {
    return IntStream.of(station.horizontal())
            .filter(other -> station.levelOf(other) != station.levelOf(channel))
            .mapToDouble(other -> watches.get(other).deviation)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN)
        < RESTING;
  }

  /** An earthquake lifts even a faint channel a little, so only calm can clear it. */
  private static void judgeFaintness(Watch watch, boolean strongShaking) {
    watch.faintSeconds =
        watch.deviation > 0 && watch.deviation < FAINT ? watch.faintSeconds + 1 : 0;
    watch.soundSeconds = watch.deviation >= FAINT && !strongShaking ? watch.soundSeconds + 1 : 0;
    watch.faint = watch.faint ? watch.soundSeconds < PROOF : watch.isProven(watch.faintSeconds);
  }
}
