package org.isowatch.analytics.health;

import java.util.List;
import java.util.function.LongPredicate;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.RowSink;
import org.isowatch.analytics.timing.ChannelAligner;
import org.isowatch.analytics.timing.ClockScreen;
import org.isowatch.core.waveform.Trace;

/**
 * From traces to rows that can be believed, the same on both paths. A passing fault is mended, and
 * a channel with a lasting one becomes NaN.
 */
public final class Screening {
  private final ChannelFaults faults;
  private final ChannelAligner aligner;
  private final ClockScreen clocks;
  private final LongPredicate strongAt;
  private final ChannelScreen channels;
  private final AmplitudeScreen amplitudes;
  private final JumpScreen jumps;
  private final OffsetStepScreen steps;
  private final DisturbanceScreen knocks;

  /**
   * Hands its rows to the sink.
   *
   * @param strongAt whether the rows so far show strong shaking at a time
   */
  public Screening(ChannelLayout layout, LongPredicate strongAt, RowSink sink) {
    this.faults = new ChannelFaults(layout);
    this.aligner = new ChannelAligner(layout.channels(), faults);
    this.clocks = new ClockScreen(layout, faults);
    this.strongAt = strongAt;
    this.channels = new ChannelScreen(layout, faults, aligner);
    this.amplitudes = new AmplitudeScreen(layout, faults, aligner);
    this.knocks = new DisturbanceScreen(layout, faults, aligner::rate, sink);
    this.steps = new OffsetStepScreen(layout, faults, aligner::rate, knocks);
    this.jumps = new JumpScreen(layout, faults, aligner, strongAt, this::afterJumps);
  }

  public void accept(List<Trace> traces) {
    traces.forEach(clocks::add);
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
  public void flush() {
    aligner.flush(jumps);
    jumps.flush();
    steps.flush();
    knocks.flush();
  }

  /** Rows come with every clock's channels, and must pass this before channels are compared. */
  public ClockScreen clocks() {
    return clocks;
  }

  public ChannelFaults faults() {
    return faults;
  }

  /** Rows per second; known by the time the first row is made. */
  public double rate() {
    return aligner.rate();
  }

  public int bridgedGaps() {
    return aligner.bridgedGaps();
  }
}
