package org.isowatch.app.cli;

import java.io.PrintWriter;
import java.util.List;
import org.isowatch.core.assessment.ModelComparison;
import org.isowatch.dashboard.report.ModelText;
import org.isowatch.dashboard.report.ReportText;
import org.jspecify.annotations.Nullable;

/** What the building's model did under an event, as a terminal shows it. */
record ModelLines(ReportText words, @Nullable ModelComparison model) {

  void printWithHeading(PrintWriter out) {
    out.println();
    out.println(words.say("model"));
    out.println(words.say("model.label"));
    print(out);
  }

  void print(PrintWriter out) {
    ModelText text = ModelText.forTerminal(words, model);
    text.findings().forEach(out::println);
    List<String[]> rows = text.table().stream().map(row -> row.toArray(String[]::new)).toList();
    TerminalTable table = new TerminalTable(rows.get(0));
    rows.subList(1, rows.size()).forEach(table::row);
    table.print(out);
    text.notes().forEach(out::println);
  }
}
