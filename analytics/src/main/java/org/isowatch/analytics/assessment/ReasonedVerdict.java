package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.text.LocalisedText;
import org.jspecify.annotations.Nullable;

/**
 * The verdict and its reasons, worst first. The rules are ours; no standard sets them.
 *
 * @param reasons each can be told in any language
 * @param assumption the one of them which says that the verdict rests on an assumed limit, if it
 *     does
 */
record ReasonedVerdict(
    Verdict verdict, List<LocalisedText> reasons, @Nullable LocalisedText assumption) {
  ReasonedVerdict(Verdict verdict, List<LocalisedText> reasons) {
    this(verdict, reasons, null);
  }

  /**
   * One reason, and the verdict that it alone would give.
   *
   * @param assumed names the limit of our own that it rests on, if any
   */
  record Finding(Verdict verdict, LocalisedText text, @Nullable LocalisedText assumed) {
    Finding(Verdict verdict, LocalisedText text) {
      this(verdict, text, null);
    }

    static Finding of(Verdict verdict, Check check, LocalisedText text) {
      return new Finding(
          verdict,
          text,
          check.origin() == LimitOrigin.ASSUMED
              ? limitOf("assumed." + check.name(), check, 1)
              : null);
    }
  }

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
      findings.addAll(findingsOf(check, Verdict.of(likeliest)));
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
    Verdict verdict = findings.get(0).verdict();
    List<LocalisedText> reasons = new ArrayList<>(findings.stream().map(Finding::text).toList());
    // A check that is not the worst of its kind may have a limit of another origin.
    for (int index = 0; index < checks.size(); index++) {
      findings.addAll(findingsOf(checks.get(index), Verdict.of(likely.get(index))));
    }
    LocalisedText assumption = assumptionIn(findings, verdict);
    if (assumption != null) {
      reasons.add(1, assumption);
    }
    return new ReasonedVerdict(verdict, reasons, assumption);
  }

  private static List<Finding> findingsOf(Check check, Verdict verdict) {
    if (verdict == Verdict.OK || check.name().hasTolerance()) {
      return List.of();
    }
    if (verdict == Verdict.URGENT && check.name() == CheckKind.STOREY_DRIFT) {
      double factor = 1 / Verdict.DRIFT_REDUCTION;
      LocalisedText beyond = limitOf("reason.drift-beyond-design", check, factor);
      return List.of(
          new Finding(
              verdict,
              language -> check.describe(language) + " " + beyond.in(language),
              limitOf("assumed.storey-drift", check, factor)));
    }
    return List.of(Finding.of(verdict, check, check::describe));
  }

  private static LocalisedText limitOf(String key, Check check, double factor) {
    return language ->
        language.say(key, language.quantity(factor * check.limit(), check.name().displayUnit()));
  }

  /** Null unless the verdict would be milder without the limits that we assumed. */
  private static @Nullable LocalisedText assumptionIn(List<Finding> findings, Verdict verdict) {
    List<LocalisedText> limits = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.verdict == verdict) {
        if (finding.assumed == null) {
          return null;
        }
        limits.add(finding.assumed);
      }
    }
    return language ->
        language.say(
            "reason.assumed",
            limits.stream()
                .map(limit -> limit.in(language))
                .distinct()
                .collect(Collectors.joining("; ")));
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
      return new ReasonedVerdict(verdict, told, assumption);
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
