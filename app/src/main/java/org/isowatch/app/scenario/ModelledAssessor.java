package org.isowatch.app.scenario;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.isowatch.analytics.assessment.AssessedRecord;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.ModelComparison;
import org.isowatch.core.assessment.ModelComparison.Absence;
import org.isowatch.core.assessment.ModelComparison.Pair;
import org.isowatch.core.assessment.ShearResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.simulate.ResponsePeaks;
import org.isowatch.ingest.simulate.TimeHistory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Assesses a record, and then adds what the building's model does under the same ground motion. */
public final class ModelledAssessor {
  private static final Logger LOG = LoggerFactory.getLogger(ModelledAssessor.class);

  /** A verdict waits for the model, so its runs may take about three seconds at most. */
  private static final double MOST_WORK = 2.5e7;

  private ModelledAssessor() {}

  /** As {@link Assessor#assess(Building, Recording, DoubleConsumer)}. */
  public static Assessment assess(Building building, Recording recording, DoubleConsumer progress) {
    return withModel(building, Assessor.assessWithGround(building, recording, progress));
  }

  /** As {@link Assessor#assessReported}. */
  public static Assessment assessReported(
      Building building, Recording recording, LiveSummary live) {
    return withModel(building, AssessedRecord.ofReported(building, recording, live, share -> {}));
  }

  private static Assessment withModel(Building building, AssessedRecord record) {
    return record
        .assessment()
        .withModel(
            building.isolation().isEmpty()
                ? ModelComparison.absentBecause(Absence.NOT_ISOLATED)
                : compare(building, record, MOST_WORK));
  }

  /** However long it takes. Never fails. */
  static ModelComparison compare(Building building, AssessedRecord record) {
    return compare(building, record, Double.POSITIVE_INFINITY);
  }

  private static ModelComparison compare(
      Building building, AssessedRecord record, double mostWork) {
    Absence absence = obstacleIn(record);
    if (absence != null) {
      return ModelComparison.absentBecause(absence);
    }
    try {
      StrongPart part = StrongPart.of(record.ground());
      return TimeHistory.work(building, part.motion()) > mostWork
          ? ModelComparison.absentBecause(Absence.NOT_COMPUTED)
          : compare(building, record.assessment(), part);
    } catch (RuntimeException failure) {
      LOG.warn("The model of {} could not be run: {}", building.id(), failure.toString());
      return ModelComparison.absentBecause(Absence.NOT_COMPUTED);
    }
  }

  /** Why a record cannot drive a model; null if it can. */
  static @Nullable Absence obstacleIn(AssessedRecord record) {
    Absence unusable = record.ground().unusable();
    return unusable == null && isWeak(record.assessment()) ? Absence.WEAK_SHAKING : unusable;
  }

  /** Without the ground's record, only a verdict of ok shows that nothing strong was missed. */
  static boolean isWeak(Assessment assessment) {
    GroundResult ground = assessment.ground();
    if (ground != null) {
      return ground.peakAcceleration() < ShakingThresholds.STRONG;
    }
    return assessment.verdict() == Verdict.OK
        && assessment.levels().stream()
            .noneMatch(level -> level.peakAcceleration() >= ShakingThresholds.STRONG);
  }

  private static ModelComparison compare(Building building, Assessment measured, StrongPart part) {
    ResponsePeaks model = TimeHistory.of(building, part.motion(), 0);
    boolean isolated = !building.isolation().isEmpty();
    int base = isolated ? building.indexOf(building.isolation().get(0).above()) : 1;
    int directions =
        measured.levels().stream().mapToInt(level -> level.components().size()).max().orElse(0);
    List<LevelResult> above =
        measured.levels().stream()
            .filter(level -> building.indexOf(level.id()) >= base && !level.components().isEmpty())
            .toList();
    LevelResult top = above.isEmpty() ? null : above.get(above.size() - 1);
    boolean topSeen = top != null && top.components().size() == directions;
    boolean endsSeen = topSeen && above.get(0).components().size() == directions;
    boolean allWhole = above.stream().allMatch(ModelledAssessor::isWhole);
    return new ModelComparison(
        null,
        part.from(),
        part.to(),
        isolated
            ? new Pair(
                model.layer(0).centre().resultant(),
                endsSeen ? displacement(measured, building.isolation().get(0)) : Double.NaN)
            : Pair.UNKNOWN,
        top == null ? null : top.id(),
        top == null
            ? Pair.UNKNOWN
            : new Pair(
                model.acceleration(building.indexOf(top.id())),
                topSeen && isWhole(top) ? top.peakAcceleration() : Double.NaN),
        new Pair(
            model.shear(base),
            endsSeen && allWhole ? shear(measured, building.levels().get(base).id()) : Double.NaN),
        !isolated || Double.isNaN(building.massFrom(base))
            ? Double.NaN
            : TimeHistory.fixedBaseShear(building, part.motion()),
        TimeHistory.fixedBasePeriod(building),
        building.superstructure().fixedBasePeriod() == null,
        directions == 1);
  }

  private static double displacement(Assessment measured, IsolationLayer layer) {
    return measured.checks().stream()
        .filter(check -> check.name() == CheckKind.ISOLATOR_DISPLACEMENT)
        .filter(check -> check.where().equals(layer.name()) && !check.atLeast())
        .mapToDouble(Check::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double shear(Assessment measured, String level) {
    return measured.storeyShears().stream()
        .filter(each -> each.level().equals(level) && !Boolean.TRUE.equals(each.overstated()))
        .mapToDouble(ShearResult::peak)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static boolean isWhole(LevelResult level) {
    return level.components().stream().noneMatch(LevelResult.Component::hasGap);
  }
}
