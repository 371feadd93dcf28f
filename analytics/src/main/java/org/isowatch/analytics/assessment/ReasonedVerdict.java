package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.text.LocalisedText;
import org.isowatch.core.unit.Unit;

/**
 * The verdict and its reasons, worst first. The rules are ours; no standard sets them.
 *
 * @param reasons each can be told in any language
 */
record ReasonedVerdict(Verdict verdict, List<LocalisedText> reasons) {

  /** One reason, and the verdict that it alone would give. */
  record Finding(Verdict verdict, LocalisedText text) {}

  /** How the assessment knows that the record held wrong values, if it does. */
  enum WrongValues {
    FAULTY_SENSOR("reason.live-faulty-sensor"),
    /** A span's motion did not fit its force, which names no sensor. */
    CONTRADICTION("reason.live-contradicted"),
    NONE("reason.live-withdrawn");

    private final String withdrawalKey;

    WrongValues(String withdrawalKey) {
      this.withdrawalKey = withdrawalKey;
    }
  }

  /**
   * Judges the checks together with what else was found, and with whether any loss can matter.
   *
   * @param likely the same checks, with their likeliest values in place of lower bounds
   */
  static ReasonedVerdict of(
      List<Check> checks, List<Check> likely, List<Finding> others, BooleanSupplier evidentlyWeak) {
    List<Finding> findings = new ArrayList<>(others);
    List<Check> worst = new ArrayList<>();
    for (Check likeliest : Check.worstOfEachKind(likely)) {
      Check check = checks.get(likely.indexOf(likeliest));
      worst.add(check);
      Verdict verdict = Verdict.of(likeliest);
      // Stiffness comes with a reason of its own, which says in which direction it is off.
      if (verdict != Verdict.OK && check.name() != CheckKind.STIFFNESS) {
        findings.add(new Finding(verdict, check::describe));
      }
      if (verdict == Verdict.URGENT && check.name() == CheckKind.STOREY_DRIFT) {
        findings.add(
            new Finding(
                verdict,
                language ->
                    language.say(
                        "reason.drift-beyond-design",
                        language.quantity(
                            check.limit() / Verdict.DRIFT_REDUCTION, Unit.PER_CENT))));
      }
    }
    List<CheckKind> incomplete =
        checks.stream().filter(Check::atLeast).map(Check::name).distinct().toList();
    if (!incomplete.isEmpty() && findings.isEmpty() && evidentlyWeak.getAsBoolean()) {
      return new ReasonedVerdict(Verdict.OK, List.of(LocalisedText.of("reason.too-weak")));
    }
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
      findings.add(new Finding(Verdict.UNKNOWN, LocalisedText.of("reason.no-limits")));
    }
    if (findings.isEmpty()) {
      return new ReasonedVerdict(
          Verdict.OK, List.of(LocalisedText.of("reason.within-limits"), worst.get(0)::describe));
    }
    findings.sort(Comparator.comparing(Finding::verdict).reversed());
    return new ReasonedVerdict(
        findings.get(0).verdict(), findings.stream().map(Finding::text).toList());
  }

  /**
   * A live warning is never just forgotten. The only reason to think it wrong is wrong values; and
   * unless the live path withdrew it for that, the verdict cannot be {@code ok}.
   */
  ReasonedVerdict squaredWith(LiveSummary live, WrongValues wrong) {
    List<LocalisedText> withdrawals =
        live.withdrawn().stream().map(warning -> about(warning, wrong.withdrawalKey)).toList();
    List<LocalisedText> told = new ArrayList<>(reasons);
    if (verdict.compareTo(Verdict.INSPECT) >= 0) {
      told.addAll(withdrawals);
      return new ReasonedVerdict(verdict, told);
    }
    boolean explained = wrong != WrongValues.NONE;
    List<LocalisedText> unexplained = new ArrayList<>();
    (explained ? told : unexplained).addAll(withdrawals);
    for (Check warning : live.structuralAlerts()) {
      if (warning.level().exceeds(Severity.WATCH)) {
        (explained && verdict == Verdict.UNKNOWN ? told : unexplained)
            .add(about(warning, "reason.live-unexplained"));
      }
    }
    if (unexplained.isEmpty()) {
      return new ReasonedVerdict(verdict, told);
    }
    unexplained.addAll(verdict == Verdict.OK ? List.of() : told);
    return new ReasonedVerdict(Verdict.INSPECT, unexplained);
  }

  private static LocalisedText about(Check warning, String key) {
    return language -> language.say(key, warning.describe(language));
  }
}
