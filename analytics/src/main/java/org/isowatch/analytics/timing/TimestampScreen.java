package org.isowatch.analytics.timing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * Lets through the traces whose times fit one timeline, and names the channels whose times do not.
 * A jump in time is believed only once data has borne it out, so one wrong stamp derails nothing.
 */
public final class TimestampScreen {
  /** A jump forwards, or back beyond all memory of repeats, is believed after this much data. */
  private static final long CONFIRMATION = Nanos.PER_SECOND;

  /**
   * One that may be a recorder catching up, or that most channels do not share, after this much.
   */
  private static final long SLOW_CONFIRMATION = 10 * Nanos.PER_SECOND;

  private static final long OLDEST_REPEAT = ChannelHistory.SECONDS * Nanos.PER_SECOND;

  private final ChannelFaults faults;
  private final Map<String, Channel> channels = new LinkedHashMap<>();
  private long newest;

  private static final class Channel {
    final int number;
    final ChannelHistory history = new ChannelHistory();
    final MistimedTraces mistimed = new MistimedTraces();

    /** Whether its last trace gave other values for times that it had sent before. */
    boolean contradicted;

    Channel(int number) {
      this.number = number;
    }
  }

  /**
   * What becomes of some traces.
   *
   * @param onNewClock if not empty, the station's clock has moved, and these start a new timeline
   */
  public record Result(List<Trace> admitted, List<Trace> onNewClock) {}

  public TimestampScreen(ChannelLayout layout, ChannelFaults faults, long start) {
    this.faults = faults;
    this.newest = start;
    layout
        .channels()
        .forEach(sensor -> channels.put(sensor.channel(), new Channel(channels.size())));
  }

  /**
   * Takes traces in order of their starts.
   *
   * @param longestGap a longer jump forwards starts a new timeline
   */
  public Result screen(List<Trace> traces, long longestGap) {
    List<Trace> admitted = new ArrayList<>();
    long before = newest;
    for (Trace trace : traces) {
      Channel channel = channels.get(trace.channel());
      if (channel != null) {
        classify(channel, trace, admitted);
      }
    }
    for (Channel channel : channels.values()) {
      if (channel.mistimed.isEmpty()) {
        continue;
      }
      long jump = channel.mistimed.start() - newest;
      if (jump > 0 && isJustAhead(channel.mistimed, jump)) {
        admitAll(channel.mistimed.takeUpTo(Long.MAX_VALUE), admitted);
      } else if (isConfirmed(channel.mistimed, jump, longestGap)) {
        List<Trace> confirmed = takeAllOnClockOf(channel.mistimed);
        if (jump <= 0 || jump > longestGap) {
          return new Result(admitted, confirmed);
        }
        admitAll(confirmed, admitted);
      } else if (jump > ChannelAligner.LONGEST_WAIT && newest > before) {
        faults.report(channel.number, SensorFault.Kind.CLOCK, newest);
      }
    }
    return new Result(admitted, List.of());
  }

  private void classify(Channel channel, Trace trace, List<Trace> admitted) {
    boolean follows = channel.history.isFollowedBy(trace);
    ChannelHistory.Match match =
        follows ? ChannelHistory.Match.UNKNOWN : channel.history.match(trace);
    boolean advances = trace.end() > channel.history.end();
    judgeContradiction(channel, trace, match == ChannelHistory.Match.DIFFERENT);
    if (trace.start() > newest + ChannelAligner.SHORTEST_WAIT) {
      channel.mistimed.add(trace, newest);
    } else if (match == ChannelHistory.Match.SAME && !advances) {
      channel.mistimed.clear();
    } else if (follows && trace.start() < newest - ChannelAligner.LONGEST_WAIT) {
      boolean wrongClock =
          trace.flags().timeTagQuestionable() || trace.start() < newest - OLDEST_REPEAT;
      faults.report(
          channel.number, wrongClock ? SensorFault.Kind.CLOCK : SensorFault.Kind.DELAYED, newest);
      channel.mistimed.add(trace, newest);
    } else if (!advances
        && (match == ChannelHistory.Match.DIFFERENT
            || trace.start() < newest - ChannelAligner.LONGEST_WAIT)) {
      channel.mistimed.add(trace, newest);
    } else {
      admit(channel, trace, admitted);
      if (advances) {
        dropMistimed(channel, admitted);
      }
    }
  }

  /** If the next trace goes on from the old end, data was sent twice; if not, the clock jumped. */
  private void judgeContradiction(Channel channel, Trace trace, boolean contradicts) {
    if (channel.contradicted) {
      boolean goesOn =
          Math.abs(Nanos.toSeconds(trace.start() - channel.history.end())) * trace.rate() < 1.5;
      faults.report(
          channel.number, goesOn ? SensorFault.Kind.OVERLAP : SensorFault.Kind.CLOCK, newest);
    }
    if (contradicts) {
      faults.markUnreliableAt(newest);
    }
    channel.contradicted = contradicts;
  }

  /** The channel's old clock still runs: what it has not caught up with was wrongly stamped. */
  private void dropMistimed(Channel channel, List<Trace> admitted) {
    if (channel.mistimed.isEmpty()) {
      return;
    }
    long start = channel.mistimed.start();
    if (start >= channel.history.end() - ChannelAligner.SHORTEST_WAIT) {
      admitAll(channel.mistimed.takeUpTo(newest + ChannelAligner.SHORTEST_WAIT), admitted);
    }
    if (!channel.mistimed.isEmpty() && (start > newest || start < newest - OLDEST_REPEAT)) {
      faults.report(channel.number, SensorFault.Kind.CLOCK, newest);
    }
    channel.mistimed.clear();
  }

  /** After a short gap, or from a recorder with less delay than those heard so far. */
  private static boolean isJustAhead(MistimedTraces mistimed, long jump) {
    return jump <= ChannelAligner.LONGEST_WAIT && mistimed.length() >= CONFIRMATION;
  }

  private boolean isConfirmed(MistimedTraces mistimed, long jump, long longestGap) {
    boolean isGap = jump > 0 && jump <= longestGap;
    if (mistimed.length() < CONFIRMATION || (!isGap && mistimed.count() < 2)) {
      return false;
    }
    int majority = 0;
    for (Channel channel : channels.values()) {
      if (channel.mistimed.sharesClockWith(mistimed)) {
        majority++;
      } else if (channel.history.end() > newest - ChannelAligner.LONGEST_WAIT) {
        majority--;
      }
    }
    if (mistimed.length() >= SLOW_CONFIRMATION) {
      return majority > 0 || mistimed.isAlone(newest);
    }
    return majority > 0 && (jump > 0 || jump < -OLDEST_REPEAT);
  }

  private List<Trace> takeAllOnClockOf(MistimedTraces mistimed) {
    List<MistimedTraces> sameClock =
        channels.values().stream()
            .map(channel -> channel.mistimed)
            .filter(other -> other.sharesClockWith(mistimed))
            .toList();
    return sameClock.stream()
        .flatMap(other -> other.takeUpTo(Long.MAX_VALUE).stream())
        .sorted(Comparator.comparingLong(Trace::start))
        .toList();
  }

  private void admitAll(List<Trace> traces, List<Trace> admitted) {
    traces.forEach(trace -> admit(requireNonNull(channels.get(trace.channel())), trace, admitted));
  }

  private void admit(Channel channel, Trace trace, List<Trace> admitted) {
    admitted.add(trace);
    channel.history.add(trace);
    newest = Math.max(newest, trace.timeOf(trace.length() - 1L));
  }
}
