package org.isowatch.analytics.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/**
 * The verdict and its reasons, worst first. The rules are ours; no standard sets them.
 *
 * @param reasons each can be told in any language
 */
record Judgement(Verdict verdict, List<Sentence> reasons) {

  /** ν of 6.2.5: the drift limit over it is the most that the design earthquake may cause. */
  private static final double DRIFT_REDUCTION = 0.25;

  /** One reason, and the verdict that it alone would give. */
  record Finding(Verdict verdict, Sentence sentence) {}

  /** Judges the checks together with what else was found. */
  static Judgement of(List<Check> checks, List<Finding> others) {
    List<Finding> findings = new ArrayList<>(others);
    List<Check> worst = Check.worstOfEachKind(checks);
    for (Check check : worst) {
      Verdict verdict = verdictOf(check);
      if (verdict != Verdict.OK) {
        findings.add(new Finding(verdict, check::describe));
      }
      if (verdict == Verdict.URGENT && check.name() == CheckKind.STOREY_DRIFT) {
        findings.add(
            new Finding(
                verdict,
                language ->
                    language.say(
                        "reason.drift-beyond-design",
                        language.quantity(check.limit() / DRIFT_REDUCTION, Unit.PER_CENT))));
      }
    }
    List<CheckKind> incomplete =
        checks.stream().filter(Check::atLeast).map(Check::name).distinct().toList();
    if (!incomplete.isEmpty()) {
      findings.add(
          new Finding(
              Verdict.UNKNOWN,
              language ->
                  language.say(
                      "reason.not-measured",
                      incomplete.stream()
                          .map(kind -> language.say("name." + kind))
                          .collect(Collectors.joining(", ")))));
    }
    if (checks.isEmpty()) {
      findings.add(new Finding(Verdict.UNKNOWN, Sentence.of("reason.no-limits")));
    }
    if (findings.isEmpty()) {
      return new Judgement(
          Verdict.OK, List.of(Sentence.of("reason.within-limits"), worst.get(0)::describe));
    }
    findings.sort(Comparator.comparing(Finding::verdict).reversed());
    return new Judgement(
        findings.get(0).verdict(), findings.stream().map(Finding::sentence).toList());
  }

  private static Verdict verdictOf(Check check) {
    double urgentFrom =
        switch (check.name()) {
          case BEARING_CAPACITY, MOAT_CLEARANCE, STOREY_SHEAR -> 1;
          case STOREY_DRIFT -> 1 / DRIFT_REDUCTION;
          case ISOLATOR_DISPLACEMENT, BEARING_DISPLACEMENT, FLOOR_ACCELERATION ->
              Double.POSITIVE_INFINITY;
        };
    if (check.ratio() >= urgentFrom) {
      return Verdict.URGENT;
    }
    // A warning threshold set above the limit must not hide that the limit was passed.
    return check.level().exceeds(Severity.WATCH) || check.ratio() >= 1
        ? Verdict.INSPECT
        : Verdict.OK;
  }
}
