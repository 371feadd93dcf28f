package org.isowatch.app.scenario;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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

  /** Along x, and along y if it has that. */
  List<double[]> components() {
    return motion.y().length == 0 ? List.of(motion.x()) : List.of(motion.x(), motion.y());
  }
}
