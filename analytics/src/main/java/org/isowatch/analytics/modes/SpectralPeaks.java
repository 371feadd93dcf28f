package org.isowatch.analytics.modes;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.ageing.Mode;

/** Frequency-domain decomposition, as a second opinion on each stable pole. */
record SpectralPeaks(AmbientRecord record, CrossSpectra spectra) {
  /**
   * A peak stands this far above the spectrum on both sides, plus so many of its standard errors.
   */
  private static final double PROMINENCE = 1.3;

  private static final double STANDARD_ERRORS = 4;

  /** The sides lie up to so many half-widths away. */
  private static final int REACH = 8;

  /** The shape must lie this much in the plane of the first two singular vectors. */
  private static final double LEAST_MAC = 0.8;

  /** Seconds over which the amplitude is taken, to see whether it holds steady. */
  private static final double BLOCK = 16;

  /** A mode's power scatters by its own mean; a tone's by less than this share. */
  private static final double STEADY = 0.5;

  private static final int BLOCKS_FOR_PROOF = 30;

  /** No building rings for this long, s; it takes a record ten times as long to show. */
  private static final double LONGEST_RINGING = 100;

  /** Whether the spectra have a peak of that frequency and shape. */
  boolean confirm(Mode pole) {
    int centre = (int) Math.round(pole.frequency() / spectra.resolution);
    int half =
        (int) Math.max(1, Math.round(pole.damping() * pole.frequency() / spectra.resolution));
    if (centre - 3 * half < 1 || centre + 3 * half >= spectra.bins()) {
      return false;
    }
    int bins = Math.min(spectra.bins(), centre + (REACH + 1) * half + 1);
    double[] packed = spectra.between(pole.shape(), pole.shape(), bins);
    IntToDoubleFunction around =
        bin ->
            IntStream.rangeClosed(bin - half, bin + half)
                .mapToDouble(each -> packed[2 * each])
                .average()
                .orElseThrow();
    double peak = around.applyAsDouble(centre);
    IntToDoubleFunction trough =
        side ->
            IntStream.rangeClosed(2, REACH)
                .map(step -> centre + side * step * half)
                .filter(bin -> bin > half && bin + half < bins)
                .mapToDouble(around)
                .takeWhile(height -> height < PROMINENCE * peak)
                .min()
                .orElse(Double.NaN);
    double sides = Math.max(trough.applyAsDouble(-1), trough.applyAsDouble(1));
    // Neighbouring bins and overlapping windows are each about half independent.
    double error = 1 / Math.sqrt(spectra.averages * (2 * half + 1) / 2.0);
    return peak > sides * PROMINENCE * Math.exp(STANDARD_ERRORS * error)
        && isLeadingShape(pole, centre - half, centre + half + 1);
  }

  private boolean isLeadingShape(Mode pole, int from, int to) {
    RealMatrix vectors = new SingularValueDecomposition(spectra.sum(from, to)).getU();
    return IntStream.range(0, Math.min(2, vectors.getColumnDimension()))
            .mapToDouble(index -> Mode.likeness(vectors.getColumn(index), pole.shape()))
            .sum()
        > LEAST_MAC;
  }

  /**
   * A machine keeps its amplitude and never dies away; a mode that is stirred at random does
   * neither.
   */
  boolean isTone(Mode pole) {
    double ringing = 1 / (2 * Math.PI * pole.frequency() * Math.max(0, pole.damping()));
    if (ringing > LONGEST_RINGING && record.seconds() > 10 * LONGEST_RINGING) {
      return true;
    }
    double[] powers = blockPowers(pole);
    double scatter = Math.sqrt(StatUtils.variance(powers)) / StatUtils.mean(powers);
    return scatter < STEADY * Math.min(1, (double) powers.length / BLOCKS_FOR_PROOF);
  }

  private double[] blockPowers(Mode pole) {
    int length = (int) (BLOCK * record.rate());
    double turn = 2 * Math.PI * pole.frequency() / record.rate();
    double[] cosines = Signals.hann(length);
    double[] sines = cosines.clone();
    for (int index = 0; index < length; index++) {
      cosines[index] *= Math.cos(turn * index);
      sines[index] *= Math.sin(turn * index);
    }
    double[] powers = new double[Math.min(4 * BLOCKS_FOR_PROOF, record.length() / length)];
    for (int block = 0; block < powers.length; block++) {
      double real = 0;
      double imaginary = 0;
      for (int channel = 0; channel < pole.shape().length; channel++) {
        double[] samples = record.samples()[channel];
        double weight = pole.shape()[channel];
        for (int index = 0; index < length; index++) {
          real += weight * cosines[index] * samples[block * length + index];
          imaginary += weight * sines[index] * samples[block * length + index];
        }
      }
      powers[block] = real * real + imaginary * imaginary;
    }
    return powers;
  }
}
