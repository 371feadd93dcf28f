package org.isowatch.dashboard.report;

import java.util.List;
import org.isowatch.core.unit.Unit;

/** The natural frequencies before and after an event, or that they are not known. */
record FrequencySection(ReportText words, List<Report.Frequency> frequencies) {

  Markup markup() {
    Markup heading = words.element("h2", "frequencies");
    if (frequencies.isEmpty()) {
      return Markup.together(heading, words.element("p", "frequencies-unknown"));
    }
    List<List<?>> rows =
        words.table("mode", "before", "after", "frequency-change", "stiffness-change");
    for (Report.Frequency each : frequencies) {
      double ratio = each.after() / each.before();
      rows.add(
          List.of(
              each.mode(),
              words.number(each.before(), 4),
              words.number(each.after(), 4),
              signed(ratio - 1),
              signed(ratio * ratio - 1)));
    }
    double warming = frequencies.get(0).temperatureChange();
    return Markup.together(
        heading,
        Captioned.table(
            words.say("caption.frequencies"),
            rows,
            words.say("frequencies-note"),
            Double.isNaN(warming)
                ? words.say("temperature-unknown")
                : words.say("temperature-change", words.number(Math.rint(10 * warming) / 10))));
  }

  /** To 0.1 %. */
  private String signed(double share) {
    double rounded = Math.rint(1000 * share) / 1000;
    return (rounded > 0 ? "+" : "") + words.quantity(rounded, Unit.PER_CENT);
  }
}
