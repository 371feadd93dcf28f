package org.isowatch.dashboard.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A building's plan to scale, with named points on it. Each style has a shape as well as a colour,
 * so that the drawing can be read in black and white.
 */
final class PlanDrawing {
  private static final int MOST_HEIGHT = 240;
  private static final int MARGIN = 48;

  /** Around a plan of half the page's width, which has no room for the axes and the compass. */
  private static final int NARROW_MARGIN = 22;

  private static final int ROOM_FOR_COMPASS = 100;
  private static final int LEGEND_LINE = 18;
  private static final int FONT_SIZE = 9;
  private static final int ARROW = 22;
  private static final int SYMBOL_REACH = 6;

  /** From the largest to the smallest, so that those in one place do not hide each other. */
  enum Symbol {
    TRIANGLE,
    DIAMOND,
    SQUARE,
    CROSS,
    CIRCLE;

    Shape at(Point2D centre) {
      return switch (this) {
        case TRIANGLE -> polygon(centre, 3, 9, 90);
        case DIAMOND -> polygon(centre, 4, 7.5, 90);
        case SQUARE -> polygon(centre, 4, 7, 45);
        case CROSS -> cross(centre);
        case CIRCLE -> new Ellipse2D.Double(centre.getX() - 3.5, centre.getY() - 3.5, 7, 7);
      };
    }
  }

  /** How a kind of point is drawn, and its line in the legend. */
  record Style(String meaning, Symbol symbol, Color colour) {}

  /**
   * A point of the plan.
   *
   * @param name written beside it; may be empty
   * @param direction of an arrow from it, as a unit vector in plan axes
   */
  record Mark(String name, Point position, Style style, @Nullable Point direction) {}

  private final ReportText words;
  private final Plan plan;
  private final List<Mark> marks;
  private final int pictureWidth;

  /** Points of the picture to a metre. */
  private final double scale;

  private final double middleY;

  /** {@code pictureWidth} is {@link Picture#FULL} or {@link Picture#HALF}. */
  PlanDrawing(ReportText words, Plan plan, List<Mark> marks, int pictureWidth) {
    this.words = words;
    this.plan = plan;
    this.marks = List.copyOf(marks);
    this.pictureWidth = pictureWidth;
    double width = extent(plan.sizeX(), Point::x);
    double height = extent(plan.sizeY(), Point::y);
    int side = isWide() ? ROOM_FOR_COMPASS : NARROW_MARGIN;
    this.scale = Math.min((pictureWidth - 2 * side) / width, MOST_HEIGHT / height);
    this.middleY = (isWide() ? MARGIN : NARROW_MARGIN) + scale * height / 2;
  }

  private boolean isWide() {
    return pictureWidth == Picture.FULL;
  }

  /** Points may lie outside the building. */
  private double extent(double size, ToDoubleFunction<Point> coordinate) {
    return marks.stream()
        .mapToDouble(mark -> 2 * Math.abs(coordinate.applyAsDouble(mark.position)))
        .reduce(size, Math::max);
  }

  Picture draw(String description) {
    List<Style> styles = marks.stream().map(Mark::style).distinct().toList();
    int height = (int) (2 * middleY) + LEGEND_LINE * ((styles.size() + 1) / 2);
    return Picture.draw(
        pictureWidth,
        height,
        description,
        graphics -> {
          graphics.setFont(Fonts.sized(FONT_SIZE));
          drawOutline(graphics);
          if (isWide()) {
            drawCompass(graphics);
          }
          drawMarks(graphics);
          drawNames(graphics);
          drawLegend(graphics, styles);
        });
  }

  private void drawOutline(Graphics2D graphics) {
    Rectangle2D outline = new Rectangle2D.Double();
    outline.setFrameFromDiagonal(placeOf(plan.corners().get(0)), placeOf(plan.corners().get(2)));
    graphics.setColor(new Color(0xf4f5f7));
    graphics.fill(outline);
    graphics.setColor(new Color(0xb4bac2));
    graphics.setStroke(Plot.dashed(0.6f, 6, 3));
    double middleX = outline.getCenterX();
    graphics.draw(new Line2D.Double(outline.getMinX(), middleY, outline.getMaxX(), middleY));
    graphics.draw(new Line2D.Double(middleX, outline.getMinY(), middleX, outline.getMaxY()));
    graphics.setColor(new Color(0x777f89));
    graphics.setStroke(Plot.stroke(1));
    graphics.draw(outline);
  }

  private void drawCompass(Graphics2D graphics) {
    graphics.setColor(Plot.INK);
    String size =
        words.given(plan.sizeX(), Unit.METRE) + " × " + words.given(plan.sizeY(), Unit.METRE);
    graphics.drawString(size, 4, (float) (2 * middleY) - 10);
    Point2D origin = new Point2D.Double(12, 2 * middleY - 28);
    drawPointer(graphics, origin, new Point(1, 0), "x");
    drawPointer(graphics, origin, new Point(0, 1), "y");
    Point2D rose = new Point2D.Double(pictureWidth - 40, 40);
    drawPointer(graphics, rose, plan.direction(0), words.say("north-mark"));
  }

  private static void drawPointer(Graphics2D graphics, Point2D from, Point along, String name) {
    drawArrow(graphics, from, along);
    Point2D at = moved(from, along, ARROW + 7);
    graphics.drawString(name, (float) at.getX() - 3, (float) at.getY() + 3);
  }

  private void drawMarks(Graphics2D graphics) {
    for (Mark mark : marks) {
      if (mark.direction != null) {
        graphics.setColor(mark.style.colour);
        drawArrow(graphics, placeOf(mark.position), mark.direction);
      }
    }
    marks.stream()
        .sorted(Comparator.comparing(mark -> mark.style.symbol))
        .forEach(mark -> drawSymbol(graphics, mark.style, placeOf(mark.position)));
  }

  /** Each name goes to the place around its mark where it covers least of what is drawn. */
  private void drawNames(Graphics2D graphics) {
    List<Rectangle2D> taken = new ArrayList<>();
    for (Mark mark : marks) {
      Point2D centre = placeOf(mark.position);
      taken.add(boxAround(centre, SYMBOL_REACH, SYMBOL_REACH));
      if (mark.direction != null) {
        taken.add(boxAround(moved(centre, mark.direction, 0.6 * ARROW), 3, 3));
        taken.add(boxAround(moved(centre, mark.direction, ARROW - 3), 3, 3));
      }
    }
    graphics.setColor(Plot.INK);
    for (Mark mark : marks) {
      double width = graphics.getFontMetrics().getStringBounds(mark.name, graphics).getWidth();
      Rectangle2D box =
          placesForName(mark, width).stream()
              .min(Comparator.comparingDouble(place -> covered(place, taken)))
              .orElseThrow();
      taken.add(box);
      graphics.drawString(mark.name, (float) box.getX() + 1, (float) box.getMaxY() - 2);
    }
  }

  /** The best first: beyond the arrow's tip, or above and to the right of a plain point. */
  private List<Rectangle2D> placesForName(Mark mark, double width) {
    Point direction = mark.direction;
    Point2D centre = placeOf(mark.position);
    Point2D anchor = direction == null ? centre : moved(centre, direction, ARROW);
    double first = direction == null ? Math.PI / 4 : Math.atan2(direction.y(), direction.x());
    double gap = direction == null ? SYMBOL_REACH + 1 : 2;
    double halfWidth = width / 2 + 1;
    double halfHeight = FONT_SIZE / 2.0 + 1;
    List<Rectangle2D> places = new ArrayList<>();
    for (int eighths : new int[] {0, 1, -1, 2, -2, 3, -3, 4}) {
      double angle = first + eighths * Math.PI / 4;
      double x = anchor.getX() + Math.rint(Math.cos(angle)) * (gap + halfWidth);
      double y = anchor.getY() - Math.rint(Math.sin(angle)) * (gap + halfHeight);
      double inside = Math.max(halfWidth, Math.min(pictureWidth - halfWidth, x));
      places.add(boxAround(new Point2D.Double(inside, y), halfWidth, halfHeight));
    }
    return places;
  }

  private static double covered(Rectangle2D place, List<Rectangle2D> taken) {
    return taken.stream()
        .filter(place::intersects)
        .map(place::createIntersection)
        .mapToDouble(common -> common.getWidth() * common.getHeight())
        .sum();
  }

  private void drawLegend(Graphics2D graphics, List<Style> styles) {
    for (int index = 0; index < styles.size(); index++) {
      int line = index / 2;
      float x = (isWide() ? ROOM_FOR_COMPASS + 10 : 12) + index % 2 * (isWide() ? 260 : 160);
      float y = (float) (2 * middleY) + LEGEND_LINE * line + 8;
      drawSymbol(graphics, styles.get(index), new Point2D.Float(x, y));
      graphics.setColor(Plot.INK);
      graphics.drawString(styles.get(index).meaning, x + 13, y + 3);
    }
  }

  private static void drawSymbol(Graphics2D graphics, Style style, Point2D centre) {
    Shape shape = style.symbol.at(centre);
    graphics.setColor(Color.WHITE);
    graphics.setStroke(Plot.stroke(1.4f));
    graphics.draw(shape);
    graphics.setColor(style.colour);
    graphics.fill(shape);
  }

  private static void drawArrow(Graphics2D graphics, Point2D from, Point along) {
    Point2D head = moved(from, along, ARROW - 4);
    graphics.setStroke(Plot.stroke(1.1f));
    graphics.draw(new Line2D.Double(from, head));
    graphics.fill(polygon(head, 3, 4, Math.toDegrees(Math.atan2(along.y(), along.x()))));
  }

  private static Shape cross(Point2D centre) {
    Path2D strokes = new Path2D.Double();
    for (Point along : List.of(new Point(1, 1), new Point(1, -1))) {
      strokes.append(
          new Line2D.Double(moved(centre, along, -3.5), moved(centre, along, 3.5)), false);
    }
    return Plot.stroke(1.8f).createStrokedShape(strokes);
  }

  private static Shape polygon(Point2D centre, int corners, double radius, double firstDegrees) {
    Path2D path = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(firstDegrees + 360.0 * corner / corners);
      Point2D at = moved(centre, new Point(Math.cos(angle), Math.sin(angle)), radius);
      if (corner == 0) {
        path.moveTo(at.getX(), at.getY());
      } else {
        path.lineTo(at.getX(), at.getY());
      }
    }
    path.closePath();
    return path;
  }

  private Point2D placeOf(Point position) {
    return moved(new Point2D.Double(pictureWidth / 2.0, middleY), position, scale);
  }

  /** The plan's y runs up, and the picture's down. */
  private static Point2D moved(Point2D from, Point along, double times) {
    return new Point2D.Double(from.getX() + times * along.x(), from.getY() - times * along.y());
  }

  private static Rectangle2D boxAround(Point2D centre, double halfWidth, double halfHeight) {
    return new Rectangle2D.Double(
        centre.getX() - halfWidth, centre.getY() - halfHeight, 2 * halfWidth, 2 * halfHeight);
  }
}
