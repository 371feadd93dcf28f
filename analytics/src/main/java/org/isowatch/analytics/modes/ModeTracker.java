package org.isowatch.analytics.modes;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.ageing.ModeTrack;

/** Follows modes from one survey to the next, by frequency and shape. */
public final class ModeTracker {
  /** A mode may move this far and still be itself, as damage or frost must not make a new one. */
  private static final double WIDEST_SHIFT = 0.3;

  /** The modal assurance criterion that two shapes of one mode reach. */
  private static final double LEAST_MAC = 0.8;

  /** A track moves towards each sighting by this share. */
  private static final double FOLLOWING = 0.2;

  /** A mode is confirmed after so many sightings; one not seen again so soon is forgotten. */
  private static final int CONFIRMING_SIGHTINGS = 3;

  private static final Duration FORGOTTEN = Duration.ofHours(12);
  private static final int MOST_MODES = 16;

  /** The tracks after a survey, and what it measured of those that are confirmed. */
  public record Step(List<ModeTrack> tracks, List<Measurement> measurements) {}

  private record Pair(int track, int mode, double distance) {}

  private ModeTracker() {}

  /** A survey that is no newer than the tracks changes nothing. */
  public static Step follow(List<ModeTrack> before, ModalSurvey survey, Instant time) {
    if (before.stream().anyMatch(track -> !track.lastSeen().isBefore(time))) {
      return new Step(before, List.of());
    }
    List<ModeTrack> tracks = new ArrayList<>(before);
    List<Measurement> measurements = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Pair pair : pairs(before, survey)) {
      if (!taken.get(pair.mode) && !tracks.get(pair.track).lastSeen().equals(time)) {
        taken.set(pair.mode);
        Mode mode = survey.modes().get(pair.mode);
        ModeTrack track = before.get(pair.track);
        long named = tracks.stream().filter(each -> each.name() != null).count();
        int sightings = track.sightings() + 1;
        boolean confirmed = sightings >= CONFIRMING_SIGHTINGS && named < MOST_MODES;
        String name = track.name() == null && confirmed ? "f" + (named + 1) : track.name();
        double frequency = track.frequency() + FOLLOWING * (mode.frequency() - track.frequency());
        Map<String, Double> shape = blend(track.shape(), survey.channels(), mode.shape());
        tracks.set(pair.track, new ModeTrack(name, frequency, shape, sightings, time));
        if (name != null) {
          measurements.add(
              new Measurement(Measurement.Kind.FREQUENCY, name, time, mode.frequency()));
          measurements.add(new Measurement(Measurement.Kind.DAMPING, name, time, mode.damping()));
        }
      }
    }
    tracks.removeIf(
        track -> track.name() == null && track.lastSeen().plus(FORGOTTEN).isBefore(time));
    for (int index = 0; index < survey.modes().size(); index++) {
      if (!taken.get(index)) {
        Mode mode = survey.modes().get(index);
        Map<String, Double> shape = blend(Map.of(), survey.channels(), mode.shape());
        tracks.add(new ModeTrack(null, mode.frequency(), shape, 1, time));
      }
    }
    return new Step(tracks, measurements);
  }

  /** Named tracks choose first, the nearest pair first; new ones are named from the lowest up. */
  private static List<Pair> pairs(List<ModeTrack> tracks, ModalSurvey survey) {
    List<Pair> pairs = new ArrayList<>();
    for (int track = 0; track < tracks.size(); track++) {
      for (int mode = 0; mode < survey.modes().size(); mode++) {
        Mode seen = survey.modes().get(mode);
        double shift = Math.abs(Math.log(seen.frequency() / tracks.get(track).frequency()));
        double mac = mac(tracks.get(track).shape(), survey.channels(), seen.shape());
        if (shift < WIDEST_SHIFT && mac > LEAST_MAC) {
          double distance = tracks.get(track).name() == null ? 1 + mode + shift : shift + 1 - mac;
          pairs.add(new Pair(track, mode, distance));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    return pairs;
  }

  /** Over the channels that both have. */
  private static double mac(Map<String, Double> known, List<String> channels, double[] shape) {
    int[] common =
        IntStream.range(0, shape.length)
            .filter(index -> known.containsKey(channels.get(index)))
            .toArray();
    return Mode.likeness(
        IntStream.of(common)
            .mapToDouble(index -> known.getOrDefault(channels.get(index), 0.0))
            .toArray(),
        IntStream.of(common).mapToDouble(index -> shape[index]).toArray());
  }

  /** A shape has no scale or sign of its own, so the new one is first fitted to the old. */
  private static Map<String, Double> blend(
      Map<String, Double> known, List<String> channels, double[] shape) {
    double product = 0;
    double squares = 0;
    for (int index = 0; index < shape.length; index++) {
      if (known.containsKey(channels.get(index))) {
        product += known.getOrDefault(channels.get(index), 0.0) * shape[index];
        squares += shape[index] * shape[index];
      }
    }
    Map<String, Double> blended = new LinkedHashMap<>(known);
    for (int index = 0; index < shape.length; index++) {
      blended.merge(
          channels.get(index),
          shape[index] * (squares > 0 ? product / squares : 1),
          (old, fresh) -> old + FOLLOWING * (fresh - old));
    }
    return blended;
  }
}
