package org.isowatch.dashboard.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.isowatch.core.ageing.BaselineReset;
import org.isowatch.core.ageing.BearingLog;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.LayerLife;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.StraightLine;
import org.isowatch.storage.series.SeriesStore;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A building's long-term record over some time.
 *
 * @param modes how each stands against its baseline now
 * @param life of each layer, over all time
 * @param creep of each displacement sensor
 * @param notes of the latest hour's search for modes
 */
public record BuildingHistory(
    String building,
    Instant from,
    Instant to,
    boolean simulated,
    List<Standing.Series> modes,
    List<SeriesStore.Daily> frequency,
    List<SeriesStore.Daily> damping,
    List<SeriesStore.Daily> temperature,
    List<SeriesStore.Daily> acceleration,
    List<SeriesStore.Daily> offset,
    List<Creep> creep,
    List<LayerLife> life,
    List<BaselineReset> baselineResets,
    List<Inspection> inspections,
    @Nullable Instant nextInspection,
    List<String> notes,
    @ApiStatus.Internal BearingLog bearingLog,
    @ApiStatus.Internal List<SeriesStore.Daily> disturbances) {

  @ApiStatus.Internal
  public BuildingHistory {}

  /** With no tested or replaced bearings, and no count of disturbances. */
  public BuildingHistory(
      String building,
      Instant from,
      Instant to,
      boolean simulated,
      List<Standing.Series> modes,
      List<SeriesStore.Daily> frequency,
      List<SeriesStore.Daily> damping,
      List<SeriesStore.Daily> temperature,
      List<SeriesStore.Daily> acceleration,
      List<SeriesStore.Daily> offset,
      List<Creep> creep,
      List<LayerLife> life,
      List<BaselineReset> baselineResets,
      List<Inspection> inspections,
      @Nullable Instant nextInspection,
      List<String> notes) {
    this(
        building,
        from,
        to,
        simulated,
        modes,
        frequency,
        damping,
        temperature,
        acceleration,
        offset,
        creep,
        life,
        baselineResets,
        inspections,
        nextInspection,
        notes,
        BearingLog.EMPTY,
        List.of());
  }

  /**
   * The slow movement of one displacement sensor.
   *
   * @param rate NaN before a year has passed, as the seasons would pass for it
   */
  public record Creep(
      String channel,
      @JsonProperty("change_m") double change,
      @JsonProperty("m_per_year") double rate) {
    private static final double YEAR = 365.2422 * 86_400;

    public static Creep of(SeriesStore.Daily offset) {
      double[] means = offset.mean();
      StraightLine line =
          StraightLine.through(
              LongStream.of(offset.days()).mapToDouble(day -> day / YEAR).toArray(), means);
      return new Creep(
          offset.name(),
          means[means.length - 1] - means[0],
          line.span() > 0.98 ? line.slope() : Double.NaN);
    }
  }
}
