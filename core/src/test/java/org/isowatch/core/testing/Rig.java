package org.isowatch.core.testing;

import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isowatch.core.waveform.CsvRecord;

/**
 * A simulated test rig that drives a bearing through sine cycles of 2 s, from rest at zero.
 *
 * @param x m
 * @param force N
 * @param step between samples, s
 */
public record Rig(double[] x, double[] force, double step) {
  public static final double PERIOD = 2;

  /**
   * Appendix В2 of SN KR 20-03:2025 has 709 kN/m and 15 % at 400 mm. With a yield displacement of
   * 25 mm, (8.4) and (8.9) give F0 = 0.15 · 2π · 709 · 0.4² / (4 · 0.375), and (8.1) gives k2.
   */
  public static final Bearing APPENDIX = new Bearing(71_276, 530_810, 0.025, 0);

  /**
   * A spring, an element that yields, and a dashpot, side by side.
   *
   * @param strength F0, N
   * @param stiffness k2, N/m
   * @param yield dy, m
   * @param viscosity N·s/m
   */
  public record Bearing(double strength, double stiffness, double yield, double viscosity) {}

  /** One cycle for each amplitude, m. */
  public static Rig cycling(Bearing bearing, double samplesPerCycle, double... amplitudes) {
    int count = 1 + (int) (samplesPerCycle * amplitudes.length);
    double[] x = new double[count];
    double[] force = new double[count];
    double yielded = 0;
    double before = 0;
    // Small steps between the samples, so that the bearing feels each peak.
    int parts = 50;
    for (int tick = 0; tick <= parts * (count - 1); tick++) {
      double turns = tick / (parts * samplesPerCycle);
      double amplitude = amplitudes[Math.min((int) turns, amplitudes.length - 1)];
      double at = amplitude * Math.sin(2 * Math.PI * turns);
      double speed = amplitude * 2 * Math.PI / PERIOD * Math.cos(2 * Math.PI * turns);
      yielded = Math.max(-1, Math.min(1, yielded + (at - before) / bearing.yield));
      before = at;
      if (tick % parts == 0) {
        x[tick / parts] = at;
        force[tick / parts] =
            bearing.stiffness * at + bearing.strength * yielded + bearing.viscosity * speed;
      }
    }
    return new Rig(x, force, PERIOD / samplesPerCycle);
  }

  /** As imperfect sensors would read it. */
  public Rig read(DoubleUnaryOperator transducer, DoubleUnaryOperator loadCell) {
    return new Rig(
        IntStream.range(0, x.length).mapToDouble(at -> transducer.applyAsDouble(x[at])).toArray(),
        IntStream.range(0, x.length).mapToDouble(at -> loadCell.applyAsDouble(force[at])).toArray(),
        step);
  }

  /** With white noise of these deviations, m and N. */
  public Rig noisy(double ofX, double ofForce, long seed) {
    Random random = new Random(seed);
    return read(
        value -> value + ofX * random.nextGaussian(),
        value -> value + ofForce * random.nextGaussian());
  }

  /** As a table that is marked as simulated. Its first sample is on line 3. */
  public String table() {
    return IntStream.range(0, x.length)
        .mapToObj(
            at ->
                String.format(
                    Locale.ROOT, "%.4f,%.4f,%.4f\n", at * step, 1000 * x[at], force[at] / 1000))
        .collect(
            Collectors.joining(
                "", CsvRecord.SIMULATED_MARK + "\ntime (s),displacement (mm),force (kN)\n", ""));
  }
}
