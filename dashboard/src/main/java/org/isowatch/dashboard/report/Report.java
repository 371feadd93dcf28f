package org.isowatch.dashboard.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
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

  /**
   * One revision of an event's assessment.
   *
   * @param latest the number of the newest
   */
  public record Revision(String event, int number, int latest) {}

  /**
   * A mode's frequency on either side of an event, Hz.
   *
   * @param temperatureChange between the two, °C; NaN if it is not measured
   */
  public record Frequency(String mode, double before, double after, double temperatureChange) {}

  /** The report of a record of which no file is known, issued now by nobody in particular. */
  public static Report of(Building building, Assessment assessment, Language language) {
    return of(building, assessment, language, Provenance.unknown());
  }

  /** The report of a record that was assessed from files. */
  public static Report of(
      Building building, Assessment assessment, Language language, Provenance provenance) {
    return of(
        building, assessment, ReportText.in(language), provenance, List.of(), List.of(), false);
  }

  /** The report of a drill, without its files or its issuer. */
  public static Report ofDrill(Building building, Assessment assessment, Language language) {
    return ofDrill(building, assessment, language, Provenance.unknown());
  }

  /** The report of a drill, which says so on every page. */
  public static Report ofDrill(
      Building building, Assessment assessment, Language language, Provenance provenance) {
    return of(
        building, assessment, ReportText.in(language), provenance, List.of(), List.of(), true);
  }

  /** The report of an event, without its files, its issuer or its frequencies. */
  public static Report ofEvent(
      Building building,
      Assessment assessment,
      Language language,
      String event,
      int revision,
      int latestRevision) {
    Revision which = new Revision(event, revision, latestRevision);
    return ofEvent(building, assessment, language, Provenance.unknown(), which, List.of());
  }

  /** The report of one revision of an event's assessment, which says if a later one exists. */
  public static Report ofEvent(
      Building building,
      Assessment assessment,
      Language language,
      Provenance provenance,
      Revision revision,
      List<Frequency> frequencies) {
    ReportText words = ReportText.in(language);
    String key = revision.number < revision.latest ? "revision-superseded" : "revision";
    String remark = words.say(key, revision.event, Integer.toString(revision.number));
    return of(building, assessment, words, provenance, List.of(remark), frequencies, false);
  }

  private static Report of(
      Building building,
      Assessment assessment,
      ReportText words,
      Provenance provenance,
      List<String> remarks,
      List<Frequency> frequencies,
      boolean drill) {
    String footer =
        (drill ? words.say("drill-short") + " · " : "")
            + (assessment.simulated() ? words.say("simulated-short") + " · " : "")
            + building.name()
            + " · "
            + words.say("verdict." + assessment.verdict());
    IssueSection issue = new IssueSection(words, provenance, building.timezone());
    // An undated record is taken to come from the newest instruments.
    Building recorded = building.asOf(Objects.requireNonNullElse(assessment.start(), Instant.MAX));
    Markup content =
        Markup.all(
            new OwnerPage(words, building, assessment).markup(remarks, drill, issue.inBrief()),
            new EngineerPages(words, building, assessment, frequencies).markup(),
            new InputsSection(words, recorded).markup(issue.files(true)),
            issue.signatures(),
            new Checklist(words, building, assessment).markup());
    return of(words, building.name() + ": " + words.say("title"), footer, content);
  }

  /** The report of a year, without its building file's checksum or its issuer. */
  public static Report ofYear(
      Building building,
      int year,
      BuildingHistory history,
      List<EventSummary> events,
      Language language) {
    return ofYear(building, year, history, events, language, Provenance.unknown());
  }

  /** The report of one calendar year, from that year's history and its events, oldest first. */
  public static Report ofYear(
      Building building,
      int year,
      BuildingHistory history,
      List<EventSummary> events,
      Language language,
      Provenance provenance) {
    ReportText words = ReportText.in(language);
    String title = building.name() + " · " + words.say("year.title", Integer.toString(year));
    String footer = (history.simulated() ? words.say("simulated-short") + " · " : "") + title;
    IssueSection issue = new IssueSection(words, provenance, building.timezone());
    Markup content =
        Markup.all(
            new YearPages(words, building, history, events).markup(year, issue.inBrief()),
            Markup.together(words.element("h2", "inputs"), issue.files(false)),
            issue.signatures());
    return of(words, title, footer, content);
  }

  static Report of(ReportText words, String title, String footer, Markup content) {
    Markup meta =
        new Markup(
            "<meta charset=\"utf-8\"/><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>");
    Markup css = new Markup(Resources.text(Report.class, "report.css").orElseThrow());
    Markup head = Markup.of("head", meta, Markup.of("title", title), Markup.of("style", css));
    Markup body =
        Markup.of("body", Markup.of("div.footer", footer), Captioned.numbered(content, words));
    return new Report(
        "<html lang=\"%s\">%s%s</html>\n"
            .formatted(words.language().code(), head.html(), body.html()));
  }

  /**
   * Writes a small report and discards it, so that a real one need not wait for the drawing and PDF
   * libraries to load. It is worth doing on another thread, while a record is being assessed.
   */
  public static void warmUp() {
    ReportText words = ReportText.in(Language.ENGLISH);
    double[] ramp = {0, 1};
    Plot plot = new Plot(words, Picture.THIRD, Picture.THIRD, "x", "y").line("y", ramp, ramp);
    Markup content =
        Markup.all(
            Captioned.figure("y", plot.draw()),
            Captioned.table("y", List.of(List.of("x"), List.of("y"))));
    byte[] unused = of(words, "", "", content).pdf();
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
