package org.isowatch.dashboard.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The buildings of an earthquake, north up, each a circle whose size shows its shaking. It reads
 * without colour.
 */
final class ShakingMap {
  private static final int HEIGHT = 300;
  private static final int MARGIN = 45;
  private static final double KM_PER_DEGREE = 111.2;
  private static final double LEAST_SPAN_DEGREES = 0.02;
  private static final int MOST_LABELS = 15;
  private static final Color MEASURED = new Color(0x16, 0x58, 0xa8, 70);

  private final ReportText words;
  private final Coordinates middle;
  private final double narrowing;

  /** Points for a degree of latitude. */
  private final double scale;

  private ShakingMap(ReportText words, List<Coordinates> places) {
    DoubleSummaryStatistics north =
        places.stream().mapToDouble(Coordinates::latitude).summaryStatistics();
    DoubleSummaryStatistics east =
        places.stream().mapToDouble(Coordinates::longitude).summaryStatistics();
    this.words = words;
    this.middle =
        new Coordinates((north.getMin() + north.getMax()) / 2, (east.getMin() + east.getMax()) / 2);
    this.narrowing = Math.max(0.01, Math.cos(Math.toRadians(middle.latitude())));
    this.scale =
        Math.min(
            (HEIGHT - 2 * MARGIN) / Math.max(LEAST_SPAN_DEGREES, north.getMax() - north.getMin()),
            (Picture.FULL - 4 * MARGIN)
                / (Math.max(LEAST_SPAN_DEGREES, east.getMax() - east.getMin()) * narrowing));
  }

  /** Empty if no building has coordinates. */
  static Optional<Picture> draw(
      ReportText words, List<SituationReport.Row> rows, @Nullable Origin origin) {
    List<Coordinates> places =
        rows.stream().flatMap(row -> Stream.ofNullable(row.coordinates())).toList();
    if (places.isEmpty()) {
      return Optional.empty();
    }
    ShakingMap map = new ShakingMap(words, places);
    return Optional.of(
        Picture.draw(
            Picture.FULL,
            HEIGHT,
            words.say("quake.caption.map"),
            graphics -> map.paint(graphics, rows, origin)));
  }

  private void paint(Graphics2D graphics, List<SituationReport.Row> rows, @Nullable Origin origin) {
    graphics.setFont(Fonts.sized(10));
    graphics.setColor(Plot.RULE);
    graphics.drawRect(0, 0, Picture.FULL - 1, HEIGHT - 1);
    List<Point2D> labelled = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      SituationReport.Row row = rows.get(index);
      if (row.coordinates() == null) {
        continue;
      }
      Point2D at = pointOf(row.coordinates());
      boolean estimated = row.silentSince() != null;
      double peak = estimated ? row.estimate() : row.peakAcceleration();
      double radius = radiusOf(peak);
      Shape circle =
          new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
      if (!estimated && !Double.isNaN(peak)) {
        graphics.setColor(MEASURED);
        graphics.fill(circle);
      }
      graphics.setColor(Plot.INK);
      graphics.setStroke(estimated ? Plot.dashed(1.3f, 3, 2) : Plot.stroke(0.6f));
      graphics.draw(circle);
      if (index < MOST_LABELS
          && labelled.stream()
              .allMatch(
                  other ->
                      Math.abs(other.getY() - at.getY()) > 11
                          || Math.abs(other.getX() - at.getX()) > 90)) {
        labelled.add(at);
        String label =
            (index + 1)
                + (Double.isNaN(peak)
                    ? ""
                    : ": " + (estimated ? "≈" : "") + words.quantity(peak, Unit.G));
        graphics.drawString(label, (float) (at.getX() + radius + 3), (float) at.getY() + 4);
      }
    }
    graphics.setStroke(Plot.stroke(1));
    if (origin != null) {
      Point2D at = pointOf(origin.epicentre());
      graphics.drawString("★", (float) at.getX() - 4, (float) at.getY() + 4);
    }
    double kilometres = Math.pow(10, Math.floor(Math.log10(200 / scale * KM_PER_DEGREE)));
    graphics.draw(
        new Line2D.Double(10, HEIGHT - 8, 10 + kilometres / KM_PER_DEGREE * scale, HEIGHT - 8));
    graphics.drawString(words.say("quake.km", words.number(kilometres)), 10, HEIGHT - 13);
  }

  /** 3 points at 1 mg, and 5 more for each tenfold. */
  private static double radiusOf(double peak) {
    return Double.isNaN(peak) ? 3 : 3 + 5 * Math.log10(Math.max(1, peak / Unit.MILLI_G.toSi(1)));
  }

  private Point2D pointOf(Coordinates place) {
    return new Point2D.Double(
        Picture.FULL / 2.0 + (place.longitude() - middle.longitude()) * narrowing * scale,
        HEIGHT / 2.0 - (place.latitude() - middle.latitude()) * scale);
  }
}
