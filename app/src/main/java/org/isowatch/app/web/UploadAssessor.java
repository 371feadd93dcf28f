package org.isowatch.app.web;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.isowatch.analytics.bearingtest.BearingTestAnalysis;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.analytics.response.Coverage;
import org.isowatch.app.scenario.ModelledAssessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.RigColumns;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Spelling;
import org.isowatch.core.reading.Check;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.dashboard.web.Examiner;
import org.isowatch.ingest.file.ReadOptions;
import org.isowatch.ingest.file.RecordFiles;
import org.isowatch.ingest.file.RigTable;
import org.jspecify.annotations.Nullable;

/** Assesses files for the dashboard, as {@code isowatch assess} does. */
public final class UploadAssessor implements Examiner {

  @Override
  public List<Check> limitsOf(Building building) {
    return Coverage.of(building).checks();
  }

  @Override
  public Assessment assess(
      Building building,
      Path record,
      @Nullable String unit,
      @Nullable String rate,
      Consumer<String> notes) {
    ReadOptions options =
        new ReadOptions(
            unit == null || unit.isBlank() ? null : unit(unit),
            rate == null || rate.isBlank() ? null : rate(rate),
            building.timezone());
    Recording recording = RecordFiles.readFor(building, List.of(record), options, notes);
    // The live path shares this heap, and must not run out of it for a file's sake.
    double seconds = Nanos.toSeconds(recording.end() - recording.start());
    if (seconds > BuildingMonitor.LONGEST_EVENT.toSeconds()) {
      throw new InputException(
          record
              + ": it is longer than 15 minutes. Cut it to the earthquake, or use 'isowatch assess'.");
    }
    return ModelledAssessor.assess(building, recording, share -> {});
  }

  @Override
  public BearingTest bearingTest(Path table, RigColumns columns) {
    return BearingTestAnalysis.of(RigTable.read(table, columns)).test();
  }

  private static Unit unit(String typed) {
    return Unit.find(typed)
        .orElseThrow(
            () ->
                new InputException(
                    "unknown unit '%s'. %s"
                        .formatted(
                            typed, Spelling.suggest(typed, Unit.symbols(Dimension.ACCELERATION)))));
  }

  private static double rate(String typed) {
    return Decimals.parse(typed).stream()
        .filter(rate -> rate >= Trace.MIN_RATE && rate <= Trace.MAX_RATE)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the rate must be a number of samples a second, up to 10000, not '"
                        + typed
                        + "'"));
  }
}
