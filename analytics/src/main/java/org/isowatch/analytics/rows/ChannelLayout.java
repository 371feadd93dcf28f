package org.isowatch.analytics.rows;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;

/** The channels that the response is worked out from, numbered as the columns of a row. */
public final class ChannelLayout {
  private static final double PARALLEL = Math.cos(Math.toRadians(10));

  private final Building building;
  private final List<Sensor> channels;
  private final int[] levels;
  private final int[] horizontal;
  private final int[] layersBelow;

  /** For a building whose sensors are all in service. */
  public ChannelLayout(Building building) {
    this.building = building;
    this.channels =
        building.sensors().stream()
            .filter(sensor -> sensor.kind() != Sensor.Kind.TEMPERATURE)
            .toList();
    this.levels = channels.stream().mapToInt(sensor -> building.indexOf(sensor.level())).toArray();
    this.layersBelow = new int[building.levels().size()];
    for (int level = 1; level < layersBelow.length; level++) {
      layersBelow[level] =
          layersBelow[level - 1] + (building.layerUnder(level).isPresent() ? 1 : 0);
    }
    this.horizontal =
        IntStream.range(0, channels.size())
            .filter(channel -> channels.get(channel).isHorizontalAccelerometer())
            .toArray();
  }

  public Building building() {
    return building;
  }

  /** The file's, s, or else 0.075·H^0.75 for the height of the storeys. */
  public double fixedBasePeriod() {
    List<Level> all = building.levels();
    double height =
        IntStream.range(1, all.size())
            .filter(level -> areJoined(level - 1, level))
            .mapToDouble(level -> all.get(level).elevation() - all.get(level - 1).elevation())
            .sum();
    return Objects.requireNonNullElse(
        building.superstructure().fixedBasePeriod(), 0.075 * Math.pow(height, 0.75));
  }

  public List<Sensor> channels() {
    return channels;
  }

  public boolean has(String channel) {
    return channels.stream().anyMatch(sensor -> sensor.channel().equals(channel));
  }

  public boolean isAccelerometer(int channel) {
    return channels.get(channel).kind() == Sensor.Kind.ACCELERATION;
  }

  /** 1 for two horizontal channels that point the same way, −1 for opposite ways, and else 0. */
  public int parallelism(int one, int other) {
    Double first = channels.get(one).azimuth();
    Double second = channels.get(other).azimuth();
    double cosine = first == null || second == null ? 0 : Math.cos(Math.toRadians(first - second));
    return Math.abs(cosine) < PARALLEL ? 0 : (int) Math.signum(cosine);
  }

  /** On the plan, m, between the lines along which two parallel channels measure. */
  public double distanceBetweenLines(int one, int other) {
    Point along = directionOf(one);
    Point across = new Point(-along.y(), along.x());
    return Math.abs(
        channels.get(one).position().dot(across) - channels.get(other).position().dot(across));
  }

  /** In plan axes, of a horizontal channel. */
  public Point directionOf(int channel) {
    return building.plan().direction(requireNonNull(channels.get(channel).azimuth()));
  }

  /** The widest among some channels, as a share; zero for none. */
  public double gainTolerance(int[] some) {
    return IntStream.of(some)
        .mapToDouble(channel -> channels.get(channel).tolerances().gain())
        .max()
        .orElse(0);
  }

  public int levelOf(int channel) {
    return levels[channel];
  }

  /** The columns of the horizontal accelerometers. */
  public int[] horizontal() {
    return horizontal;
  }

  /** The columns of the vertical accelerometers. */
  public int[] vertical() {
    return IntStream.range(0, channels.size())
        .filter(channel -> channels.get(channel).isVerticalAccelerometer())
        .toArray();
  }

  /** Orders channels from the bottom, and by column on one level. */
  public boolean precedes(int one, int other) {
    return levels[one] == levels[other] ? one < other : levels[one] < levels[other];
  }

  public IntStream horizontalOn(int level) {
    return IntStream.of(horizontal).filter(channel -> levels[channel] == level);
  }

  /** The levels that have one, from the bottom. */
  public int[] instrumentedLevels() {
    return IntStream.of(horizontal).map(this::levelOf).distinct().sorted().toArray();
  }

  /** Whether no isolation layer lies between two levels. */
  public boolean areJoined(int one, int other) {
    return layersBelow[one] == layersBelow[other];
  }

  public static double[] minus(double[] row, double[] offsets) {
    double[] centred = new double[row.length];
    for (int channel = 0; channel < row.length; channel++) {
      centred[channel] = row[channel] - offsets[channel];
    }
    return centred;
  }
}
