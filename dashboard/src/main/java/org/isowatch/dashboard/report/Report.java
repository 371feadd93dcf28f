package org.isowatch.dashboard.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Resources;
import org.isowatch.storage.catalogue.EventSummary;

/** An assessment as a document: page one for the owner, the rest for the engineer. */
public final class Report {
  private static final int REGULAR = 400;
  private static final int BOLD = 700;

  static {
    XRLog.setLoggingEnabled(false);
  }

  private final String page;

  private Report(String page) {
    this.page = page;
  }

  /** The report of a record that was assessed from files. */
  public static Report of(Building building, Assessment assessment, Language language) {
    return of(building, assessment, ReportText.in(language), List.of(), false);
  }

  /** The report of a drill, which says so on every page. */
  public static Report ofDrill(Building building, Assessment assessment, Language language) {
    return of(building, assessment, ReportText.in(language), List.of(), true);
  }

  /** The report of one revision of an event's assessment, which says if a later one exists. */
  public static Report ofEvent(
      Building building,
      Assessment assessment,
      Language language,
      String event,
      int revision,
      int latestRevision) {
    ReportText words = ReportText.in(language);
    String key = revision < latestRevision ? "revision-superseded" : "revision";
    String remark = words.say(key, event, Integer.toString(revision));
    return of(building, assessment, words, List.of(remark), false);
  }

  private static Report of(
      Building building,
      Assessment assessment,
      ReportText words,
      List<String> remarks,
      boolean drill) {
    String footer =
        (drill ? words.say("drill-short") + " · " : "")
            + (assessment.simulated() ? words.say("simulated-short") + " · " : "")
            + building.name()
            + " · "
            + words.say("verdict." + assessment.verdict());
    Markup owner = new OwnerPage(words, building, assessment).markup(remarks, drill);
    Markup engineer = new EngineerPages(words, building, assessment).markup();
    String title = building.name() + ": " + words.say("title");
    return of(words, title, footer, Markup.all(owner, engineer));
  }

  /** The report of one calendar year, from that year's history and its events, oldest first. */
  public static Report ofYear(
      Building building,
      int year,
      BuildingHistory history,
      List<EventSummary> events,
      Language language) {
    ReportText words = ReportText.in(language);
    String title = building.name() + " · " + words.say("year.title", Integer.toString(year));
    String footer = (history.simulated() ? words.say("simulated-short") + " · " : "") + title;
    return of(words, title, footer, new YearPages(words, building, history, events).markup(year));
  }

  private static Report of(ReportText words, String title, String footer, Markup content) {
    Markup meta =
        new Markup(
            "<meta charset=\"utf-8\"/><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>");
    Markup css = new Markup(Resources.text(Report.class, "report.css").orElseThrow());
    Markup head = Markup.of("head", meta, Markup.of("title", title), Markup.of("style", css));
    Markup body = Markup.of("body", Markup.of("div.footer", footer), content);
    return new Report(
        "<html lang=\"%s\">%s%s</html>\n"
            .formatted(words.language().code(), head.html(), body.html()));
  }

  /** One file that needs nothing else. */
  public byte[] html() {
    return ("<!DOCTYPE html>\n" + page).getBytes(UTF_8);
  }

  /** A4, with its fonts inside. */
  public byte[] pdf() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new PdfRendererBuilder()
          .useFont(() -> Fonts.file(false), Fonts.FAMILY, REGULAR, FontStyle.NORMAL, true)
          .useFont(() -> Fonts.file(true), Fonts.FAMILY, BOLD, FontStyle.NORMAL, true)
          .withProducer("isowatch")
          .withHtmlContent(page, null)
          .toStream(out)
          .run();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }
}
