package org.isowatch.analytics.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.Trigger;
import org.isowatch.analytics.spectra.Oscillators;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.analytics.spectra.Welch;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.waveform.Nanos;

/**
 * The running spectra of an event's horizontal channels. Samples wait, and one channel at a time
 * takes all of its own: its oscillators then stay in the processor's cache, and the pre-event
 * memory is worked off after the trigger, when every building of a city has one. The work is put
 * off while alerts are late.
 */
public final class LiveSpectra {
  private static final double DAMPING = 0.05;
  private static final double[] PERIODS = Periods.standard();
  private static final int ROWS_BETWEEN_TURNS = 20;

  /** Seconds of samples that may wait while the monitor is behind. */
  private static final double LONGEST_WAIT = 30;

  /** Seconds of them that a turn makes up for. */
  private static final double LONGEST_TURN = 0.5;

  private final ChannelLayout layout;
  private final double rate;
  private final BooleanSupplier behind;
  private final List<Channel> channels = new ArrayList<>();
  private int rowsToNextTurn;
  private int turn;

  /** Asks whether the work should be put off. */
  public LiveSpectra(ChannelLayout layout, double rate, BooleanSupplier behind) {
    this.behind = behind;
    this.layout = layout;
    this.rate = rate;
    this.rowsToNextTurn = (int) (Nanos.toSeconds(Trigger.PRE_EVENT) * rate) + ROWS_BETWEEN_TURNS;
    IntStream.of(layout.horizontal()).forEach(column -> channels.add(new Channel(column)));
  }

  /** Takes a row without offsets. */
  void accept(double[] row) {
    for (int index = 0; index < channels.size(); index++) {
      channels.get(index).add(row);
    }
    if (--rowsToNextTurn <= 0 && !channels.isEmpty()) {
      Channel next = channels.get(turn);
      if (next.count > LONGEST_WAIT * rate || !behind.getAsBoolean()) {
        next.work((int) (LONGEST_TURN * rate) + channels.size() * ROWS_BETWEEN_TURNS);
      }
      turn = (turn + 1) % channels.size();
      rowsToNextTurn = ROWS_BETWEEN_TURNS;
    }
  }

  List<RunningSpectra.Channel> now() {
    return channels.stream().map(Channel::now).toList();
  }

  private final class Channel {
    private final int column;
    private final Oscillators oscillators = new Oscillators(PERIODS, DAMPING, rate);
    private final Welch density = new Welch(rate);
    private float[] waiting = new float[2 * rowsToNextTurn];
    private int count;

    Channel(int column) {
      this.column = column;
    }

    void add(double[] row) {
      if (count == waiting.length) {
        waiting = Arrays.copyOf(waiting, 2 * count);
      }
      waiting[count++] = Double.isNaN(row[column]) ? 0 : (float) row[column];
    }

    void work(int most) {
      int taken = Math.min(most, count);
      for (int index = 0; index < taken; index++) {
        oscillators.accept(waiting[index]);
        density.accept(waiting[index]);
      }
      count -= taken;
      System.arraycopy(waiting, taken, waiting, 0, count);
    }

    RunningSpectra.Channel now() {
      work(count);
      Sensor sensor = layout.channels().get(column);
      return new RunningSpectra.Channel(
          sensor.channel(), sensor.level(), oscillators.spectrum(), density.density());
    }
  }
}
