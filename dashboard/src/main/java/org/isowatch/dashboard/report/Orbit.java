package org.isowatch.dashboard.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;

/** The path of a layer's centre seen from above, to scale inside the rings of its limits. */
final class Orbit {
  private static final int RADIUS = 110;
  private static final double MIDDLE_X = Picture.HALF / 2.0;
  private static final double MIDDLE_Y = RADIUS + 18;
  private static final int LEGEND_LINE = 14;

  private record Ring(
      String label, double radius, LimitOrigin origin, int rgb, float dash, float gap) {}

  private Orbit() {}

  static Picture of(ReportText words, Plan plan, IsolationLayer layer, LayerResult result) {
    List<Ring> rings = new ArrayList<>();
    rings.add(
        new Ring(
            words.say("ring.design"),
            layer.designDisplacement(),
            LimitOrigin.DESIGNER,
            0xb45309,
            6,
            4));
    rings.add(
        new Ring(
            words.say("ring.capacity"),
            layer.capacity(),
            layer.originOf(IsolationLayer.Default.CAPACITY),
            0xb91c1c,
            1,
            0));
    Double moat = layer.moatClearance();
    if (moat != null) {
      rings.add(new Ring(words.say("ring.moat"), moat, LimitOrigin.DESIGNER, 0x4b5563, 2, 3));
    }
    DoubleStream radii = rings.stream().mapToDouble(Ring::radius);
    DoubleStream peak = DoubleStream.of(result.peakDisplacement());
    double reach = DoubleStream.concat(radii, peak).filter(Double::isFinite).max().orElseThrow();
    int height = (int) (2 * MIDDLE_Y) + LEGEND_LINE * (rings.size() + 1);
    String title = words.say("orbit", layer.name());
    Consumer<Graphics2D> painter =
        graphics -> {
          graphics.setFont(Fonts.sized(10));
          drawAxes(graphics, words, plan);
          for (int index = 0; index < rings.size(); index++) {
            Ring ring = rings.get(index);
            double radius = RADIUS * ring.radius / reach;
            graphics.setColor(new Color(ring.rgb));
            graphics.setStroke(Plot.dashed(1.4f, ring.dash, ring.gap));
            graphics.draw(
                new Ellipse2D.Double(MIDDLE_X - radius, MIDDLE_Y - radius, 2 * radius, 2 * radius));
            String label =
                ring.label + " " + words.limit(ring.radius, Unit.MILLIMETRE, ring.origin);
            drawLegend(graphics, index + 1, label);
          }
          graphics.setColor(Plot.FIRST);
          graphics.setStroke(Plot.stroke(0.9f));
          graphics.draw(pathOf(result.loops(), RADIUS / reach));
          drawLegend(graphics, 0, title);
        };
    return Picture.draw(Picture.HALF, height, title, painter);
  }

  private static void drawAxes(Graphics2D graphics, ReportText words, Plan plan) {
    graphics.setColor(Plot.RULE);
    graphics.draw(new Line2D.Double(MIDDLE_X - RADIUS, MIDDLE_Y, MIDDLE_X + RADIUS, MIDDLE_Y));
    graphics.draw(new Line2D.Double(MIDDLE_X, MIDDLE_Y - RADIUS, MIDDLE_X, MIDDLE_Y + RADIUS));
    graphics.setColor(Plot.INK);
    String x = "x, " + words.number(plan.azimuthOf(new Point(1, 0))) + "°";
    String y = "y, " + words.number(plan.azimuthOf(new Point(0, 1))) + "°";
    graphics.drawString(x, (float) MIDDLE_X + RADIUS + 4, (float) MIDDLE_Y + 3);
    graphics.drawString(y, (float) MIDDLE_X - 3, (float) MIDDLE_Y - RADIUS - 6);
  }

  /** A sample of the present stroke, and its name. */
  private static void drawLegend(Graphics2D graphics, int line, String text) {
    double y = 2 * MIDDLE_Y + LEGEND_LINE * line;
    graphics.draw(new Line2D.Double(14, y, 38, y));
    graphics.setColor(Plot.INK);
    graphics.drawString(text, 44, (float) y + 3);
  }

  private static Path2D pathOf(LayerResult.Loops loops, double scale) {
    Path2D path = new Path2D.Double();
    for (int index = 0; index < loops.x().length; index++) {
      double x = MIDDLE_X + scale * loops.x()[index];
      double y = MIDDLE_Y - scale * loops.y()[index];
      if (Double.isNaN(x)) {
        continue;
      }
      if (index == 0 || Double.isNaN(loops.x()[index - 1])) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
    return path;
  }
}
