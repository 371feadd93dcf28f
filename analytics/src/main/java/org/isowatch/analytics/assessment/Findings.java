package org.isowatch.analytics.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.isowatch.analytics.displacement.Doubts;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.PropertyRange;
import org.isowatch.core.assessment.ShearResult;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.LocalisedText;
import org.isowatch.core.unit.Unit;

/** What an event shows beside its checks, each with the verdict that it alone would give. */
final class Findings {
  /** Our limit on a lasting tilt, rad: 1 in 1,000. As with any limit, nearing it is enough. */
  private static final double TILT_LIMIT = 0.001;

  private final Building building;
  private final List<ReasonedVerdict.Finding> found = new ArrayList<>();

  private boolean contradiction;

  Findings(Building building) {
    this.building = building;
  }

  void add(Verdict verdict, LocalisedText reason) {
    found.add(new ReasonedVerdict.Finding(verdict, reason));
  }

  List<ReasonedVerdict.Finding> all() {
    return found;
  }

  void judge(AlignedRecord record) {
    if (!record.hasQuietBaseline()) {
      add(Verdict.UNKNOWN, LocalisedText.of("reason.no-baseline"));
    }
    if (record.isCutShort()) {
      add(Verdict.UNKNOWN, LocalisedText.of("reason.cut-short"));
    }
    List<String> shifted = record.shiftedChannels();
    if (!shifted.isEmpty() && !record.isEvidentlyWeak() && !record.hasWeakGroundMotion()) {
      add(Verdict.UNKNOWN, LocalisedText.of("reason.offset-changed", String.join(", ", shifted)));
    }
    Tilt tilt = record.tilt();
    if (tilt != null && tilt.angle() >= Thresholds.DEFAULT.warning() * TILT_LIMIT) {
      found.add(
          new ReasonedVerdict.Finding(
              Verdict.INSPECT,
              language ->
                  language.say(
                      "reason.tilt",
                      tilt.from(),
                      language.number(Math.toDegrees(tilt.angle())),
                      Long.toString(Math.round(tilt.azimuth()))),
              LocalisedText.of("assumed.tilt")));
    }
  }

  void judge(IsolationLayer layer, LayerResult result) {
    String name = layer.name();
    if (Boolean.TRUE.equals(result.impact())) {
      add(Verdict.URGENT, language -> describe(name, result.impacts(), language));
    }
    if (Boolean.TRUE.equals(result.jammed())) {
      add(
          Verdict.INSPECT,
          language ->
              language.say(
                  "reason.jammed",
                  name,
                  language.quantity(result.peakDisplacement(), Unit.MILLIMETRE)));
    }
    if (result.peakDisplacement() < layer.designDisplacement()
        && result.peakDisplacement() + result.uncertainty() >= layer.designDisplacement()) {
      add(
          Verdict.UNKNOWN,
          language ->
              language.say(
                  "reason.uncertain",
                  name,
                  language.quantity(
                      ErrorBudget.roundedUp(result.uncertainty(), Unit.MILLIMETRE),
                      Unit.MILLIMETRE)));
    }
  }

  /** For the span between two levels, named as its checks are. */
  void judge(String span, Doubts doubts, AlignedRecord record) {
    contradiction |= doubts.isContradicted();
    // In weak shaking a door slam beside a sensor outweighs the law.
    if (doubts.isContradicted() && !record.isEvidentlyWeak()) {
      add(Verdict.UNKNOWN, LocalisedText.of("reason.contradicted", span));
    }
  }

  boolean hasContradiction() {
    return contradiction;
  }

  private static String describe(String layer, List<Impact> impacts, Language language) {
    return language.say(
        "reason.impact",
        layer,
        Integer.toString(impacts.size()),
        language.quantity(impacts.get(0).time(), Unit.SECOND),
        impacts.stream()
            .map(impact -> language.compass(impact.azimuth()))
            .distinct()
            .collect(Collectors.joining(", ")));
  }

  /** Stiffness and damping have reasons of their own, which say in which direction they are off. */
  void judge(Check check, LayerResult.Stiffness measured) {
    if (check.name().hasTolerance() && check.level() != Severity.NONE) {
      boolean stiffness = check.name() == CheckKind.STIFFNESS;
      found.add(
          ReasonedVerdict.Finding.of(
              Verdict.INSPECT,
              check,
              language ->
                  (stiffness
                          ? describeStiffness(check, measured, language)
                          : describeDamping(check, measured, language))
                      + " "
                      + language.say("origin." + check.origin())));
    }
  }

  private static String describeStiffness(
      Check check, LayerResult.Stiffness measured, Language language) {
    return language.say(
        measured.ratio() > 1 ? "reason.stiffer" : "reason.softer",
        check.where(),
        language.quantity(check.value(), Unit.PER_CENT),
        language.quantity(check.limit(), Unit.PER_CENT));
  }

  private static String describeDamping(
      Check check, LayerResult.Stiffness measured, Language language) {
    PropertyRange range = requireNonNull(measured.dampingRange());
    boolean more = measured.damping() > range.greatest();
    return language.say(
        more ? "reason.more-damping" : "reason.less-damping",
        check.where(),
        language.quantity(measured.damping(), Unit.PER_CENT),
        language.quantity(more ? range.greatest() : range.least(), Unit.PER_CENT));
  }

  void judge(List<ShearResult> shears) {
    if (shears.stream().anyMatch(ShearResult::overstated)) {
      add(Verdict.UNKNOWN, LocalisedText.of("reason.shear-overstated"));
    }
  }

  void judge(DriftResult drift, double ductilityFactor) {
    double limit = building.superstructure().driftLimit();
    if (Boolean.FALSE.equals(drift.elastic())) {
      add(
          Verdict.INSPECT,
          language ->
              language.say(
                  "reason.yielded",
                  drift.from(),
                  drift.to(),
                  language.quantity(drift.worstStoreyRatio(), Unit.PER_CENT)));
      if (drift.ductility() > ductilityFactor) {
        add(
            Verdict.URGENT,
            language ->
                language.say(
                    "reason.ductility",
                    drift.from(),
                    drift.to(),
                    language.number(drift.ductility()),
                    language.number(ductilityFactor)));
      }
    } else if (drift.peakRatio() < limit
        && drift.worstStoreyRatio() * (1 + drift.uncertainty() / drift.peakRatio()) >= limit) {
      add(
          Verdict.INSPECT,
          language ->
              language.say(
                  "reason.worst-storey",
                  drift.from(),
                  drift.to(),
                  language.quantity(drift.worstStoreyRatio(), Unit.PER_CENT),
                  language.quantity(limit, Unit.PER_CENT)));
    }
  }
}
