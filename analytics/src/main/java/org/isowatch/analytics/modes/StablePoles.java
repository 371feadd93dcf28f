package org.isowatch.analytics.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.core.ageing.Mode;

/** Picks the poles that stay put as a model's order grows. The others only fit noise. */
final class StablePoles {
  /** Two poles are one if they agree this well in frequency and in shape. */
  private static final double FREQUENCY_TOLERANCE = 0.01;

  private static final double LEAST_MAC = 0.9;

  /** A pole must be in this share of the models. */
  private static final double LEAST_SHARE = 0.5;

  /** A tone's damping is zero, give or take. */
  private static final double LEAST_DAMPING = -0.002;

  private static final double MOST_DAMPING = 0.2;

  private StablePoles() {}

  /** The most stable first. */
  static List<Mode> in(List<List<Mode>> models) {
    List<List<Mode>> left = new ArrayList<>();
    for (List<Mode> model : models) {
      List<Mode> poles = new ArrayList<>(model);
      poles.removeIf(pole -> !(pole.damping() > LEAST_DAMPING && pole.damping() < MOST_DAMPING));
      left.add(poles);
    }
    List<Mode> stable = new ArrayList<>();
    while (true) {
      List<Mode> largest =
          left.stream()
              .flatMap(List::stream)
              .map(pole -> clusterOf(pole, left))
              .max(Comparator.comparingInt(List::size))
              .orElse(List.of());
      if (largest.size() < Math.max(3, LEAST_SHARE * models.size())) {
        return stable;
      }
      stable.add(middleOf(largest));
      left.forEach(poles -> poles.removeAll(largest));
    }
  }

  /** Of each model, the pole nearest to this one, if it is near enough. */
  private static List<Mode> clusterOf(Mode pole, List<List<Mode>> models) {
    List<Mode> cluster = new ArrayList<>();
    for (List<Mode> poles : models) {
      Mode nearest = null;
      double least = Math.max(FREQUENCY_TOLERANCE, pole.damping() / 4) * pole.frequency();
      for (Mode other : poles) {
        double distance = Math.abs(other.frequency() - pole.frequency());
        if (distance < least && Mode.likeness(pole.shape(), other.shape()) > LEAST_MAC) {
          nearest = other;
          least = distance;
        }
      }
      if (nearest != null) {
        cluster.add(nearest);
      }
    }
    return cluster;
  }

  /** Of the lowest orders that have the pole, as higher ones may split it in two. */
  private static Mode middleOf(List<Mode> cluster) {
    List<Mode> poles = cluster.subList(0, 3);
    Mode middle =
        poles.stream().sorted(Comparator.comparingDouble(Mode::frequency)).toList().get(1);
    double damping = StatUtils.percentile(poles.stream().mapToDouble(Mode::damping).toArray(), 50);
    return new Mode(middle.frequency(), damping, middle.shape());
  }
}
