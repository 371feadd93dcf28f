package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.spectra.Fourier;
import org.isowatch.analytics.spectra.Intensity;
import org.isowatch.analytics.spectra.Oscillators;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.analytics.spectra.RotD;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.design.DesignSpectrum;
import org.jspecify.annotations.Nullable;

/** Describes the motion that came into the building. */
record GroundAnalysis(Building building, double rate, List<double[]> horizontal) {
  private static final double DAMPING = 0.05;

  /** Shorter periods matter to no building, and the design spectrum is not compared there. */
  private static final double SHORTEST_COMPARED = 0.1;

  /** Null if the lowest instrumented level stands on isolators, or its record has a gap. */
  static @Nullable GroundResult of(AlignedRecord record, FloorMotions motions, Demands demands) {
    ChannelLayout layout = record.layout();
    int level = layout.instrumentedLevels()[0];
    Map<String, double[]> horizontal = motions.on(level, false);
    if (!layout.areJoined(0, level)
        || !horizontal.values().stream().allMatch(FloorMotions::isWhole)) {
      return null;
    }
    Map<String, double[]> components = new LinkedHashMap<>(horizontal);
    components.putAll(motions.on(level, true));
    components.values().removeIf(series -> !FloorMotions.isWhole(series));
    return new GroundAnalysis(layout.building(), record.rate(), List.copyOf(horizontal.values()))
        .result(level, components, demands);
  }

  private GroundResult result(int level, Map<String, double[]> series, Demands demands) {
    double[] periods = Periods.standard();
    List<GroundResult.Component> components = new ArrayList<>();
    series.forEach(
        (name, values) ->
            components.add(
                new GroundResult.Component(
                    name,
                    Intensity.ofRaw(values, rate),
                    Oscillators.spectrumOf(values, rate, periods, DAMPING),
                    Fourier.of(values, rate))));
    double peak = peakResultant(horizontal);
    double[] design = DoubleStream.of(periods).map(this::design).toArray();
    double overDesign =
        components.stream()
            .limit(horizontal.size())
            .map(component -> component.spectrum().pseudoAcceleration())
            .flatMapToDouble(
                psa ->
                    IntStream.range(0, psa.length)
                        .filter(index -> periods[index] >= SHORTEST_COMPARED)
                        .mapToDouble(index -> psa[index] / design[index]))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    return new GroundResult(
        demands.idOf(level),
        peak,
        peakResultant(
            horizontal.stream().map(values -> Intensity.velocityOfRaw(values, rate)).toList()),
        Intensity.estimatedMsk64(
            horizontal.stream().mapToDouble(Signals::peak).max().orElseThrow()),
        components,
        horizontal.size() == 2
            ? RotD.of(horizontal.get(0), horizontal.get(1), rate, periods, DAMPING)
            : null,
        design,
        overDesign,
        overDesignAtIsolation(),
        peakAbove(level, demands) / peak);
  }

  private double design(double period) {
    DesignSpectrum spectrum = building.designSpectrum();
    return spectrum == null || period > spectrum.longestPeriod()
        ? Double.NaN
        : spectrum.acceleration(period);
  }

  private double overDesignAtIsolation() {
    if (building.isolation().isEmpty()) {
      return Double.NaN;
    }
    IsolationLayer layer = building.isolation().get(0);
    double[] period = {layer.law().effectivePeriod(layer.designDisplacement())};
    return horizontal.stream()
            .mapToDouble(
                values ->
                    Oscillators.spectrumOf(values, rate, period, DAMPING).pseudoAcceleration()[0])
            .max()
            .orElseThrow()
        / design(period[0]);
  }

  /** Above the lowest isolation layer or, without one, above the ground. */
  private double peakAbove(int ground, Demands demands) {
    int lowest =
        building.isolation().isEmpty()
            ? ground + 1
            : building.indexOf(building.isolation().get(0).above());
    return demands.accelerations().entrySet().stream()
        .filter(entry -> entry.getKey() >= lowest)
        .mapToDouble(
            entry -> entry.getValue().isIncomplete() ? Double.NaN : entry.getValue().value())
        .max()
        .orElse(Double.NaN);
  }

  private static double peakResultant(List<double[]> components) {
    double[] first = components.get(0);
    double[] second = components.size() == 2 ? components.get(1) : new double[first.length];
    return Math.sqrt(
        IntStream.range(0, first.length)
            .mapToDouble(row -> first[row] * first[row] + second[row] * second[row])
            .max()
            .orElseThrow());
  }
}
