package org.isowatch.ingest.simulate;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.jetbrains.annotations.ApiStatus;

/**
 * Ground acceleration along the plan's axes and upwards, m/s², linear between samples.
 *
 * @param delay seconds of stillness before it
 * @param repeat seconds from one start to the next; infinite for once only
 */
public record GroundMotion(
    double[] x, double[] y, double rate, double delay, double repeat, double[] z) {
  /** Horizontal motion only. */
  public GroundMotion(double[] x, double[] y, double rate, double delay, double repeat) {
    this(x, y, rate, delay, repeat, new double[0]);
  }

  public static GroundMotion of(double[] x, double[] y, double rate) {
    return new GroundMotion(x, y, rate, 0, Double.POSITIVE_INFINITY);
  }

  /** A record's first channel along x and its second, if it has one, along y. */
  public static GroundMotion of(Recording recording) {
    List<Trace> traces = recording.traces();
    if (traces.size() > 2
        || traces.stream().map(Trace::channel).distinct().count() < traces.size()) {
      throw new InputException(
          "the ground motion must be one or two horizontal channels without gaps; this record has %s traces"
              .formatted(traces.size()));
    }
    Trace first = traces.get(0);
    Trace last = traces.get(traces.size() - 1);
    if (!first.hasRate(last.rate())) {
      throw new InputException("the two channels of the ground motion have different rates");
    }
    return of(
        acceleration(first), traces.size() == 2 ? acceleration(last) : new double[0], first.rate());
  }

  private static double[] acceleration(Trace trace) {
    Unit unit = trace.unit();
    if (unit == null || unit.dimension() != Dimension.ACCELERATION) {
      throw new InputException(
          "channel " + trace.channel() + " states no unit of acceleration. Pass --unit.");
    }
    trace.requireAccelerogramRate();
    return trace.scaled(unit.toSi(1), null).samples();
  }

  public GroundMotion times(double factor) {
    return new GroundMotion(
        scaled(x, factor), scaled(y, factor), rate, delay, repeat, scaled(z, factor));
  }

  private static double[] scaled(double[] samples, double factor) {
    return DoubleStream.of(samples).map(value -> factor * value).toArray();
  }

  /** The same with a vertical component, at the same rate. */
  @ApiStatus.Internal
  public GroundMotion withVertical(double[] upwards) {
    return new GroundMotion(x, y, rate, delay, repeat, upwards);
  }

  /** The same, moving upwards as another motion does along x, for as long as this one lasts. */
  @ApiStatus.Internal
  public GroundMotion withVerticalFrom(GroundMotion other) {
    return withVertical(
        IntStream.range(0, x.length).mapToDouble(index -> other.alongX(index / rate)).toArray());
  }

  public GroundMotion after(double seconds) {
    return new GroundMotion(x, y, rate, seconds, repeat, z);
  }

  public GroundMotion every(double seconds) {
    return new GroundMotion(x, y, rate, delay, seconds, z);
  }

  /** When the ground first comes to rest again, s. */
  public double end() {
    return delay + Math.max(x.length, y.length) / rate;
  }

  double alongX(double time) {
    return at(x, time);
  }

  double alongY(double time) {
    return at(y, time);
  }

  double upwards(double time) {
    return at(z, time);
  }

  private double at(double[] samples, double time) {
    double position = ((time - delay) % repeat) * rate;
    if (position < 0 || position >= samples.length - 1) {
      return 0;
    }
    int index = (int) position;
    return samples[index] + (position - index) * (samples[index + 1] - samples[index]);
  }
}
