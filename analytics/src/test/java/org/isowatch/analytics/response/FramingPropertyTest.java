package org.isowatch.analytics.response;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;

/** How samples are cut into frames, and how often they are sent, changes no result. */
class FramingPropertyTest {
  private static final Recording WHOLE = Clinic.sway(0.22);
  private static final Recording WITH_HOLES =
      Clinic.edit(
          Clinic.edit(WHOLE, "RX", trace -> Clinic.without(trace, 24, 29)),
          "GX",
          trace -> Clinic.without(trace, 25, 25.01));

  private static final LiveRun LIVE_WHOLE = LiveRun.of(WHOLE);
  private static final LiveRun LIVE_WITH_HOLES = LiveRun.of(WITH_HOLES);
  private static final String FINAL_WITH_HOLES =
      Json.write(Assessor.assess(Clinic.BUILDING, WITH_HOLES));

  @Property(tries = 30, seed = "1")
  void frameSizeAndDuplicatesChangeNoLiveResult(
      @ForAll @IntRange(min = 10, max = 1500) int millis,
      @ForAll long seed,
      @ForAll boolean holes) {
    Recording recording = holes ? WITH_HOLES : WHOLE;
    LiveRun plain = holes ? LIVE_WITH_HOLES : LIVE_WHOLE;
    LiveRun cut = new LiveRun(Clinic.BUILDING).feed(withDuplicates(recording, millis, seed)).stop();
    assertThat(Json.write(cut.readings)).isEqualTo(Json.write(plain.readings));
    assertThat(Json.write(cut.spectra)).isEqualTo(Json.write(plain.spectra));
  }

  @Property(tries = 10, seed = "2")
  void frameSizeDuplicatesAndOrderChangeNoFinalResult(
      @ForAll @IntRange(min = 10, max = 1500) int millis, @ForAll long seed) {
    List<Trace> pieces = new ArrayList<>();
    withDuplicates(WITH_HOLES, millis, seed)
        .forEach(
            frame ->
                pieces.addAll(
                    MiniSeed3.decode("frame", MiniSeed3.encode(frame.traces(), true)).traces()));
    Collections.shuffle(pieces, new Random(seed));
    Recording rejoined = Recording.simulated(Segments.join(pieces));
    assertThat(Json.write(Assessor.assess(Clinic.BUILDING, rejoined))).isEqualTo(FINAL_WITH_HOLES);
  }

  @Property(tries = 10, seed = "3")
  void neighbouringFramesMaySwapPlaces(@ForAll long seed) {
    List<Frame> frames = new ArrayList<>(WHOLE.frames(Frame.LENGTH).toList());
    new Random(seed)
        .ints(40, 1, frames.size() - 1)
        .forEach(index -> Collections.swap(frames, index, index + 1));
    assertThat(Json.write(new LiveRun(Clinic.BUILDING).feed(frames).stop().readings))
        .isEqualTo(Json.write(LIVE_WHOLE.readings));
  }

  /** Now and then a run of earlier frames is sent again, as after a reconnection. */
  private static List<Frame> withDuplicates(Recording recording, int millis, long seed) {
    List<Frame> frames = recording.frames(millis * 1_000_000L).toList();
    Random random = new Random(seed);
    List<Frame> sent = new ArrayList<>();
    for (int index = 0; index < frames.size(); index++) {
      sent.add(frames.get(index));
      if (random.nextInt(8) == 0) {
        sent.addAll(frames.subList(Math.max(0, index - random.nextInt(40)), index + 1));
      }
    }
    return sent;
  }
}
