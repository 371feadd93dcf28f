package org.isowatch.core.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jetbrains.annotations.ApiStatus;

/**
 * Names and places every bearing of a layer.
 *
 * <p>A bearing with a position has the building file's name, or else B1, B2 and so on by its place
 * in the file. The others stand on an even grid out to the plan's edges, and are named for its
 * lines: A-1 is at the least x and y, letters run along y, and numbers along x.
 */
@ApiStatus.Internal
public final class BearingLayout {
  /** Bearings whose number is not known are taken to stand about this far apart, m. */
  private static final double BAY = 6;

  /** Fewer than this cannot fill a grid, so such a count is taken to stand for a whole layer. */
  private static final int FEWEST = 4;

  /** A crossing left empty is as bad as bays whose sides differ by about this share. */
  private static final double EMPTY_CROSSING_COST = 0.3;

  private static final int LETTERS = 26;

  private record Crossing(String name, Point position) {}

  private BearingLayout() {}

  /** Those with positions first, in the file's order; then the grid, row by row. */
  public static List<PlacedBearing> of(IsolationLayer layer, Plan plan) {
    Set<String> taken =
        layer.bearings().stream()
            .flatMap(group -> group.names().stream())
            .collect(Collectors.toCollection(HashSet::new));
    List<PlacedBearing> bearings = new ArrayList<>();
    List<BearingGroup> unplaced = new ArrayList<>();
    for (BearingGroup group : layer.bearings()) {
      for (int index = 0; index < group.positions().size(); index++) {
        String name =
            group.names().isEmpty()
                ? unique("B" + (bearings.size() + unplaced.size() + 1), taken)
                : group.names().get(index);
        bearings.add(new PlacedBearing(name, group.positions().get(index), true, group));
      }
      unplaced.addAll(Collections.nCopies(group.count() - group.positions().size(), group));
    }
    if (bearings.isEmpty() || !unplaced.isEmpty()) {
      List<Crossing> free = freeCrossings(plan, bearings, unplaced.size());
      for (int index = 0; index < free.size(); index++) {
        bearings.add(
            new PlacedBearing(
                unique(free.get(index).name, taken),
                free.get(index).position,
                false,
                unplaced.isEmpty() ? null : unplaced.get(index * unplaced.size() / free.size())));
      }
    }
    return List.copyOf(bearings);
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "′";
    }
    return name;
  }

  /** The grid, less the crossing nearest each known bearing, and any surplus from its middle. */
  private static List<Crossing> freeCrossings(Plan plan, List<PlacedBearing> known, int wanted) {
    if (known.isEmpty() && wanted < FEWEST) {
      return grid(plan, linesAlong(plan.sizeX()), linesAlong(plan.sizeY()));
    }
    List<Crossing> free = gridFor(plan, Math.max(FEWEST, known.size() + wanted));
    known.forEach(bearing -> removeNearest(free, bearing.position()));
    while (free.size() > wanted) {
      removeNearest(free, Point.CENTRE);
    }
    return free;
  }

  private static int linesAlong(double size) {
    return 1 + (int) Math.max(1, Math.round(size / BAY));
  }

  private static void removeNearest(List<Crossing> crossings, Point point) {
    crossings.remove(
        Collections.min(
            crossings,
            Comparator.comparingDouble(
                each -> Math.hypot(each.position.x() - point.x(), each.position.y() - point.y()))));
  }

  /** The grid of at least so many crossings that has the squarest bays and the fewest to spare. */
  private static List<Crossing> gridFor(Plan plan, int count) {
    int bestRows = 2;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int rows = 2; 2 * rows <= count + 1; rows++) {
      int columns = (count + rows - 1) / rows;
      double aspect = plan.sizeX() / (columns - 1) / (plan.sizeY() / (rows - 1));
      double cost = Math.abs(Math.log(aspect)) + EMPTY_CROSSING_COST * (rows * columns - count);
      if (cost < leastCost) {
        leastCost = cost;
        bestRows = rows;
      }
    }
    return grid(plan, (count + bestRows - 1) / bestRows, bestRows);
  }

  private static List<Crossing> grid(Plan plan, int columns, int rows) {
    List<Crossing> grid = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        grid.add(
            new Crossing(
                letters(row) + "-" + (column + 1),
                new Point(
                    plan.sizeX() * ((double) column / (columns - 1) - 0.5),
                    plan.sizeY() * ((double) row / (rows - 1) - 0.5))));
      }
    }
    return grid;
  }

  /** A to Z, then AA, AB and so on. */
  private static String letters(int row) {
    return (row < LETTERS ? "" : letters(row / LETTERS - 1)) + (char) ('A' + row % LETTERS);
  }
}
