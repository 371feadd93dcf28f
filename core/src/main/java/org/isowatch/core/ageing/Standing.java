package org.isowatch.core.ageing;

import java.time.Instant;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * How each of a building's modes stands against its baseline.
 *
 * @param baselineStart of the baseline that this was worked out for
 * @param notes of the latest hour's survey
 * @param emptySurveys how many surveys in a row, up to the latest, have found no named mode
 */
public record Standing(
    Instant baselineStart,
    List<Series> series,
    List<ModeTrack> tracks,
    List<String> notes,
    boolean simulated,
    @ApiStatus.Internal int emptySurveys,
    @ApiStatus.Internal List<VanishedMode> vanished) {
  public static final Standing NONE =
      new Standing(Instant.EPOCH, List.of(), List.of(), List.of(), false);

  /** What an earlier release stored lists no vanished modes. */
  public Standing {
    vanished = vanished == null ? List.of() : vanished;
  }

  /** With no mode missed. */
  public Standing(
      Instant baselineStart,
      List<Series> series,
      List<ModeTrack> tracks,
      List<String> notes,
      boolean simulated) {
    this(baselineStart, series, tracks, notes, simulated, 0, List.of());
  }

  /**
   * One mode's frequency.
   *
   * @param baselineUntil null while the baseline is too short to test anything against
   * @param corrected each day's median departure from what the baseline expects, as a share
   */
  public record Series(
      String name,
      Instant lastSeen,
      @Nullable Instant baselineUntil,
      double smallestStep,
      TimeSeries corrected,
      @Nullable Change change) {}

  public Standing withSurvey(
      List<ModeTrack> newTracks, List<String> newNotes, boolean newSimulated) {
    return new Standing(
        baselineStart,
        series,
        newTracks,
        newNotes,
        simulated || newSimulated,
        emptySurveys,
        vanished);
  }

  public Standing withSeries(Instant start, List<Series> newSeries) {
    return new Standing(start, newSeries, tracks, notes, simulated, emptySurveys, vanished);
  }

  @ApiStatus.Internal
  public Standing withMissed(int newEmptySurveys, List<VanishedMode> newVanished) {
    return new Standing(
        baselineStart, series, tracks, notes, simulated, newEmptySurveys, newVanished);
  }
}
