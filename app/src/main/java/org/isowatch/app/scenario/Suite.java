package org.isowatch.app.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.spectra.Oscillators;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.building.Bound;
import org.isowatch.core.building.Building;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.simulate.TimeHistory;
import org.jspecify.annotations.Nullable;

/**
 * How a suite of records was scaled, and whether it then meets 7.1.9 and 8.6.4.
 *
 * @param shortestPeriod 0.2·T1 of the stiffest isolation
 * @param longestPeriod 2·T1 of the softest
 * @param extendedFrom the design spectrum's last period if the range passes it, and else unknown.
 *     Beyond it the target keeps its displacement
 * @param conditions each holds if its value reaches what is required. Without a design spectrum,
 *     those that need one are unknown
 * @param greatestSpectrumRatio of a direction's mean spectrum to the design one, within the range
 */
public record Suite(
    List<Member> records,
    @JsonProperty("shortest_period_s") double shortestPeriod,
    @JsonProperty("longest_period_s") double longestPeriod,
    @JsonProperty("extended_from_s") double extendedFrom,
    List<Condition> conditions,
    double greatestSpectrumRatio) {
  private static final int FEWEST_RECORDS = 3;
  private static final double LEAST_SPECTRUM = 0.9;

  /** The code sets no upper limit. Beyond this one of ours, a suite overstates the action. */
  private static final double GREATEST_SPECTRUM = 2;

  private static final double DAMPING = 0.05;
  private static final int PERIODS = 100;

  /** Keeps a condition that sets the scale from failing by a rounding error. */
  private static final double ROUNDING = 1 + 1e-9;

  /** A record, and the factor on both its components. */
  public record Member(
      String name,
      boolean artificial,
      double scale,
      @JsonProperty("effective_duration_s") double effectiveDuration) {}

  /**
   * A condition of 8.6.4.
   *
   * @param name "records" counts those with two components. "pga-x" and "pga-y" are the mean peak
   *     acceleration over ag·S. "spectrum-x" and "spectrum-y" are the least ratio of the mean
   *     spectrum to the design one
   */
  public record Condition(String name, double value, double required) {
    @JsonProperty
    public boolean met() {
      return value >= required;
    }
  }

  /** One component's peak acceleration and spectrum, over the design values. */
  private record Ratios(double peak, double[] spectrum) {}

  @JsonProperty
  public boolean complies() {
    return conditions.stream().allMatch(Condition::met);
  }

  /** Whether the records fit the design spectrum so ill that they far exceed it somewhere. */
  @JsonProperty
  public boolean overstates() {
    return greatestSpectrumRatio > GREATEST_SPECTRUM;
  }

  /** Whether a response is the mean over the records, rather than the worst (7.1.10). */
  @JsonProperty
  public boolean usesMean() {
    return records.size() >= Accelerogram.ENOUGH_FOR_MEAN;
  }

  /**
   * Scales each record to the design spectrum in the geometric mean over the range, and then raises
   * all alike until the conditions hold.
   */
  static Suite of(Building building, List<Accelerogram> records, boolean asGiven) {
    double shortest = 0.2 * firstPeriod(building.at(Bound.UPPER));
    double longest = 2 * firstPeriod(building.at(Bound.LOWER));
    double[] periods = new double[PERIODS];
    Arrays.setAll(
        periods, index -> shortest * Math.pow(longest / shortest, index / (PERIODS - 1.0)));
    DesignSpectrum target = building.designSpectrum();
    List<List<Ratios>> ratios =
        records.stream().map(each -> ratiosOf(each, periods, target)).toList();
    double[] scales = new double[records.size()];
    Arrays.fill(scales, 1);
    if (target != null && !asGiven) {
      Arrays.setAll(scales, index -> 1 / geometricMean(ratios.get(index)));
      double shortfall =
          amplitudeConditions(ratios, scales).stream()
              .filter(condition -> condition.value > 0)
              .mapToDouble(condition -> ROUNDING * condition.required / condition.value)
              .reduce(1, Math::max);
      Arrays.setAll(scales, index -> shortfall * scales[index]);
    }
    List<Condition> conditions = new ArrayList<>();
    conditions.add(
        new Condition(
            "records",
            (double) ratios.stream().filter(each -> each.size() == 2).count(),
            FEWEST_RECORDS));
    conditions.addAll(amplitudeConditions(ratios, scales));
    return new Suite(
        IntStream.range(0, scales.length)
            .mapToObj(
                index ->
                    new Member(
                        records.get(index).name(),
                        records.get(index).artificial(),
                        scales[index],
                        records.get(index).effectiveDuration()))
            .toList(),
        shortest,
        longest,
        target != null && longest > target.longestPeriod() ? target.longestPeriod() : Double.NaN,
        conditions,
        IntStream.range(0, 2)
            .mapToObj(axis -> mean(ratios, scales, axis))
            .flatMapToDouble(mean -> DoubleStream.of(mean.spectrum))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN));
  }

  /** T1 by Dunkerley's rule, with each layer at its design displacement. */
  static double firstPeriod(Building building) {
    return building.isolation().stream()
        .mapToDouble(layer -> layer.forceLaw().effectivePeriod(layer.designDisplacement()))
        .reduce(TimeHistory.fixedBasePeriod(building), Math::hypot);
  }

  private static List<Ratios> ratiosOf(
      Accelerogram record, double[] periods, @Nullable DesignSpectrum target) {
    List<Ratios> components = new ArrayList<>();
    for (double[] samples : record.components()) {
      double peak = Signals.peak(samples);
      if (!(peak > 0 && Double.isFinite(peak))) {
        throw new InputException(
            record.name() + ": a channel holds no motion, or values that are not numbers.");
      }
      double[] own =
          Oscillators.spectrumOf(samples, record.motion().rate(), periods, DAMPING).displacement();
      double[] spectrum = new double[periods.length];
      Arrays.setAll(
          spectrum,
          index ->
              target == null
                  ? Double.NaN
                  : own[index]
                      / target.displacement(Math.min(periods[index], target.longestPeriod())));
      components.add(
          new Ratios(target == null ? Double.NaN : peak / target.acceleration(0), spectrum));
    }
    return components;
  }

  private static double geometricMean(List<Ratios> components) {
    return Math.exp(
        components.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.spectrum))
            .map(Math::log)
            .average()
            .orElseThrow());
  }

  private static List<Condition> amplitudeConditions(List<List<Ratios>> ratios, double[] scales) {
    List<Condition> conditions = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      Ratios mean = mean(ratios, scales, axis);
      String direction = axis == 0 ? "x" : "y";
      conditions.add(new Condition("pga-" + direction, mean.peak, 1));
      conditions.add(
          new Condition(
              "spectrum-" + direction,
              DoubleStream.of(mean.spectrum).min().orElseThrow(),
              LEAST_SPECTRUM));
    }
    return conditions;
  }

  /** Over the scaled records that have that direction, and unknown if none has. */
  private static Ratios mean(List<List<Ratios>> ratios, double[] scales, int axis) {
    int[] having =
        IntStream.range(0, scales.length)
            .filter(record -> axis < ratios.get(record).size())
            .toArray();
    double peaks = 0;
    double[] spectra = new double[PERIODS];
    for (int record : having) {
      Ratios component = ratios.get(record).get(axis);
      peaks += scales[record] * component.peak;
      for (int index = 0; index < PERIODS; index++) {
        spectra[index] += scales[record] * component.spectrum[index];
      }
    }
    return new Ratios(
        peaks / having.length, DoubleStream.of(spectra).map(sum -> sum / having.length).toArray());
  }
}
