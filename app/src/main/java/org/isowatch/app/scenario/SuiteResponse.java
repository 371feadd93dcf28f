package org.isowatch.app.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.LimitOrigin;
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

  /** Calls {@code afterRecord} once for each record. */
  static SuiteResponse of(
      Building building,
      Map<PropertySet, Building> variants,
      List<Accelerogram> records,
      boolean asGiven,
      Runnable afterRecord) {
    Suite suite = Suite.of(building, records, asGiven);
    boolean isolated = !building.isolation().isEmpty();
    Map<PropertySet, List<ResponsePeaks>> runs = new EnumMap<>(PropertySet.class);
    double[] fixed = new double[records.size()];
    for (int index = 0; index < records.size(); index++) {
      GroundMotion ground = records.get(index).motion().times(suite.records().get(index).scale());
      try {
        variants.forEach(
            (set, variant) ->
                runs.computeIfAbsent(set, none -> new ArrayList<>())
                    .add(Demand.run(variant, ground)));
        fixed[index] = isolated ? TimeHistory.fixedBaseShear(building, ground) : Double.NaN;
      } catch (InputException unusable) {
        throw new InputException(
            records.get(index).name() + ": " + unusable.getMessage(), unusable);
      }
      afterRecord.run();
    }
    int base = isolated ? building.indexOf(building.isolation().get(0).above()) : 1;
    double fixedBaseShear = counted(suite, DoubleStream.of(fixed));
    List<BaseShear> shears = new ArrayList<>();
    runs.forEach(
        (set, peaks) -> {
          double shear = counted(suite, peaks.stream().mapToDouble(each -> each.shear(base)));
          shears.add(new BaseShear(set, shear, fixedBaseShear / shear));
        });
    return new SuiteResponse(suite, rows(building, suite, runs), shears, fixedBaseShear);
  }

  private static double counted(Suite suite, DoubleStream peaks) {
    return (suite.usesMean() ? peaks.average() : peaks.max()).orElseThrow();
  }

  private static List<Row> rows(
      Building building, Suite suite, Map<PropertySet, List<ResponsePeaks>> runs) {
    Map<Demand, List<Figure>> figures = new LinkedHashMap<>();
    List<Demand> places =
        Demand.allOf(
            building, requireNonNull(runs.get(PropertySet.SPECIFIED)).get(0), Demand.Rules.DESIGN);
    runs.forEach(
        (set, peaks) -> {
          List<List<Demand>> byRecord =
              peaks.stream()
                  .map(each -> Demand.allOf(building, each, Demand.Rules.DESIGN))
                  .toList();
          for (int place = 0; place < places.size(); place++) {
            figures
                .computeIfAbsent(places.get(place), none -> new ArrayList<>())
                .add(figure(set, suite, byRecord, place));
          }
        });
    Comparator<Demand> severity =
        Comparator.<Demand>comparingDouble(
                place -> largest(requireNonNull(figures.get(place)), Figure::ratio))
            .thenComparingDouble(
                place -> largest(requireNonNull(figures.get(place)), Figure::value));
    List<Row> rows = new ArrayList<>();
    figures.forEach(
        (place, own) -> {
          Demand worst =
              places.stream()
                  .filter(other -> other.kind() == place.kind())
                  .max(severity)
                  .orElseThrow();
          rows.add(
              new Row(
                  place.kind(),
                  place.where(),
                  place.limit(),
                  Double.isNaN(place.limit()) ? null : place.origin(),
                  place.equals(worst),
                  own));
        });
    return rows;
  }

  private static double largest(List<Figure> figures, ToDoubleFunction<Figure> part) {
    return figures.stream().mapToDouble(part).filter(Double::isFinite).max().orElse(-1);
  }

  private static Figure figure(
      PropertySet set, Suite suite, List<List<Demand>> byRecord, int place) {
    double[] peaks = byRecord.stream().mapToDouble(demands -> demands.get(place).value()).toArray();
    double limit = byRecord.get(0).get(place).limit();
    double value = counted(suite, DoubleStream.of(peaks));
    return new Figure(
        set,
        value,
        value / limit,
        DoubleStream.of(peaks).max().orElseThrow(),
        (int) DoubleStream.of(peaks).filter(peak -> peak >= limit).count());
  }
}
