package org.isowatch.app.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;

/**
 * Prints the table of verdicts and intervals in docs/accuracy.md, from seeds that were never tuned
 * on.
 */
public final class VerdictBenchmark {
  private static final long FIRST_SEED = 400_000;
  private static final int RUNS = 1000;

  private VerdictBenchmark() {}

  public static void main(String[] arguments) {
    List<WideOutcome> all = WideOutcome.sweep(FIRST_SEED, RUNS);
    List<WideOutcome> sound = all.stream().filter(WideOutcome::isSound).toList();
    count(
        "Damaged, and ok",
        all.stream().filter(WideOutcome::isVisiblyDamaged).toList(),
        WideOutcome::isWrongGreen);
    count(
        "Damaged only where no sensor is, and ok",
        all.stream().filter(each -> each.isDamaged() && !each.isVisiblyDamaged()).toList(),
        each -> each.verdict() == Verdict.OK);
    count("Sound, and inspect or urgent", sound, WideOutcome::isFalseAlarm);
    count(
        "Sound, and a live warning",
        sound,
        each ->
            each.live().highestLevel().exceeds(Severity.WATCH)
                || !each.live().withdrawn().isEmpty());
    count("Sound, and unknown", sound, each -> each.verdict() == Verdict.UNKNOWN);
    count("Unknown", all, each -> each.verdict() == Verdict.UNKNOWN);
    count("A sound sensor blamed", all, each -> !each.faults().isEmpty());
    count(
        "False impact or jam",
        all,
        each ->
            Boolean.TRUE.equals(each.layer().impact())
                || Boolean.TRUE.equals(each.layer().jammed()));
    count("Covered at the centre", all, WideOutcome::isCovered);
    count(
        "Covered at the worst bearing",
        all.stream().filter(each -> each.truth().design().layout().seesRocking()).toList(),
        WideOutcome::isCornerCovered);
    List<WideOutcome.Span> elastic =
        all.stream()
            .filter(each -> each.truth().weakLevel() == 0)
            .flatMap(WideOutcome::spans)
            .toList();
    List<WideOutcome.Span> yielded =
        all.stream().flatMap(WideOutcome::spans).filter(WideOutcome.Span::yielded).toList();
    count(
        "Drift covered",
        all.stream().flatMap(WideOutcome::spans).toList(),
        WideOutcome.Span::isCovered);
    count("Drift covered where a storey yielded", yielded, WideOutcome.Span::isCovered);
    count("Yielded spans named", yielded, span -> Boolean.FALSE.equals(span.result().elastic()));
    count(
        "Elastic spans said to have yielded",
        elastic,
        span -> Boolean.FALSE.equals(span.result().elastic()));
    spread("Elastic drift, %", elastic, span -> 100 * span.error());
    spread("Yielded drift, %", yielded, span -> 100 * span.error());
    List<WideOutcome> anchored =
        all.stream()
            .filter(
                each ->
                    each.seesStoreys()
                        && each.truth().design().layout() != WideBuilding.Layout.WITH_GAUGES
                        && each.truth().design().bearings() != Scenario.Bearings.FLAT_SLIDER)
            .toList();
    spread(
        "Final displacement, %",
        anchored,
        each ->
            100
                * (each.layer().peakDisplacement() - each.truth().centre())
                / Math.max(Outcome.SMALL, each.truth().centre()));
    spread(
        "Live displacement, %",
        anchored, each -> 100 * liveError(each) / Math.max(Outcome.SMALL, each.truth().centre()));
    spread(
        "Live displacement under 100 mm, mm",
        anchored.stream().filter(each -> each.truth().centre() < 0.1).toList(),
        each -> 1000 * liveError(each));
    all.stream()
        .filter(each -> each.isWrongGreen() || each.isFalseAlarm())
        .forEach(System.out::println);
  }

  private static double liveError(WideOutcome outcome) {
    return outcome.live().isolation().get(0).peakDisplacement() - outcome.truth().centre();
  }

  private static <T> void count(String name, List<T> some, Predicate<T> test) {
    long count = some.stream().filter(test).count();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d of %d, %.1f %% |%n",
        name,
        count,
        some.size(),
        100.0 * count / some.size());
  }

  /** The size that 95 % of the errors stay within, and the lowest and the highest. */
  private static <T> void spread(String name, List<T> some, ToDoubleFunction<T> error) {
    double[] errors = some.stream().mapToDouble(error).sorted().toArray();
    double[] sizes = DoubleStream.of(errors).map(Math::abs).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | ± %.1f (%+.0f to %+.0f) in %d |%n",
        name,
        sizes[(int) Math.ceil(0.95 * sizes.length) - 1],
        errors[0],
        errors[errors.length - 1],
        errors.length);
  }
}
