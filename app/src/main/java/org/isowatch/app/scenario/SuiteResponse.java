package org.isowatch.app.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.ResponsePeaks;
import org.isowatch.ingest.simulate.TimeHistory;
import org.jspecify.annotations.Nullable;

/**
 * What a suite of records does to the model.
 *
 * @param fixedBaseShear with the isolation locked; unknown without isolation or masses
 */
public record SuiteResponse(
    Suite suite,
    List<Row> checks,
    List<BaseShear> baseShears,
    @JsonProperty("fixed_base_shear_n") double fixedBaseShear) {

  /**
   * One quantity at one place, in SI units.
   *
   * @param limit unknown, and without an origin, if there is none
   * @param governing whether it is the worst place for its kind of check
   */
  public record Row(
      CheckKind name,
      String where,
      double limit,
      @Nullable LimitOrigin origin,
      boolean governing,
      List<Figure> figures) {
    @JsonProperty
    public String unit() {
      return name.siUnit();
    }
  }

  /**
   * The response with one set of properties.
   *
   * @param value the one that counts by 7.1.10
   * @param worst of any record
   * @param recordsOverLimit how many reached the limit, which a mean may hide
   */
  public record Figure(
      PropertySet properties, double value, double ratio, double worst, int recordsOverLimit) {}

  /**
   * The shear through the lowest layer, or else in the lowest storey.
   *
   * @param reduction the shear on a fixed base over it (5.2.6)
   */
  public record BaseShear(
      PropertySet properties, @JsonProperty("shear_n") double shear, double reduction) {}

  /** The peaks under one record, in each of its orientations. */
  private record Runs(List<ResponsePeaks> peaks, List<List<Demand>> demands) {
    static Runs of(Building building, List<GroundMotion> orientations) {
      List<ResponsePeaks> peaks =
          orientations.stream().map(ground -> Demand.run(building, ground)).toList();
      return new Runs(
          peaks,
          peaks.stream().map(each -> Demand.allOf(building, each, Demand.Rules.DESIGN)).toList());
    }

    double[] at(int place) {
      return demands.stream().mapToDouble(each -> each.get(place).value()).toArray();
    }

    double[] shears(int level) {
      return peaks.stream().mapToDouble(each -> each.shear(level)).toArray();
    }
  }

  /** Calls {@code afterRuns} once for each record and set of properties. */
  static SuiteResponse of(
      Building building,
      Map<PropertySet, Building> variants,
      List<Accelerogram> records,
      boolean asGiven,
      Runnable afterRuns) {
    Suite suite = Suite.of(building, records, asGiven);
    boolean isolated = !building.isolation().isEmpty();
    Map<PropertySet, List<Runs>> runs = new EnumMap<>(PropertySet.class);
    List<double[]> fixed = new ArrayList<>();
    for (int index = 0; index < records.size(); index++) {
      double scale = suite.records().get(index).scale();
      List<GroundMotion> grounds =
          records.get(index).orientations().stream().map(each -> each.times(scale)).toList();
      try {
        variants.forEach(
            (set, variant) -> {
              runs.computeIfAbsent(set, none -> new ArrayList<>()).add(Runs.of(variant, grounds));
              afterRuns.run();
            });
        // The model's storeys are alike along both axes, so one orientation stands for both.
        fixed.add(
            new double[] {
              isolated ? TimeHistory.fixedBaseShear(building, grounds.get(0)) : Double.NaN
            });
      } catch (InputException unusable) {
        throw new InputException(
            "%s, scaled by %s: %s"
                .formatted(
                    records.get(index).name(), Decimals.format(scale, 3), unusable.getMessage()),
            unusable);
      }
    }
    int base = isolated ? building.indexOf(building.isolation().get(0).above()) : 1;
    double fixedBaseShear = counted(suite, fixed);
    List<BaseShear> shears = new ArrayList<>();
    runs.forEach(
        (set, byRecord) -> {
          double shear = counted(suite, byRecord.stream().map(each -> each.shears(base)).toList());
          shears.add(new BaseShear(set, shear, fixedBaseShear / shear));
        });
    return new SuiteResponse(suite, rows(suite, runs), shears, fixedBaseShear);
  }

  /** The mean or the worst of the records (7.1.10), in the worse orientation (8.6.4). */
  private static double counted(Suite suite, List<double[]> peaksByRecord) {
    return IntStream.range(0, peaksByRecord.get(0).length)
        .mapToObj(orientation -> peaksByRecord.stream().mapToDouble(each -> each[orientation]))
        .mapToDouble(peaks -> (suite.usesMean() ? peaks.average() : peaks.max()).orElseThrow())
        .max()
        .orElseThrow();
  }

  private static List<Row> rows(Suite suite, Map<PropertySet, List<Runs>> runs) {
    List<Demand> places = requireNonNull(runs.get(PropertySet.SPECIFIED)).get(0).demands.get(0);
    List<List<Figure>> figures =
        IntStream.range(0, places.size())
            .mapToObj(
                place ->
                    runs.entrySet().stream()
                        .map(set -> figure(set.getKey(), suite, set.getValue(), place))
                        .toList())
            .toList();
    Comparator<Integer> severity =
        Comparator.<Integer>comparingDouble(place -> largest(figures.get(place), Figure::ratio))
            .thenComparingDouble(place -> largest(figures.get(place), Figure::value));
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < places.size(); index++) {
      Demand place = places.get(index);
      int worst =
          IntStream.range(0, places.size())
              .filter(other -> places.get(other).kind() == place.kind())
              .boxed()
              .max(severity)
              .orElseThrow();
      rows.add(
          new Row(
              place.kind(),
              place.where(),
              place.limit(),
              Double.isNaN(place.limit()) ? null : place.origin(),
              index == worst,
              figures.get(index)));
    }
    return rows;
  }

  private static double largest(List<Figure> figures, ToDoubleFunction<Figure> part) {
    return figures.stream().mapToDouble(part).filter(Double::isFinite).max().orElse(-1);
  }

  private static Figure figure(PropertySet set, Suite suite, List<Runs> byRecord, int place) {
    List<double[]> peaks = byRecord.stream().map(each -> each.at(place)).toList();
    double[] worse =
        peaks.stream().mapToDouble(each -> DoubleStream.of(each).max().orElseThrow()).toArray();
    double limit = byRecord.get(0).demands.get(0).get(place).limit();
    double value = counted(suite, peaks);
    return new Figure(
        set,
        value,
        value / limit,
        DoubleStream.of(worse).max().orElseThrow(),
        (int) DoubleStream.of(worse).filter(peak -> peak >= limit).count());
  }
}
