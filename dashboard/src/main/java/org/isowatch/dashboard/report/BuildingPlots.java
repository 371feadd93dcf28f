package org.isowatch.dashboard.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.ShearResult;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Level;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/** The pictures of what a building did. */
record BuildingPlots(ReportText words, Building building, Assessment assessment) {
  private static final int MOST_HISTORIES = 4;

  /** The layer that a result is of, if it was monitored. */
  Optional<IsolationLayer> layerOf(LayerResult result) {
    return building.isolation().stream()
        .filter(
            layer -> layer.name().equals(result.name()) && !Double.isNaN(result.peakDisplacement()))
        .findFirst();
  }

  /** Whether a side of the layer has sensors along one horizontal direction only. */
  boolean seesOneDirection(LayerResult result) {
    List<String> sides =
        layerOf(result).map(layer -> List.of(layer.below(), layer.above())).orElse(List.of());
    return assessment.levels().stream()
        .anyMatch(level -> sides.contains(level.id()) && level.components().size() == 1);
  }

  boolean hadImpact() {
    return assessment.isolation().stream().anyMatch(layer -> Boolean.TRUE.equals(layer.impact()));
  }

  List<Picture> orbits() {
    List<Picture> orbits = new ArrayList<>();
    for (LayerResult each : assessment.isolation()) {
      layerOf(each).ifPresent(layer -> orbits.add(Orbit.of(words, building.plan(), layer, each)));
    }
    return orbits;
  }

  /** Along x and y, each with the specified loop at its own peak. */
  List<Picture> loops(LayerResult result) {
    LayerResult.Loops loops = result.loops();
    List<Picture> pictures = new ArrayList<>();
    IsolationLayer layer = layerOf(result).orElse(null);
    if (layer != null) {
      loop("x", loops.x(), loops.shearX(), layer).ifPresent(pictures::add);
      loop("y", loops.y(), loops.shearY(), layer).ifPresent(pictures::add);
    }
    return pictures;
  }

  private Optional<Picture> loop(
      String axis, double[] displacement, double[] shear, IsolationLayer layer) {
    double peak = peakOf(displacement);
    if (peak < 1e-9) {
      return Optional.empty();
    }
    SpecifiedLoop specified = SpecifiedLoop.of(layer.forceLaw(), peak);
    boolean assumed = layer.assumed().contains(IsolationLayer.Default.LOOP_SHAPE);
    String xLabel = words.withUnit("displacement", Unit.MILLIMETRE) + " (" + axis + ")";
    return new Plot(words, Picture.HALF, 205, xLabel, words.say("shear-over-weight"))
        .line(words.say("recorded"), Plot.in(Unit.MILLIMETRE, displacement), Plot.in(Unit.G, shear))
        .outline(
            words.say(assumed ? "assumed-loop" : "specified"),
            Plot.in(Unit.MILLIMETRE, specified.displacement()),
            Plot.in(Unit.G, specified.force()))
        .draw();
  }

  Optional<Picture> displacementHistory(LayerResult result) {
    LayerResult.Loops loops = result.loops();
    Plot plot = overTime(160, words.withUnit("displacement", Unit.MILLIMETRE));
    Map<String, double[]> axes = new TreeMap<>(Map.of("x", loops.x(), "y", loops.y()));
    axes.values().removeIf(values -> peakOf(values) < 1e-9);
    axes.forEach((axis, values) -> plot.line(axis, loops.time(), Plot.in(Unit.MILLIMETRE, values)));
    return plot.draw();
  }

  Plot overTime(int height, String yLabel) {
    return new Plot(words, Picture.FULL, height, words.withUnit("time", Unit.SECOND), yLabel);
  }

  /** Without those that have only a vertical sensor. */
  List<LevelResult> horizontalLevels() {
    return assessment.levels().stream().filter(level -> !level.components().isEmpty()).toList();
  }

  /** The top, the lowest two levels and one between. */
  static List<LevelResult> chosenFrom(List<LevelResult> all) {
    return all.size() <= MOST_HISTORIES
        ? all
        : List.of(all.get(0), all.get(1), all.get((all.size() + 1) / 2), all.get(all.size() - 1));
  }

  /** One for each monitored direction. */
  List<Picture> floorSpectra() {
    String xLabel = words.withUnit("period", Unit.SECOND);
    Function<String, Plot> newPlot =
        axis -> new Plot(words, Picture.HALF, 220, xLabel, "PSA, g (" + axis + ")").logarithmic();
    Map<String, Plot> plots = new TreeMap<>();
    for (LevelResult level : chosenFrom(horizontalLevels())) {
      for (LevelResult.Component each : level.components()) {
        plots
            .computeIfAbsent(each.direction(), newPlot)
            .line(level.id(), each.periods(), Plot.in(Unit.G, each.spectrum()));
      }
    }
    return plots.values().stream().flatMap(plot -> plot.draw().stream()).limit(2).toList();
  }

  Optional<Picture> verticalSpectra() {
    String xLabel = words.withUnit("period", Unit.SECOND);
    Plot plot = new Plot(words, Picture.HALF, 200, xLabel, words.say("vertical-psa")).logarithmic();
    for (LevelResult level :
        chosenFrom(assessment.levels().stream().filter(each -> each.vertical() != null).toList())) {
      LevelResult.Component vertical = requireNonNull(level.vertical());
      plot.line(level.id(), vertical.periods(), Plot.in(Unit.G, vertical.spectrum()));
    }
    return plot.draw();
  }

  /** Acceleration, drift and shear over the height. */
  List<Picture> profiles() {
    return Plot.drawAll(accelerationProfile(), driftProfile(), shearProfile());
  }

  private Plot accelerationProfile() {
    List<LevelResult> levels = horizontalLevels();
    return profile(
        "acceleration",
        Unit.G,
        levels.stream().mapToDouble(LevelResult::elevation).toArray(),
        levels.stream().mapToDouble(LevelResult::peakAcceleration),
        levels.stream().mapToDouble(level -> limitOf(CheckKind.FLOOR_ACCELERATION, level.id())));
  }

  private Plot driftProfile() {
    List<DriftResult> drifts = assessment.drifts();
    DoubleStream heights =
        ends(drifts, each -> elevationOf(each.from(), 0), each -> elevationOf(each.to(), 0));
    DoubleStream peaks = ends(drifts, DriftResult::peakRatio, DriftResult::peakRatio);
    ToDoubleFunction<DriftResult> limit = each -> building.superstructure().driftLimit();
    return profile("drift", Unit.PER_CENT, heights.toArray(), peaks, ends(drifts, limit, limit));
  }

  private Plot shearProfile() {
    List<ShearResult> shears = assessment.storeyShears();
    DoubleStream heights =
        ends(shears, each -> elevationOf(each.level(), 1), each -> elevationOf(each.level(), 0));
    DoubleStream peaks = ends(shears, ShearResult::peak, ShearResult::peak);
    DoubleStream limits = ends(shears, ShearResult::limit, ShearResult::limit);
    return profile("shear", Unit.MEGANEWTON, heights.toArray(), peaks, limits);
  }

  /** Two values for each storey, which is drawn as a step. */
  private static <T> DoubleStream ends(
      List<T> storeys, ToDoubleFunction<T> bottom, ToDoubleFunction<T> top) {
    return storeys.stream()
        .flatMapToDouble(
            each -> DoubleStream.of(bottom.applyAsDouble(each), top.applyAsDouble(each)));
  }

  private Plot profile(
      String key, Unit unit, double[] heights, DoubleStream peaks, DoubleStream limits) {
    List<Level> levels = building.levels();
    String yLabel = words.withUnit("elevation", Unit.METRE);
    return new Plot(words, Picture.THIRD, 240, words.withUnit(key, unit), yLabel)
        .xFromZero()
        .yBetween(levels.get(0).elevation(), levels.get(levels.size() - 1).elevation())
        .dots(words.say("peak"), Plot.in(unit, peaks.toArray()), heights)
        .reference(words.say("limit"), Plot.in(unit, limits.toArray()), heights);
  }

  private double limitOf(CheckKind kind, String where) {
    return assessment.checks().stream()
        .filter(check -> check.name() == kind && check.where().equals(where))
        .mapToDouble(Check::limit)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Of a level, or of the one so many below it; unknown if the building has changed since. */
  private double elevationOf(String id, int below) {
    int index = building.levels().stream().map(Level::id).toList().indexOf(id) - below;
    return index < 0 ? Double.NaN : building.levels().get(index).elevation();
  }

  static double peakOf(double[] values) {
    return DoubleStream.of(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
