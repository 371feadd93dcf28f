package org.isowatch.dashboard.report;

import java.util.List;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.unit.Unit;

/** The drift and yielding of each span of storeys, and the building's lasting tilt. */
record StoreySection(ReportText words, Assessment assessment) {

  Markup markup() {
    Tilt tilt = assessment.tilt();
    return Markup.together(
        words.element("h2", "storeys"),
        assessment.drifts().isEmpty()
            ? words.element("p", "storeys-unknown")
            : Captioned.table(words.say("caption.drifts"), drifts(), words.say("storeys-note")),
        // No tilt is also what a record gives that could not have shown one.
        tilt == null
            ? words.element("p", "tilt-not-established")
            : Markup.of("p", words.tilt("tilt", tilt)));
  }

  private List<List<?>> drifts() {
    List<List<?>> rows =
        words.table("between", "drift", "uncertainty", "worst-storey", "yielded", "ductility");
    for (DriftResult drift : assessment.drifts()) {
      boolean atLeast = assessment.isLowerBound(drift);
      Boolean elastic = drift.elastic();
      rows.add(
          1,
          List.of(
              drift.span(),
              words.peak(drift.peakRatio(), Unit.PER_CENT, atLeast),
              words.margin(drift.uncertainty(), Unit.PER_CENT),
              words.peak(drift.worstStoreyRatio(), Unit.PER_CENT, atLeast),
              words.answer(elastic == null ? null : !elastic),
              words.number(drift.ductility())));
    }
    return rows;
  }
}
