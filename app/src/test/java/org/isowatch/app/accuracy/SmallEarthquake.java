package org.isowatch.app.accuracy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A simulated earthquake as a building's sensors would record it, without their noise.
 *
 * @param second of the run at which it begins
 * @param peak the ground's resultant, m/s²
 */
record SmallEarthquake(long second, double peak, Recording recording) {
  static final int SECONDS = 120;
  static final double RATE = 100;

  /** A distant one has the design spectrum's shape, and lasts about 25 s. */
  static SmallEarthquake distant(Building building, long second, double peak, Random random) {
    GroundMotion shape =
        ArtificialAccelerogram.fittedTo(building.designSpectrum(), random.nextLong());
    return of(building, second, peak, shape);
  }

  /** A near one is over in seconds, and has Brune's spectrum with a corner of 1.5 to 3 Hz. */
  static SmallEarthquake near(Building building, long second, double peak, Random random) {
    double corner = 1.5 + 1.5 * random.nextDouble();
    double rise = 1.5 + 1.5 * random.nextDouble();
    return of(
        building,
        second,
        peak,
        GroundMotion.of(brune(corner, rise, random), brune(corner, rise, random), RATE));
  }

  /** Two first-order high-passes give f²/(fc² + f²). The site takes off what is over 12 Hz. */
  private static double[] brune(double corner, double rise, Random random) {
    Butterworth[] filters = {new Butterworth(), new Butterworth(), new Butterworth()};
    filters[0].highPass(1, RATE, corner);
    filters[1].highPass(1, RATE, corner);
    filters[2].lowPass(2, RATE, 12);
    double[] samples = new double[(int) (30 * RATE)];
    for (int index = 0; index < samples.length; index++) {
      double time = index / RATE / rise;
      samples[index] = time * Math.exp(-time) * random.nextGaussian();
      for (Butterworth filter : filters) {
        samples[index] = filter.filter(samples[index]);
      }
    }
    return samples;
  }

  static SmallEarthquake of(Building building, long second, double peak, GroundMotion shape) {
    double largest =
        IntStream.range(0, shape.x().length)
            .mapToDouble(index -> Math.hypot(shape.x()[index], shape.y()[index]))
            .max()
            .orElseThrow();
    GroundMotion ground = shape.times(peak / largest).after(1);
    Recording recording =
        new Simulator(building, ground, new Imperfections(1, 1, 0.03, 0), RATE, 0).record(SECONDS);
    recording.traces().stream()
        .map(trace -> trace.samples())
        .forEach(
            samples -> {
              double offset = samples[0];
              Arrays.setAll(samples, index -> samples[index] - offset);
            });
    return new SmallEarthquake(second, peak, recording);
  }

  boolean covers(long other) {
    return other >= second && other < second + SECONDS;
  }

  /** Adds its share of one second of the run to a channel's samples. */
  void addTo(double[] samples, int channel, long at) {
    double[] own = recording.traces().get(channel).samples();
    int first = (int) ((at - second) * RATE);
    for (int index = 0; index < samples.length && first + index < own.length; index++) {
      samples[index] += own[first + index];
    }
  }
}
