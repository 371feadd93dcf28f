package org.isowatch.analytics.spectra;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.reading.ResponseSpectrum;

/**
 * The running response spectrum of one channel, in constant memory. Samples are interpolated
 * linearly until each oscillator takes at least ten steps in its period.
 */
public final class Oscillators {
  private static final int STEPS_PER_PERIOD = 10;
  private static final BoundedCache<Key, List<Layout>> LAYOUTS = new BoundedCache<>();

  private final double[] periods;
  private final double damping;
  private final double rate;
  private final List<Group> groups = new ArrayList<>();
  private double previous;

  /** The oscillators, by their places in {@link #periods}, that need the same substeps. */
  private record Group(int substeps, int[] places, OscillatorBank bank) {}

  private record Layout(int substeps, int[] places, StepCoefficients coefficients) {}

  /** A buffer, as it is compared by its content. */
  private record Key(DoubleBuffer periods, double damping, double rate) {}

  /**
   * Starts at rest.
   *
   * @param damping fraction of critical, below 1
   * @param rate samples per second
   */
  public Oscillators(double[] periods, double damping, double rate) {
    this.periods = periods;
    this.damping = damping;
    this.rate = rate;
    for (Layout layout :
        LAYOUTS.get(new Key(DoubleBuffer.wrap(periods.clone()), damping, rate), this::layOut)) {
      groups.add(
          new Group(layout.substeps, layout.places, new OscillatorBank(layout.coefficients)));
    }
  }

  private List<Layout> layOut() {
    List<Layout> layouts = new ArrayList<>();
    int[] needed = DoubleStream.of(periods).mapToInt(period -> substepsFor(period, rate)).toArray();
    for (int substeps : IntStream.of(needed).distinct().toArray()) {
      int[] places =
          IntStream.range(0, needed.length).filter(at -> needed[at] == substeps).toArray();
      double[] own = IntStream.of(places).mapToDouble(place -> periods[place]).toArray();
      double timeStep = 1 / (rate * substeps);
      layouts.add(new Layout(substeps, places, StepCoefficients.of(own, damping, timeStep)));
    }
    return layouts;
  }

  /** The spectrum of a whole record in m/s², with the free vibration that follows it. */
  public static ResponseSpectrum spectrumOf(
      double[] acceleration, double rate, double[] periods, double damping) {
    Oscillators oscillators = new Oscillators(periods, damping, rate);
    for (double sample : acceleration) {
      oscillators.accept(sample);
    }
    oscillators.addFreeVibration();
    return oscillators.spectrum();
  }

  static int substepsFor(double period, double rate) {
    return (int) Math.max(1, Math.ceil(STEPS_PER_PERIOD / (period * rate) - 1e-9));
  }

  /** Takes the next sample, m/s². */
  public void accept(double acceleration) {
    for (Group group : groups) {
      for (int substep = 1; substep <= group.substeps; substep++) {
        group.bank.step(previous + (acceleration - previous) * substep / group.substeps);
      }
    }
    previous = acceleration;
  }

  /** A free oscillator reaches its next and highest peak within one period. */
  private void addFreeVibration() {
    double longest = DoubleStream.of(periods).max().orElse(0);
    for (int sample = 0; sample <= longest * rate; sample++) {
      accept(0);
    }
  }

  /** The peaks and energies so far. */
  public ResponseSpectrum spectrum() {
    double[] displacement = new double[periods.length];
    double[] energy = new double[periods.length];
    for (Group group : groups) {
      for (int member = 0; member < group.places.length; member++) {
        displacement[group.places[member]] = group.bank.peakDisplacement(member);
        energy[group.places[member]] = group.bank.inputEnergy(member);
      }
    }
    return new ResponseSpectrum(damping, periods, displacement, energy);
  }
}
