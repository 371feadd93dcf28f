package org.isowatch.ingest.format;

import java.util.Arrays;
import java.util.function.Consumer;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/** The rate of a record: from its time step, or by resampling where the steps are uneven. */
final class Sampling {
  /** The rate to which agencies interpolate digitised film, Hz. */
  private static final double FILM_RATE = 200;

  private static final double LEAST_FILM_RATE = 5;
  private static final double LATEST_TIME = 1e8;

  private Sampling() {}

  /**
   * The rate for a step in seconds; a whole number if only the step's seventh digit is against it.
   */
  static double rateOf(double step) {
    double rate = 1 / step;
    return Math.abs(Math.rint(rate) - rate) < 1e-6 * rate ? Math.rint(rate) : rate;
  }

  /** The rate for the step that a line of an accelerogram's header states, in seconds. */
  static double rateOf(TextFile file, int line, String field, double step) {
    if (!(step >= 1 / Trace.MAX_RATE && step <= 1)) {
      throw file.mistake(line, field + " must be a time step between 0.0001 and 1 s");
    }
    return rateOf(step);
  }

  /** As {@link #resample}, for times and values that alternate. */
  static Trace resamplePairs(
      String source, String channel, double[] pairs, Unit unit, Consumer<String> notes) {
    if (pairs.length % 2 != 0) {
      throw new InputException(source + ": the last time of channel " + channel + " has no value");
    }
    double[] times = new double[pairs.length / 2];
    double[] values = new double[times.length];
    Arrays.setAll(times, index -> pairs[2 * index]);
    Arrays.setAll(values, index -> pairs[2 * index + 1]);
    return resample(source, channel, times, values, notes).scaled(1, unit);
  }

  /**
   * Joins unevenly spaced points by straight lines, which is what digitising a film meant by them,
   * and samples those at the multiple of 200 Hz that keeps about as many points or more.
   *
   * @param times seconds; two may be equal, as their digits run out
   */
  static Trace resample(
      String source, String channel, double[] times, double[] values, Consumer<String> notes) {
    double longest = longestStep(source, channel, times);
    double duration = times[times.length - 1] - times[0];
    double mean = (times.length - 1) / duration;
    double rate =
        mean < LEAST_FILM_RATE
            ? mean
            : Math.min(Trace.MAX_RATE, FILM_RATE * Math.ceil(0.95 * mean / FILM_RATE));
    long count = (long) (duration * rate + 1e-6) + 1;
    Limits.requireMemory(source, count * Double.BYTES);
    double[] samples = new double[Math.toIntExact(count)];
    int before = 0;
    for (int index = 0; index < samples.length; index++) {
      double time = times[0] + index / rate;
      while (before < times.length - 2 && times[before + 1] <= time) {
        before++;
      }
      double step = times[before + 1] - times[before];
      double share = step == 0 ? 1 : Math.min(1, (time - times[before]) / step);
      samples[index] = values[before] + share * (values[before + 1] - values[before]);
    }
    notes.accept(
        "%s: channel %s has a time for each point, up to %s s apart, and was interpolated to %s Hz."
            .formatted(source, channel, Decimals.format(longest, 3), Decimals.format(rate, 6)));
    return new Trace(channel, Nanos.ofSeconds(times[0]), rate, samples, null);
  }

  private static double longestStep(String source, String channel, double[] times) {
    double longest = 0;
    for (int index = 1; index < times.length; index++) {
      double step = times[index] - times[index - 1];
      if (!(step >= 0 && Math.abs(times[index]) + step < LATEST_TIME)) {
        throw new InputException(
            "%s: channel %s: the time of point %s, %s s, does not follow that of the one before"
                .formatted(source, channel, index + 1, Decimals.format(times[index], 7)));
      }
      longest = Math.max(longest, step);
    }
    if (longest == 0) {
      throw new InputException(source + ": the times of channel " + channel + " do not advance");
    }
    return longest;
  }
}
