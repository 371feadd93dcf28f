package org.isowatch.dashboard.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Figures and tables with captions. They are numbered once the whole document is in order. */
final class Captioned {
  /** Text is escaped, so only this class can put such a mark into a document. */
  private static final Pattern NUMBER = Pattern.compile("<!--(figure|table)-->");

  /** A longer table may run over a page break. */
  private static final int MOST_ROWS_KEPT_TOGETHER = 20;

  private Captioned() {}

  /** Nothing, and so no number, if there are no pictures. */
  static Markup figure(String caption, List<Picture> pictures) {
    return pictures.isEmpty()
        ? Markup.NONE
        : Markup.together(Markup.pictures(pictures), caption("figure", caption));
  }

  static Markup figure(String caption, Optional<Picture> picture) {
    return figure(caption, picture.stream().toList());
  }

  /** Nothing, if there is no row under the headings. Notes follow the table. */
  static Markup table(String caption, List<? extends List<?>> rows, String... notes) {
    if (rows.size() < 2) {
      return Markup.NONE;
    }
    List<Markup> under = List.of(notes).stream().map(note -> Markup.of("p.quiet", note)).toList();
    Markup whole = Markup.all(caption("table", caption), Markup.table(rows), under);
    return rows.size() > MOST_ROWS_KEPT_TOGETHER ? whole : Markup.together(whole);
  }

  private static Markup caption(String kind, String text) {
    return Markup.of("p.caption.of-" + kind, new Markup("<!--" + kind + "-->"), " ", text);
  }

  /** The document with its figures, and apart from them its tables, numbered from 1. */
  static Markup numbered(Markup document, ReportText words) {
    Map<String, Integer> counts = new HashMap<>();
    return new Markup(
        NUMBER
            .matcher(document.html())
            .replaceAll(
                mark -> {
                  String number = counts.merge(mark.group(1), 1, Integer::sum).toString();
                  return Matcher.quoteReplacement(
                      words.element("b", "numbered." + mark.group(1), number).html());
                }));
  }
}
