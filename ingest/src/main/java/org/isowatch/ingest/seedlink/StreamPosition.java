package org.isowatch.ingest.seedlink;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.miniseed.MiniSeed;
import org.isowatch.ingest.source.Intake;
import org.jspecify.annotations.Nullable;

/**
 * A packet's place in a station's stream.
 *
 * @param time of its first sample or, for a log, of the data before it; null if there was none
 */
record StreamPosition(long sequence, @Nullable Instant time) {

  /** Hands a packet's samples to a taker, or has it counted or reported; returns its place. */
  static StreamPosition afterTaking(
      Packet.Data packet,
      @Nullable StreamPosition previous,
      Intake intake,
      Consumer<Recording> taker) {
    Instant time = previous == null ? null : previous.time();
    try {
      Optional<Recording> data = MiniSeed.read("a packet", packet.record());
      data.ifPresentOrElse(taker, intake::skip);
      time = data.isPresent() ? Nanos.toInstant(data.get().start()) : time;
    } catch (InputException bad) {
      intake.refuse(requireNonNull(bad.getMessage()));
    }
    return new StreamPosition(packet.sequence(), time);
  }
}
