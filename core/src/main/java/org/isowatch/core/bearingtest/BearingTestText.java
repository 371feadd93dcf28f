package org.isowatch.core.bearingtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;

/** A test's results as sentences and tables in one language, for a terminal or a sheet. */
public final class BearingTestText {

  /** More spans of lines than this, of one kind, are counted and not listed. */
  private static final int SPANS_LISTED = 12;

  /**
   * A titled table with the sentences that go under it.
   *
   * @param rows the first holds the headings; there may be no other
   */
  public record Section(String title, List<List<String>> rows, List<String> sentences) {}

  private final Language language;
  private final Phrasebook phrases;

  public BearingTestText(Language language) {
    this.language = language;
    this.phrases = Phrasebook.beside(BearingTestText.class, language.code());
  }

  public Language language() {
    return language;
  }

  public String say(String key, String... parts) {
    return phrases.say(key, parts);
  }

  public String title(BearingTest test) {
    return say(test.simulated() ? "title-simulated" : "title", test.file());
  }

  /** Each cycle, and the means of each amplitude. */
  public List<Section> results(BearingTest test) {
    List<List<String>> cycles =
        table("cycle", "amplitude", "force", "stiffness", "energy", "damping", "strength", "k2");
    for (Cycle cycle : test.cycles()) {
      cycles.add(
          List.of(
              Integer.toString(cycle.number()),
              milli(cycle.amplitude()),
              kilo(cycle.force()),
              kilo(cycle.stiffness()),
              kilo(cycle.energy()),
              percent(cycle.damping()),
              kilo(cycle.strength()),
              kilo(cycle.postYieldStiffness())));
    }
    List<List<String>> means =
        table("count", "amplitude", "stiffness", "energy", "damping", "strength", "k2");
    for (AmplitudeStep step : test.amplitudes()) {
      means.add(
          List.of(
              Integer.toString(step.cycles().size()),
              milli(step.amplitude()),
              kilo(step.stiffness()),
              kilo(step.energy()),
              percent(step.damping()),
              kilo(step.strength()),
              kilo(step.postYieldStiffness())));
    }
    return List.of(
        new Section(say("cycles"), cycles, List.of(say("symbols"))),
        new Section(say("means"), means, List.of()));
  }

  public Section against(BearingTest test, SpecifiedBearing specified) {
    List<List<String>> rows =
        table(
            "cycle",
            "amplitude",
            "nominal-stiffness",
            "departure",
            "bounds",
            "nominal-damping",
            "bounds");
    for (Cycle cycle : test.cycles()) {
      SpecifiedBearing.AtCycle at = specified.at(cycle);
      String outside = Boolean.FALSE.equals(at.stiffnessWithinBounds()) ? " ▲" : "";
      rows.add(
          List.of(
              Integer.toString(cycle.number()),
              milli(cycle.amplitude()),
              kilo(at.nominal().stiffness()),
              signed(at.stiffnessRatio() - 1) + outside,
              pair(kilo(at.lower().stiffness()), kilo(at.upper().stiffness())),
              percent(at.nominal().damping()),
              pair(percent(at.lower().damping()), percent(at.upper().damping()))));
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(say(specified.hasBounds() ? "bounds-given" : "bounds-absent"));
    if (Double.isNaN(specified.mass())) {
      sentences.add(say("no-mass"));
    } else if (specified.group().type().slides()) {
      sentences.add(say("slider-load"));
    }
    String title =
        say("specification", Integer.toString(specified.number()), specified.layer().name());
    return new Section(title, rows, sentences);
  }

  public Section since(BearingTest test, BearingTest earlier) {
    List<List<String>> rows =
        table(
            "amplitude",
            "earlier-stiffness",
            "stiffness-change",
            "earlier-damping",
            "damping-change",
            "strength-change",
            "k2-change");
    List<String> sentences = new ArrayList<>();
    for (AmplitudeStep step : test.amplitudes()) {
      earlier
          .changeTo(step)
          .ifPresentOrElse(
              change ->
                  rows.add(
                      List.of(
                          milli(change.amplitude()),
                          kilo(change.earlier().stiffness()),
                          signed(change.stiffnessChange()),
                          percent(change.earlier().damping()),
                          signed(change.dampingChange()),
                          signed(change.strengthChange()),
                          signed(change.postYieldStiffnessChange()))),
              () -> sentences.add(say("no-like-amplitude", milli(step.amplitude()))));
    }
    sentences.add(say("like-conditions"));
    String title = say(earlier.simulated() ? "earlier-simulated" : "earlier", earlier.file());
    return new Section(title, rows, sentences);
  }

  /** Which columns were read, what was left out, and that nothing is accepted or rejected. */
  public List<String> notes(BearingTest test) {
    List<String> notes = new ArrayList<>();
    notes.add(say("columns", test.columns().displacement(), test.columns().force()));
    for (Remark.Kind kind : Remark.Kind.values()) {
      List<Remark> spans = test.remarks().stream().filter(each -> each.kind() == kind).toList();
      if (!spans.isEmpty()) {
        notes.add(say("remark." + kind, lines(spans)));
      }
    }
    notes.add(say("no-acceptance"));
    return notes;
  }

  private String lines(List<Remark> spans) {
    String listed =
        spans.stream()
            .limit(SPANS_LISTED)
            .map(
                span ->
                    span.firstLine()
                        + (span.lastLine() == span.firstLine() ? "" : "–" + span.lastLine()))
            .collect(Collectors.joining(", "));
    int more = spans.size() - SPANS_LISTED;
    return more > 0 ? say("and-more", listed, Integer.toString(more)) : listed;
  }

  private List<List<String>> table(String... columns) {
    return new ArrayList<>(List.of(Stream.of(columns).map(key -> say("column." + key)).toList()));
  }

  private static String pair(String lower, String upper) {
    return lower.equals("–") ? lower : lower + " / " + upper;
  }

  public String milli(double value) {
    return number(1000 * value);
  }

  /** Four digits, as Appendix В gives its forces. */
  private String kilo(double value) {
    return number(value / 1000);
  }

  private String number(double value) {
    return Double.isFinite(value) ? marked(Decimals.format(Math.rint(value * 1e4) / 1e4, 4)) : "–";
  }

  private String percent(double share) {
    return Double.isFinite(share)
        ? marked(String.format(Locale.ROOT, "%.1f", Math.round(1000 * share) / 10.0))
        : "–";
  }

  private String signed(double share) {
    return Double.isFinite(share)
        ? (Math.round(1000 * share) > 0 ? "+" : "") + percent(share) + " %"
        : "–";
  }

  private String marked(String number) {
    return language == Language.RUSSIAN ? number.replace('.', ',') : number;
  }
}
