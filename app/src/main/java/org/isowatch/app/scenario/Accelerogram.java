package org.isowatch.app.scenario;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;

/** One record of a suite, before it is scaled. */
public record Accelerogram(String name, boolean artificial, GroundMotion motion) {
  /** From this many records on, their mean response counts, and not the worst (7.1.10). */
  public static final int ENOUGH_FOR_MEAN = 7;

  /**
   * Records fitted to a spectrum, each made when it is asked for. They are named by their seeds.
   */
  public static List<Supplier<Accelerogram>> artificial(
      DesignSpectrum spectrum, int count, long firstSeed) {
    return IntStream.range(0, count)
        .mapToLong(index -> firstSeed + index)
        .<Supplier<Accelerogram>>mapToObj(
            seed ->
                () ->
                    new Accelerogram(
                        "seed " + seed, true, ArtificialAccelerogram.fittedTo(spectrum, seed)))
        .toList();
  }

  /** As given, and with its components exchanged, since each must act along each axis (8.6.4). */
  List<GroundMotion> orientations() {
    return List.of(motion, GroundMotion.of(motion.y(), motion.x(), motion.rate()));
  }

  /** Seconds from the first to the last time that the resultant reaches half its peak (8.6.2). */
  double effectiveDuration() {
    double[] sizes = new double[Math.max(motion.x().length, motion.y().length)];
    for (double[] component : components()) {
      for (int index = 0; index < component.length; index++) {
        sizes[index] = Math.hypot(sizes[index], component[index]);
      }
    }
    double half = Signals.peak(sizes) / 2;
    IntSummaryStatistics strong =
        IntStream.range(0, sizes.length).filter(index -> sizes[index] >= half).summaryStatistics();
    return (strong.getMax() - strong.getMin()) / motion.rate();
  }

  /** Whether both hold the same samples, in either order of their components. */
  public boolean repeats(Accelerogram other) {
    return orientations().stream()
        .anyMatch(
            each ->
                Arrays.equals(each.x(), other.motion.x())
                    && Arrays.equals(each.y(), other.motion.y()));
  }

  /** Along x, and along y if it has that. */
  List<double[]> components() {
    return motion.y().length == 0 ? List.of(motion.x()) : List.of(motion.x(), motion.y());
  }
}
