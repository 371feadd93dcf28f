package org.isowatch.dashboard.report;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYSeries;

/** The names of a plot's curves, above it. Unlike XChart's own legend, it wraps. */
final class Legend {
  private static final int MARGIN = 40;
  private static final int LINE_HEIGHT = 13;
  private static final int SAMPLE = 16;
  private static final int FONT_SIZE = 9;
  private static final FontRenderContext SMOOTH =
      new FontRenderContext(null, /* isAntiAliased= */ true, /* usesFractionalMetrics= */ true);

  private record Entry(XYSeries curve, float left, int baseline) {}

  private final List<Entry> entries = new ArrayList<>();

  Legend(List<XYSeries> curves, int width) {
    Font font = Fonts.sized(FONT_SIZE);
    float left = MARGIN;
    int baseline = LINE_HEIGHT;
    for (XYSeries curve : curves) {
      float length = SAMPLE + 4 + (float) font.getStringBounds(curve.getName(), SMOOTH).getWidth();
      if (left > MARGIN && left + length > width) {
        left = MARGIN;
        baseline += LINE_HEIGHT;
      }
      entries.add(new Entry(curve, left, baseline));
      left += length + 12;
    }
  }

  int height() {
    return entries.get(entries.size() - 1).baseline + 1;
  }

  void paint(Graphics2D graphics) {
    graphics.setFont(Fonts.sized(FONT_SIZE));
    for (Entry entry : entries) {
      graphics.setColor(entry.curve.getLineColor());
      graphics.setStroke(entry.curve.getLineStyle());
      graphics.draw(
          new Line2D.Float(
              entry.left, entry.baseline - 5, entry.left + SAMPLE, entry.baseline - 5));
      graphics.setColor(Plot.INK);
      graphics.drawString(entry.curve.getName(), entry.left + SAMPLE + 4, entry.baseline - 2);
    }
  }
}
