package org.isowatch.analytics.response;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * Lets through the traces whose times fit one timeline, and names the channels whose times do not.
 * A jump in time is believed only once data has borne it out, so one wrong stamp derails nothing.
 */
final class TimeGate {
  /** A jump forwards, or back beyond all memory of repeats, is believed after this much data. */
  private static final long PROOF = Nanos.PER_SECOND;

  /**
   * One that may be a recorder catching up, or that most channels do not share, after this much.
   */
  private static final long SLOW_PROOF = 10 * Nanos.PER_SECOND;

  private static final long OLDEST_REPEAT = ChannelPast.SECONDS * Nanos.PER_SECOND;

  private final Faults faults;
  private final Map<String, Channel> channels = new LinkedHashMap<>();
  private long newest;

  private static final class Channel {
    final int number;
    final ChannelPast past = new ChannelPast();
    final Strays strays = new Strays();

    /** Whether its last trace gave other values for times that it had sent before. */
    boolean contradicted;

    Channel(int number) {
      this.number = number;
    }
  }

  /**
   * What becomes of some traces.
   *
   * @param elsewhere if not empty, the station's clock has moved, and these start a new timeline
   */
  record Passage(List<Trace> admitted, List<Trace> elsewhere) {}

  TimeGate(Station station, Faults faults, long start) {
    this.faults = faults;
    this.newest = start;
    station
        .channels()
        .forEach(sensor -> channels.put(sensor.channel(), new Channel(channels.size())));
  }

  /**
   * Takes traces in order of their starts.
   *
   * @param longestGap a longer jump forwards starts a new timeline
   */
  Passage pass(List<Trace> traces, long longestGap) {
    List<Trace> admitted = new ArrayList<>();
    long before = newest;
    for (Trace trace : traces) {
      Channel channel = channels.get(trace.channel());
      if (channel != null) {
        sort(channel, trace, admitted);
      }
    }
    for (Channel channel : channels.values()) {
      if (channel.strays.isEmpty()) {
        continue;
      }
      long jump = channel.strays.start() - newest;
      if (jump > 0 && isJustAhead(channel.strays, jump)) {
        admitAll(channel.strays.takeUpTo(Long.MAX_VALUE), admitted);
      } else if (isBelieved(channel.strays, jump, longestGap)) {
        List<Trace> proven = takeAllBeside(channel.strays);
        if (jump <= 0 || jump > longestGap) {
          return new Passage(admitted, proven);
        }
        admitAll(proven, admitted);
      } else if (jump > ChannelAligner.LONGEST_WAIT && newest > before) {
        faults.report(channel.number, SensorFault.Kind.CLOCK, newest);
      }
    }
    return new Passage(admitted, List.of());
  }

  private void sort(Channel channel, Trace trace, List<Trace> admitted) {
    boolean follows = channel.past.isFollowedBy(trace);
    ChannelPast.Match match = follows ? ChannelPast.Match.UNKNOWN : channel.past.match(trace);
    boolean advances = trace.end() > channel.past.end();
    judgeContradiction(channel, trace, match == ChannelPast.Match.DIFFERENT);
    if (trace.start() > newest + ChannelAligner.PATIENCE) {
      channel.strays.add(trace, newest);
    } else if (match == ChannelPast.Match.SAME && !advances) {
      channel.strays.clear();
    } else if (follows && trace.start() < newest - ChannelAligner.LONGEST_WAIT) {
      boolean farOff = trace.start() < newest - OLDEST_REPEAT;
      faults.report(
          channel.number, farOff ? SensorFault.Kind.CLOCK : SensorFault.Kind.DELAYED, newest);
      channel.strays.add(trace, newest);
    } else if (!advances
        && (match == ChannelPast.Match.DIFFERENT
            || trace.start() < newest - ChannelAligner.LONGEST_WAIT)) {
      channel.strays.add(trace, newest);
    } else {
      admit(channel, trace, admitted);
      if (advances) {
        dropStrays(channel, admitted);
      }
    }
  }

  /** If the next trace goes on from the old end, data was sent twice; if not, the clock jumped. */
  private void judgeContradiction(Channel channel, Trace trace, boolean contradicts) {
    if (channel.contradicted) {
      boolean goesOn =
          Math.abs(Nanos.toSeconds(trace.start() - channel.past.end())) * trace.rate() < 1.5;
      faults.report(
          channel.number, goesOn ? SensorFault.Kind.OVERLAP : SensorFault.Kind.CLOCK, newest);
    }
    if (contradicts) {
      faults.spoil(newest);
    }
    channel.contradicted = contradicts;
  }

  /** The channel's old clock still runs: what it has not caught up with was wrongly stamped. */
  private void dropStrays(Channel channel, List<Trace> admitted) {
    if (channel.strays.isEmpty()) {
      return;
    }
    long start = channel.strays.start();
    if (start >= channel.past.end() - ChannelAligner.PATIENCE) {
      admitAll(channel.strays.takeUpTo(newest + ChannelAligner.PATIENCE), admitted);
    }
    if (!channel.strays.isEmpty() && (start > newest || start < newest - OLDEST_REPEAT)) {
      faults.report(channel.number, SensorFault.Kind.CLOCK, newest);
    }
    channel.strays.clear();
  }

  /** After a short gap, or from a recorder with less delay than those heard so far. */
  private static boolean isJustAhead(Strays strays, long jump) {
    return jump <= ChannelAligner.LONGEST_WAIT && strays.length() >= PROOF;
  }

  private boolean isBelieved(Strays strays, long jump, long longestGap) {
    boolean isGap = jump > 0 && jump <= longestGap;
    if (strays.length() < PROOF || (!isGap && strays.count() < 2)) {
      return false;
    }
    int majority = 0;
    for (Channel channel : channels.values()) {
      if (channel.strays.isBeside(strays)) {
        majority++;
      } else if (channel.past.end() > newest - ChannelAligner.LONGEST_WAIT) {
        majority--;
      }
    }
    if (strays.length() >= SLOW_PROOF) {
      return majority > 0 || strays.isAlone(newest);
    }
    return majority > 0 && (jump > 0 || jump < -OLDEST_REPEAT);
  }

  private List<Trace> takeAllBeside(Strays strays) {
    List<Strays> beside =
        channels.values().stream()
            .map(channel -> channel.strays)
            .filter(other -> other.isBeside(strays))
            .toList();
    return beside.stream()
        .flatMap(other -> other.takeUpTo(Long.MAX_VALUE).stream())
        .sorted(Comparator.comparingLong(Trace::start))
        .toList();
  }

  private void admitAll(List<Trace> traces, List<Trace> admitted) {
    traces.forEach(trace -> admit(requireNonNull(channels.get(trace.channel())), trace, admitted));
  }

  private void admit(Channel channel, Trace trace, List<Trace> admitted) {
    admitted.add(trace);
    channel.past.add(trace);
    newest = Math.max(newest, trace.timeOf(trace.length() - 1L));
  }
}
