package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** What the interval of each layer's displacement and each span's drift is made of. */
record ErrorBudgetSection(ReportText words, Assessment assessment) {
  private static final ErrorBudget UNKNOWN =
      new ErrorBudget(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  Markup markup() {
    List<List<?>> rows =
        words.table(
            "budget.of",
            "budget.gain",
            "budget.azimuth",
            "budget.clock",
            "budget.tilt",
            "budget.noise",
            "budget.layout",
            "budget.total");
    for (LayerResult layer : assessment.isolation()) {
      rows.add(row("budget.layer", layer.name(), layer.errorBudget(), Unit.MILLIMETRE, 0.1));
    }
    for (DriftResult drift : assessment.drifts()) {
      rows.add(row("budget.drift", drift.span(), drift.errorBudget(), Unit.PER_CENT, 1e-4));
    }
    return rows.size() == 1
        ? Markup.NONE
        : Markup.together(
            words.element("h2", "budget"),
            Captioned.table(words.say("caption.budget"), rows, words.say("budget-note")));
  }

  /** Each part is rounded to a step of the unit, so that a negligible one takes no room. */
  private List<String> row(
      String key, String where, @Nullable ErrorBudget budget, Unit unit, double step) {
    ErrorBudget parts = (budget == null ? UNKNOWN : budget).over(unit.toSi(1));
    List<String> cells = new ArrayList<>();
    cells.add(words.say(key, where, words.language().symbol(unit)));
    DoubleStream.of(
            parts.gain(),
            parts.azimuth(),
            parts.clockSkew(),
            parts.tilt(),
            parts.noise(),
            parts.layout())
        .forEach(part -> cells.add(words.number(step * Math.rint(part / step))));
    double total = ErrorBudget.roundedUp(budget == null ? Double.NaN : budget.total(), unit);
    cells.add(words.number(total / unit.toSi(1)));
    return cells;
  }
}
