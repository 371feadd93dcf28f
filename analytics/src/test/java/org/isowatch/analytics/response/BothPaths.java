package org.isowatch.analytics.response;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/** What the live and the final path make of the same data. */
public record BothPaths(LiveRun live, Assessment assessment) {

  public static BothPaths of(Recording recording) {
    return of(Clinic.BUILDING, recording);
  }

  public static BothPaths of(Building building, Recording recording) {
    return of(building, recording.frames(Frame.LENGTH).toList());
  }

  /** For frames in the order of their arrival. */
  public static BothPaths of(Building building, List<Frame> frames) {
    List<Trace> traces = frames.stream().flatMap(frame -> frame.traces().stream()).toList();
    return new BothPaths(
        new LiveRun(building).feed(frames).stop(),
        Assessor.assess(building, Recording.simulated(traces)));
  }

  public List<SensorFault> liveFaults() {
    return live.readings.stream()
        .flatMap(reading -> reading.sensorFaults().stream())
        .distinct()
        .toList();
  }

  public List<SensorFault> lastFaults() {
    return live.readings.get(live.readings.size() - 1).sensorFaults();
  }

  public double peak() {
    return assessment.isolation().get(0).peakDisplacement();
  }

  /** Both paths name the fault, and neither raises a structural alert nor shows green. */
  public void assertSensorFaultOnly(String channel, SensorFault.Kind kind) {
    assertThat(liveFaults()).containsExactly(new SensorFault(channel, kind));
    assertThat(assessment.sensorFaults()).containsExactly(new SensorFault(channel, kind));
    assertThat(assessment.live().structuralAlerts()).isEmpty();
    assertThat(assessment.verdict()).isEqualTo(Verdict.UNKNOWN);
  }
}
