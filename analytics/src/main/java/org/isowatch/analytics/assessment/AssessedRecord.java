package org.isowatch.analytics.assessment;

import java.util.function.DoubleConsumer;
import org.isowatch.analytics.timing.RecordTiming;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.waveform.Recording;

/** An assessment, with the ground motion behind it, which is too large to be stored in it. */
public record AssessedRecord(Assessment assessment, RecordedGround ground) {
  /** Runs the final path on an event that the live path has already reported. */
  public static AssessedRecord ofReported(
      Building building, Recording recording, LiveSummary live, DoubleConsumer progress) {
    FinalPath path = new FinalPath(building, RecordTiming.of(recording));
    return new AssessedRecord(path.run(() -> live, progress), path.recordedGround());
  }
}
