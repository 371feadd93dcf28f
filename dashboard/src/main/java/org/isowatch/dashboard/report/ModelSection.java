package org.isowatch.dashboard.report;

import org.isowatch.core.assessment.Assessment;

/** The base shear that the building would have had on a fixed base (5.2.6), by its model. */
record ModelSection(ReportText words, Assessment assessment) {

  Markup markup() {
    ModelText text = ModelText.forReport(words, assessment.model());
    return Markup.together(
        words.element("h2", "model"),
        words.element("p.quiet", "model.label"),
        Markup.of("p", String.join(" ", text.findings())),
        Captioned.table(
            words.say("caption.model"), text.table(), text.notes().toArray(String[]::new)));
  }
}
