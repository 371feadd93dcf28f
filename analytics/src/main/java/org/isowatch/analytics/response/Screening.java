package org.isowatch.analytics.response;

import java.util.List;
import java.util.function.LongPredicate;
import org.isowatch.core.waveform.Trace;

/**
 * From traces to rows that can be believed, the same on both paths. A passing fault is mended, and
 * a channel with a lasting one becomes NaN.
 */
final class Screening {
  private final Faults faults;
  private final ChannelAligner aligner;
  private final LongPredicate strongAt;
  private final ChannelScreen channels;
  private final Amplitudes amplitudes;
  private final Jumps jumps;
  private final Steps steps;
  private final Knocks knocks;

  /**
   * Hands its rows to the sink.
   *
   * @param strongAt whether the rows so far show strong shaking at a time
   */
  Screening(Station station, LongPredicate strongAt, RowSink sink) {
    this.faults = new Faults(station);
    this.aligner = new ChannelAligner(station.channels(), faults);
    this.strongAt = strongAt;
    this.channels = new ChannelScreen(station, faults, aligner);
    this.amplitudes = new Amplitudes(station, faults, aligner);
    this.knocks = new Knocks(station, faults, aligner::rate, sink);
    this.steps = new Steps(station, faults, aligner::rate, knocks);
    this.jumps = new Jumps(station, faults, aligner, strongAt, this::afterJumps);
  }

  void accept(List<Trace> traces) {
    traces.forEach(aligner::add);
    aligner.drain(jumps);
  }

  private void afterJumps(long time, double[] row) {
    boolean strong = strongAt.test(time);
    channels.screen(time, row, strong);
    amplitudes.screen(time, row, strong);
    steps.accept(time, row);
  }

  /** Makes every row that can be made, as no more data is expected. */
  void flush() {
    aligner.flush(jumps);
    jumps.flush();
    steps.flush();
    knocks.flush();
  }

  Faults faults() {
    return faults;
  }

  /** Rows per second; known by the time the first row is made. */
  double rate() {
    return aligner.rate();
  }

  int bridgedGaps() {
    return aligner.bridgedGaps();
  }
}
