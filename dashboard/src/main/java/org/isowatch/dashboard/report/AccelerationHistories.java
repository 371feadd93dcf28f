package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.unit.Unit;

/**
 * The accelerations of a few levels over time. They share one scale, which shows what the isolation
 * took away, unless the spikes of an impact would flatten all else on it.
 */
record AccelerationHistories(BuildingPlots plots) {
  /** Ours: the spikes of impacts fill less of a thinned history than this, s. */
  private static final double SPIKE_TIME = 1;

  /** The room above what remains without them. */
  private static final double HEADROOM = 2;

  Markup markup() {
    String caption = plots.hadImpact() ? "caption.histories-with-impact" : "caption.histories";
    return Captioned.figure(plots.words().say(caption), pictures());
  }

  /** The top level first. */
  List<Picture> pictures() {
    List<LevelResult> levels = BuildingPlots.chosenFrom(plots.horizontalLevels());
    double common = levels.stream().mapToDouble(AccelerationHistories::peakOf).max().orElse(0);
    List<Picture> pictures = new ArrayList<>();
    for (LevelResult level : levels) {
      plot(level, plots.hadImpact() ? rangeWithoutSpikes(level) : common)
          .draw()
          .ifPresent(picture -> pictures.add(0, picture));
    }
    return pictures;
  }

  private Plot plot(LevelResult level, double range) {
    ReportText words = plots.words();
    double reach = range / Unit.GRAVITY + 1e-6;
    Plot plot = plots.overTime(118, level.id() + ", g").yBetween(-reach, reach);
    for (LevelResult.Component each : level.components()) {
      double[] times = new double[each.history().length];
      Arrays.setAll(times, index -> index * each.step());
      double peak = BuildingPlots.peakOf(each.history());
      String name =
          words.say(
              peak > range ? "peak-off-scale" : "with-peak",
              each.direction(),
              words.peak(peak, Unit.G, each.hasGap()));
      plot.line(name, times, Plot.in(Unit.G, each.history()));
    }
    return plot;
  }

  private static double peakOf(LevelResult level) {
    return level.components().stream()
        .mapToDouble(each -> BuildingPlots.peakOf(each.history()))
        .max()
        .orElse(0);
  }

  private static double rangeWithoutSpikes(LevelResult level) {
    double sustained = 0;
    for (LevelResult.Component each : level.components()) {
      double[] sizes =
          DoubleStream.of(each.history())
              .filter(Double::isFinite)
              .map(Math::abs)
              .sorted()
              .toArray();
      int below = sizes.length - 1 - (int) Math.ceil(SPIKE_TIME / each.step());
      sustained = Math.max(sustained, below < 0 ? peakOf(level) : sizes[below]);
    }
    return Math.min(peakOf(level), HEADROOM * sustained);
  }
}
