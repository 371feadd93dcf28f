package org.isowatch.analytics.health;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * How the horizontal accelerometers' offsets have moved over an event. What several levels share is
 * a tilt of the building; what is left is a fault of the channel.
 *
 * @param tilt null if the levels share none
 * @param steps by channel, m/s², for those whose own change is beyond doubt
 * @param largest of any channel, m/s²; NaN if none is known
 */
public record OffsetChanges(@Nullable Tilt tilt, Map<Integer, Double> steps, double largest) {
  /** Smaller changes, m/s², are the displacement filter's own business. */
  private static final double LEAST_STEP = 0.0015 * Unit.GRAVITY;

  private static final double LEAST_TILT = 0.0005 * Unit.GRAVITY;

  /** Channels share a tilt if none departs from it by more than this share of it. */
  private static final double AGREEMENT = 0.3;

  /** An offset is measured over so many last seconds of a record. */
  private static final double TAIL = 12;

  /** Over that time it must add this many times the scatter to the velocity. */
  private static final double CLEARLY = 6;

  /** One channel's change, and how large it must be to count; m/s². */
  public record Change(double size, double doubt) {}

  /** From the end of a record's rows without offsets, and each channel's noise before them. */
  public static OffsetChanges in(
      ChannelLayout layout, List<double[]> rows, double rate, double[] noise) {
    int length = (int) (TAIL * rate);
    return of(
        layout,
        channel -> {
          // A triggered recorder may stop before the others.
          int end = rows.size();
          while (end > 0 && Double.isNaN(rows.get(end - 1)[channel])) {
            end--;
          }
          return end < length
              ? new Change(Double.NaN, 0)
              : slopeOfVelocity(rows.subList(end - length, end), channel, rate, noise[channel]);
        });
  }

  /** Tapered, so that what still swings adds little. */
  private static Change slopeOfVelocity(
      List<double[]> tail, int channel, double rate, double noise) {
    double velocity = 0;
    double weights = 0;
    double sum = 0;
    double squares = 0;
    double moment = 0;
    double inertia = 0;
    for (int index = 0; index < tail.size(); index++) {
      double time = (index + 0.5 - tail.size() / 2.0) / rate;
      double weight = Math.pow(Math.cos(Math.PI * time / TAIL), 2);
      velocity += tail.get(index)[channel] / rate;
      weights += weight;
      sum += weight * velocity;
      squares += weight * velocity * velocity;
      moment += weight * velocity * time;
      inertia += weight * time * time;
    }
    double slope = moment / inertia;
    double scatter =
        Math.sqrt(Math.max(0, (squares - slope * moment) / weights - Math.pow(sum / weights, 2)));
    return new Change(slope, Math.max(noise, CLEARLY * scatter / TAIL));
  }

  /** From each channel's change; NaN for one that is not known. */
  public static OffsetChanges of(ChannelLayout layout, IntFunction<Change> changeOf) {
    Map<Integer, Change> changes = new TreeMap<>();
    IntStream.of(layout.horizontal())
        .forEach(channel -> changes.put(channel, changeOf.apply(channel)));
    changes.values().removeIf(change -> Double.isNaN(change.size));
    Optional<Shared> shared =
        groups(layout, changes.keySet())
            .map(group -> Shared.fittedTo(layout, group, changes))
            .filter(Shared::holds)
            .findFirst();
    Map<Integer, Double> steps = new TreeMap<>();
    changes.forEach(
        (channel, change) -> {
          boolean tilted = shared.isPresent() && shared.get().channels.contains(channel);
          if (!tilted && Math.abs(change.size) > Math.max(LEAST_STEP, change.doubt)) {
            steps.put(channel, change.size);
          }
        });
    return new OffsetChanges(
        shared.map(Shared::tilt).orElse(null),
        steps,
        changes.values().stream()
            .mapToDouble(change -> Math.abs(change.size))
            .max()
            .orElse(Double.NaN));
  }

  /** What may tilt as one: the building, what stands on a layer, or either but for one channel. */
  private static Stream<List<Integer>> groups(ChannelLayout layout, Set<Integer> known) {
    Building building = layout.building();
    List<List<Integer>> whole =
        IntStream.concat(
                IntStream.of(0),
                building.isolation().stream().mapToInt(layer -> building.indexOf(layer.above())))
            .mapToObj(
                lowest ->
                    known.stream().filter(channel -> layout.levelOf(channel) >= lowest).toList())
            .toList();
    Stream<List<Integer>> butOne =
        whole.stream()
            .flatMap(
                group ->
                    group.stream()
                        .map(
                            odd ->
                                group.stream().filter(channel -> !channel.equals(odd)).toList()));
    return Stream.concat(whole.stream(), butOne);
  }

  /** The gravity, m/s² along x and y, that some channels have come to feel. */
  private record Shared(
      ChannelLayout layout, List<Integer> channels, Map<Integer, Change> changes, Point felt) {
    /** By least squares, which a little damping keeps at zero along a direction that none sees. */
    static Shared fittedTo(
        ChannelLayout layout, List<Integer> channels, Map<Integer, Change> changes) {
      double xx = 1e-3;
      double yy = 1e-3;
      double xy = 0;
      double x = 0;
      double y = 0;
      for (int channel : channels) {
        Point along = layout.directionOf(channel);
        double size = requireNonNull(changes.get(channel)).size;
        xx += along.x() * along.x();
        yy += along.y() * along.y();
        xy += along.x() * along.y();
        x += along.x() * size;
        y += along.y() * size;
      }
      double determinant = xx * yy - xy * xy;
      return new Shared(
          layout,
          channels,
          changes,
          new Point((x * yy - y * xy) / determinant, (y * xx - x * xy) / determinant));
    }

    /** All must agree with it, and two levels must show it beyond doubt. */
    boolean holds() {
      return levelsShowing().count() >= 2
          && channels.stream()
              .allMatch(
                  channel ->
                      Math.abs(changeOf(channel).size - felt.dot(layout.directionOf(channel)))
                          <= AGREEMENT * felt.length() + changeOf(channel).doubt);
    }

    private IntStream levelsShowing() {
      double least = Math.max(LEAST_TILT, felt.length() / 2);
      return channels.stream()
          .filter(
              channel ->
                  Math.abs(changeOf(channel).size) > Math.max(least, changeOf(channel).doubt))
          .mapToInt(layout::levelOf)
          .distinct();
    }

    private Change changeOf(int channel) {
      return requireNonNull(changes.get(channel));
    }

    /** A sensor reads less as its positive end sinks. */
    Tilt tilt() {
      Building building = layout.building();
      int lowest = levelsShowing().min().orElseThrow();
      return new Tilt(
          building.levels().get(lowest).id(),
          felt.length() / Unit.GRAVITY,
          building.plan().azimuthOf(new Point(-felt.x(), -felt.y())));
    }
  }
}
