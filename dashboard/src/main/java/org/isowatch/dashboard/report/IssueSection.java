package org.isowatch.dashboard.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/** The files behind a report, who issued it and when, and the place to sign it. */
record IssueSection(ReportText words, Provenance provenance, ZoneId zone) {

  /** One line, for the first page. */
  Markup inBrief() {
    String day = LocalDate.ofInstant(provenance.issued(), zone).toString();
    String organisation = provenance.organisation();
    return organisation == null
        ? words.element("p.quiet", "issued-on", day)
        : words.element("p.quiet", "issued-by", day, organisation);
  }

  Markup files(boolean withRecords) {
    List<List<?>> rows = words.table("input", "file", "sha256");
    rows.add(row("building-file", provenance.buildingFile()));
    provenance.records().forEach(record -> rows.add(row("record", record)));
    if (withRecords && provenance.records().isEmpty()) {
      rows.add(row("record", null));
    }
    String[] notes =
        provenance.caveats().stream()
            .sorted()
            .map(caveat -> words.say("caveat." + Json.wordFor(caveat)))
            .toArray(String[]::new);
    return Markup.of("div.files", Captioned.table(words.say("caption.files"), rows, notes));
  }

  private List<?> row(String key, @Nullable Checksum file) {
    String sum = file == null ? null : file.sha256();
    return List.of(
        words.say(key),
        file == null ? "–" : Markup.of("div.name", file.name()),
        sum == null ? words.say("not-known") : Markup.of("span.checksum", sum));
  }

  Markup signatures() {
    String version = Report.class.getPackage().getImplementationVersion();
    List<String> facts =
        List.of(
            words.say(
                "organisation",
                Objects.requireNonNullElse(provenance.organisation(), "_".repeat(60))),
            words.say("issued", words.time(provenance.issued(), zone)),
            words.say("software", Objects.requireNonNullElse(version, words.say("no-version"))));
    return Markup.together(
        words.element("h2", "issue"),
        facts.stream().map(fact -> Markup.of("p", fact)).toList(),
        words.element("p.quiet", "unsigned"),
        placeToSign(words, "prepared-by"),
        placeToSign(words, "checked-by"));
  }

  static Markup placeToSign(ReportText words, String who) {
    return Markup.columns(
        Stream.of(who, "signature", "date")
            .map(key -> words.element("div.signature", key))
            .toList());
  }
}
