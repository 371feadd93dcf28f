package org.isowatch.core.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SegmentsTest {
  private static final Trace WHOLE =
      new Trace("A", 0, 100, IntStream.range(0, 40).asDoubleStream().toArray(), null);

  @Test
  void shuffledAndRepeatedPiecesGiveTheWhole() {
    List<Trace> joined =
        Segments.join(
            List.of(
                WHOLE.slice(20, 40), WHOLE.slice(0, 10), WHOLE.slice(5, 25), WHOLE.slice(0, 10)));
    assertThat(joined).usingRecursiveComparison().isEqualTo(List.of(WHOLE));
  }

  @Test
  void oneMissingSampleIsAGap() {
    assertThat(Segments.join(List.of(WHOLE.slice(0, 10), WHOLE.slice(11, 40))))
        .extracting(Trace::length)
        .containsExactly(10, 29);
  }

  @Test
  void framesHoldEverySampleOnceAndSkipGaps() {
    Trace odd = new Trace("B", 0, 128, WHOLE.samples(), null);
    Trace nextYear = odd.shifted(Duration.ofDays(365).toNanos());
    List<Frame> frames = Recording.measured(List.of(odd, nextYear)).frames(Frame.LENGTH).toList();
    assertThat(frames).hasSize(8);
    assertThat(Segments.join(frames.stream().flatMap(frame -> frame.traces().stream()).toList()))
        .usingRecursiveComparison()
        .isEqualTo(List.of(odd, nextYear));
  }

  @Test
  void pieceThatContradictsIsKeptApart() {
    Trace other = WHOLE.slice(5, 25).scaled(2, null);
    assertThat(Segments.join(List.of(WHOLE.slice(0, 10), other, WHOLE.slice(10, 40))))
        .usingRecursiveComparison()
        .isEqualTo(List.of(WHOLE, other));
  }
}
