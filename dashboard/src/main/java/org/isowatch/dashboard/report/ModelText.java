package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.isowatch.core.assessment.ModelComparison;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** What the building's model did under an event, in words for the report and the terminal alike. */
public final class ModelText {
  private final ReportText words;
  private final ModelComparison model;
  private final BiFunction<Double, Unit, String> quantity;

  private ModelText(
      ReportText words,
      @Nullable ModelComparison model,
      BiFunction<Double, Unit, String> quantity) {
    this.words = words;
    this.model =
        model == null ? ModelComparison.absentBecause(ModelComparison.Absence.NOT_COMPUTED) : model;
    this.quantity = quantity;
  }

  /** An assessment may have been made without the model. */
  static ModelText forReport(ReportText words, @Nullable ModelComparison model) {
    return new ModelText(words, model, words::quantity);
  }

  public static ModelText forTerminal(ReportText words, @Nullable ModelComparison model) {
    return new ModelText(words, model, words.language()::quantity);
  }

  /** The base shear on a fixed base and how far to trust it, or else why there is none. */
  public List<String> findings() {
    if (model.absent() != null) {
      return List.of(words.say("model.absent." + model.absent()));
    }
    List<String> sentences = new ArrayList<>();
    if (!Double.isNaN(model.fixedBaseShear())) {
      sentences.add(words.say("model.fixed", force(model.fixedBaseShear())));
      sentences.add(
          Double.isFinite(model.shearReduction())
              ? words.say(
                  "model.reduction",
                  words.number(model.shearReduction(), 2),
                  force(model.baseShear().measured()))
              : words.say("model.no-reduction"));
    } else if (isIsolated()) {
      sentences.add(words.say("model.no-masses"));
    }
    sentences.add(words.say("model.agreement." + model.agreement()));
    if (model.oneDirection()) {
      sentences.add(words.say("model.one-direction"));
    }
    return sentences;
  }

  /** The headings, and then each peak that the model has, beside the measured one. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(words.sayEach("model.peak", "model.computed", "model.measured", "model.ratio"));
    add(rows, words.say("model.displacement"), model.displacement(), Unit.MILLIMETRE);
    if (model.topLevel() != null) {
      add(rows, words.say("model.acceleration", model.topLevel()), model.topAcceleration(), Unit.G);
    }
    add(rows, words.say("model.base-shear"), model.baseShear(), Unit.KILONEWTON);
    return rows;
  }

  /** What the figures rest on. */
  public List<String> notes() {
    if (model.absent() != null) {
      return List.of();
    }
    String period = quantity.apply(model.fixedBasePeriod(), Unit.SECOND);
    String basis =
        words.say(
            "model.basis",
            quantity.apply(model.from(), Unit.SECOND),
            quantity.apply(model.to(), Unit.SECOND),
            words.say(
                model.fixedBasePeriodAssumed() ? "model.period-assumed" : "model.period", period));
    return Double.isNaN(model.fixedBaseShear())
        ? List.of(basis)
        : List.of(basis, words.say("model.clause"));
  }

  private boolean isIsolated() {
    return !Double.isNaN(model.displacement().model());
  }

  private void add(List<List<String>> rows, String name, ModelComparison.Pair pair, Unit unit) {
    if (!Double.isNaN(pair.model())) {
      rows.add(
          List.of(
              name,
              quantity.apply(pair.model(), unit),
              quantity.apply(pair.measured(), unit),
              quantity.apply(pair.ratio(), Unit.PER_CENT)));
    }
  }

  private String force(double newtons) {
    return quantity.apply(newtons, Unit.KILONEWTON);
  }
}
