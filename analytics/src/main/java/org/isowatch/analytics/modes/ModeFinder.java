package org.isowatch.analytics.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/** Finds a building's modes in its ambient vibration, with nothing to choose by hand. */
public final class ModeFinder {
  private static final double SHORTEST_RECORD = 60;

  /** Each band reaches a quarter as high as the one before, down to so many bins. */
  private static final int NARROWING = 4;

  private static final int FEWEST_BINS = 64;

  /** A band's poles count up to this share of its top, where aliasing and its edge begin. */
  private static final double USABLE = 0.8;

  /** A record must hold so many cycles of a mode. */
  private static final double FEWEST_CYCLES = 100;

  private ModeFinder() {}

  /**
   * Takes accelerations that all have one unit, which does not matter.
   *
   * @throws InputException if the record is under a minute long
   */
  public static ModalSurvey in(Recording recording) {
    double seconds = Nanos.toSeconds(recording.end() - recording.start());
    if (seconds < SHORTEST_RECORD) {
      throw new InputException(
          "the record is %s s long. Modes need at least a minute of ambient vibration, and best an hour."
              .formatted(Decimals.format(seconds, 3)));
    }
    recording.traces().forEach(Trace::requireAccelerogramRate);
    List<String> notes = new ArrayList<>();
    AmbientRecord record = AmbientRecord.of(recording, notes::add);
    List<Mode> modes = new ArrayList<>();
    List<Mode> tones = new ArrayList<>();
    if (!record.channels().isEmpty()) {
      SpectralPeaks peaks = new SpectralPeaks(record, new CrossSpectra(record));
      for (Mode pole : stablePoles(peaks.spectra(), FEWEST_CYCLES / seconds)) {
        if (Stream.concat(modes.stream(), tones.stream()).noneMatch(known -> isSame(known, pole))
            && peaks.confirm(pole)) {
          if (peaks.isTone(pole)) {
            tones.add(pole);
          } else if (pole.damping() > 0) {
            modes.add(pole);
          }
        }
      }
      if (modes.isEmpty()) {
        notes.add(
            "No mode stands out from the sensors' noise. Ambient vibration needs quieter sensors, or a longer record.");
      }
    }
    modes.sort(Comparator.comparingDouble(Mode::frequency));
    double[] hertz = tones.stream().mapToDouble(Mode::frequency).sorted().toArray();
    return new ModalSurvey(record.channels(), seconds, recording.simulated(), modes, hertz, notes);
  }

  /**
   * One channel's traces in a fraction of the memory, and as good for {@link #in}; none if it is
   * unusable.
   */
  public static List<Trace> condense(List<Trace> traces) {
    Recording recording = Recording.measured(traces);
    AmbientRecord record = AmbientRecord.of(recording, note -> {});
    long start = recording.start();
    return record.channels().stream()
        .map(channel -> new Trace(channel, start, record.rate(), record.samples()[0], null))
        .toList();
  }

  /** From the narrowest band up, as it sees a mode on the border more sharply. */
  private static List<Mode> stablePoles(CrossSpectra spectra, double lowest) {
    List<Mode> poles = new ArrayList<>();
    for (int bins = spectra.bins(); bins >= FEWEST_BINS; bins /= NARROWING) {
      double top = USABLE * bins * spectra.resolution;
      double bottom =
          bins / NARROWING < FEWEST_BINS ? lowest : Math.max(lowest, USABLE * top / NARROWING);
      poles.addAll(
          0,
          StablePoles.in(new Subspace(spectra, bins).poles()).stream()
              .filter(pole -> pole.frequency() > bottom && pole.frequency() < top)
              .toList());
    }
    return poles;
  }

  /** Poles of one shape within each other's peak are one mode, split by noise. */
  private static boolean isSame(Mode known, Mode pole) {
    double width = Math.max(0.01, 2 * Math.max(known.damping(), pole.damping()));
    return Math.abs(known.frequency() / pole.frequency() - 1) < width
        && Mode.likeness(known.shape(), pole.shape()) > 0.8;
  }
}
