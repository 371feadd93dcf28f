package org.isowatch.core.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SampleRunTest {
  private static Trace piece(int second, double... samples) {
    return new Trace("A", second * Nanos.PER_SECOND, 1, samples, null);
  }

  @Test
  void reusedBufferChangesNoEarlierRunAndLeaksIntoNoLaterOne() {
    SampleRun run = new SampleRun();
    run.add(piece(0, 1, 2));
    run.add(piece(1, 2, 3, 4));
    Trace earlier = run.take().orElseThrow();
    run.add(piece(10, 7));
    run.add(piece(11, 8));

    assertThat(run.take().orElseThrow().samples()).containsExactly(7, 8);
    assertThat(earlier.samples()).containsExactly(1, 2, 3, 4);
    assertThat(run.take()).isEmpty();
  }
}
