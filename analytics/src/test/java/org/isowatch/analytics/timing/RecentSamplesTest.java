package org.isowatch.analytics.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecentSamplesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 20, 299, 301, 1000})
  void holdsTheLastThreeSecondsHoweverTheyWereCut(int piece) {
    Trace whole = new Trace("A", Clinic.at(0), 200, new Random(1).doubles(6000).toArray(), null);
    RecentSamples last = new RecentSamples();
    for (int from = 0; from < 6000; from += piece) {
      // One piece is lost, shortly before the end.
      if (from > 5600 || from + piece <= 5600 || piece > 20) {
        last.add(whole.slice(from, Math.min(6000, from + piece)));
      }
    }

    List<Trace> held =
        last.pieces().stream()
            .flatMap(trace -> trace.between(Clinic.at(27), Long.MAX_VALUE).stream())
            .toList();

    assertThat(held.stream().mapToInt(Trace::length).sum())
        .isEqualTo(piece > 20 ? 600 : 600 - piece);
    assertThat(held)
        .allSatisfy(
            trace ->
                assertThat(trace.samples())
                    .isEqualTo(whole.between(trace.start(), trace.end()).orElseThrow().samples()));
    assertThat(last.pieces().stream().mapToInt(Trace::length).sum())
        .isLessThanOrEqualTo(1200 + piece);
  }
}
