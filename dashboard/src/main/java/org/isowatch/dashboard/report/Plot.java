package org.isowatch.dashboard.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Unit;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A line chart in the report's style. */
final class Plot {
  static final Color INK = new Color(0x16191d);
  static final Color RULE = new Color(0xdfe2e6);
  static final Color FIRST = new Color(0x1658a8);
  private static final List<Color> COLOURS =
      IntStream.of(FIRST.getRGB(), 0xd6589f, 0x0f8b8d, 0x8a6d00, 0x6b4fbb, 0x777f89)
          .mapToObj(Color::new)
          .toList();

  /**
   * Points that are drawn as one path. The cost of a path grows with the square of how often it
   * crosses a row of pixels, so a long record is far cheaper in pieces.
   */
  private static final int PIECE = 150;

  private final ReportText words;
  private final String description;
  private final XYChart chart;
  private final XYStyler style;
  private final Map<String, XYSeries> curves = new LinkedHashMap<>();
  private int coloured;
  private boolean logarithmic;

  Plot(ReportText words, int width, int height, String x, String y) {
    this.words = words;
    this.description = y + " / " + x;
    this.chart = new XYChart(width, height);
    chart.setXAxisTitle(x);
    chart.setYAxisTitle(y);
    this.style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartPadding(4);
    style.setPlotBorderColor(RULE);
    style.setPlotGridLinesColor(RULE);
    style.setPlotGridLinesStroke(new BasicStroke(0.5f));
    style.setAxisTicksLineVisible(false);
    style.setAxisTicksMarksVisible(false);
    style.setAxisTitlePadding(4);
    style.setAxisTitleFont(Fonts.sized(10));
    style.setAxisTickLabelsFont(Fonts.sized(9));
    style.setXAxisTickMarkSpacingHint(50);
    style.setYAxisTickMarkSpacingHint(32);
    style.setLegendVisible(false);
    style.setMarkerSize(5);
    style.setXAxisTickLabelsFormattingFunction(this::tick);
    style.setYAxisTickLabelsFormattingFunction(this::tick);
  }

  private String tick(Double value) {
    return words.number(Math.abs(value) < 1e-12 ? 0 : value);
  }

  /** For periods and frequencies: labels at 1, 2 and 5 of each decade. */
  Plot logarithmic() {
    logarithmic = true;
    style.setXAxisLogarithmic(true);
    style.setXAxisLogarithmicDecadeOnly(false);
    style.setXAxisTickLabelsFormattingFunction(
        value -> Decimals.format(value, 2).matches("[0.]*[125]0*") ? tick(value) : " ");
    style.setYAxisMin(0.0);
    return this;
  }

  Plot yBetween(double least, double most) {
    style.setYAxisMin(least);
    style.setYAxisMax(most);
    return this;
  }

  Plot xFromZero() {
    style.setXAxisMin(0.0);
    return this;
  }

  /** A curve in the next colour. An unknown value breaks it. */
  Plot line(String name, double[] x, double[] y) {
    Color colour = COLOURS.get(coloured++ % COLOURS.size());
    add(name, x, y, colour, stroke(logarithmic ? 1.3f : 0.7f));
    return this;
  }

  /** A curve with a dot at each of its few points. */
  Plot dots(String name, double[] x, double[] y) {
    add(name, x, y, FIRST, new BasicStroke(1.3f))
        .forEach(series -> series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(FIRST));
    return this;
  }

  /** A dashed black curve, for a limit or a specification. */
  Plot reference(String name, double[] x, double[] y) {
    add(name, x, y, INK, dashed(1.1f, 5, 3));
    return this;
  }

  /** A solid black curve, for a specification whose points lie too close for dashes. */
  Plot outline(String name, double[] x, double[] y) {
    add(name, x, y, INK, stroke(1.1f));
    return this;
  }

  static BasicStroke stroke(float width) {
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashed(float width, float... dashes) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private List<XYSeries> add(
      String name, double[] x, double[] y, Color colour, BasicStroke stroke) {
    int[] placed =
        IntStream.range(0, x.length).filter(index -> Double.isFinite(x[index])).toArray();
    double[] heights = IntStream.of(placed).mapToDouble(index -> y[index]).toArray();
    if (DoubleStream.of(heights).noneMatch(Double::isFinite) || curves.containsKey(name)) {
      return List.of();
    }
    double[] places = IntStream.of(placed).mapToDouble(index -> x[index]).toArray();
    List<XYSeries> pieces = new ArrayList<>();
    for (int first = 0; first == 0 || first < places.length - 1; first += PIECE) {
      int end = Math.min(places.length, first + PIECE + 1);
      double[] across = Arrays.copyOfRange(places, first, end);
      double[] up = Arrays.copyOfRange(heights, first, end);
      if (DoubleStream.of(up).anyMatch(Double::isFinite)) {
        // XChart puts its ticks on evenly spaced data, at odd values; one more point, very near
        // the last, prevents that.
        String label = pieces.isEmpty() ? name : name + "\n" + first;
        XYSeries piece = chart.addSeries(label, extended(across, 1e-4), extended(up, 0));
        piece.setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineStyle(stroke);
        pieces.add(piece);
      }
    }
    curves.put(name, pieces.get(0));
    return pieces;
  }

  private static double[] extended(double[] values, double step) {
    return DoubleStream.concat(
            DoubleStream.of(values), DoubleStream.of(values[values.length - 1] + step))
        .toArray();
  }

  /** Empty if there is nothing to show. */
  Optional<Picture> draw() {
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    Legend legend = new Legend(List.copyOf(curves.values()), chart.getWidth());
    Consumer<Graphics2D> painter =
        graphics -> {
          legend.paint(graphics);
          graphics.translate(0, legend.height());
          chart.paint(graphics, chart.getWidth(), chart.getHeight());
        };
    int height = legend.height() + chart.getHeight();
    return Optional.of(Picture.draw(chart.getWidth(), height, description, painter));
  }

  /** Those that have something to show. */
  static List<Picture> drawAll(Plot... plots) {
    return Stream.of(plots).flatMap(plot -> plot.draw().stream()).toList();
  }

  static double[] in(Unit unit, double[] siValues) {
    return DoubleStream.of(siValues).map(value -> value / unit.toSi(1)).toArray();
  }
}
