package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Language;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Recording;
import org.isowatch.dashboard.report.Provenance;
import org.isowatch.dashboard.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "en, Inspect urgently, not a permit, 330 mm, Start at the bearings, Simulated data",
    "ru, Требуется срочный осмотр, не является разрешением, 330 мм, Начните с опор, Смоделированные данные"
  })
  void pageOneIsWholeAndTheChecklistComesLast(
      String language, String verdict, String caveat, String figure, String firstItem, String mark)
      throws IOException {
    Path pdf = folder.resolve("report.pdf");
    assess(Clinic.YAML, Clinic.sway(0.3304), "--report", pdf, "--lang", language);
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      assertThat(page(document, 1)).contains("Поликлиника", verdict, caveat, figure, mark);
      assertThat(page(document, document.getNumberOfPages())).contains(firstItem, mark);
    }
  }

  @Test
  void htmlNeedsNothingElseAndUsersTextStaysText() throws IOException {
    Path html = folder.resolve("report.html");
    assess(
        Clinic.YAML.replace("Поликлиника", "<script>alert(1)</script> & {0}"),
        Clinic.sway(0.1),
        "--report",
        html);
    String page = Files.readString(html);
    assertThat(page)
        .contains("&lt;script&gt;alert(1)&lt;/script&gt; &amp; {0}", "Within limits")
        .doesNotContain("<script", "href=", "url(", "NaN ");
    assertThat(Pattern.compile("src=\"(.{5})").matcher(page).results().map(found -> found.group(1)))
        .hasSizeGreaterThan(10)
        .containsOnly("data:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"G.", "[BR].", "GY|BW|BE|RY"})
  void recordWithChannelsMissingStillGetsItsReport(String missing) throws IOException {
    Path html = folder.resolve("report.html");
    assess(
        Clinic.YAML,
        Clinic.edit(Clinic.sway(0.1), missing, trace -> List.of()),
        "--report",
        html,
        "--plot",
        folder.resolve("plot.png"));
    assertThat(Files.readString(html))
        .contains("Do not take this as good news", "has missing data");
  }

  @Test
  void eventThatCouldNotBeAssessedStillGetsItsReport() {
    Assessment nothing = Assessment.impossible(Messages.ended(0, 1), "no samples.");
    assertThat(
            new String(
                Report.ofEvent(
                        Clinic.BUILDING,
                        nothing,
                        Language.RUSSIAN,
                        new Provenance(null, Clinic.START, null, List.of(), Set.of()),
                        new Report.Revision("e", 1, 2),
                        List.of())
                    .html(),
                UTF_8))
        .contains("Оценить событие не удалось", "ЗАМЕНЕНА");
  }

  @Test
  void tablesAndPlotsAreWrittenOnRequest() throws IOException {
    Path csv = folder.resolve("out.csv");
    Path png = folder.resolve("out.png");
    assess(Clinic.YAML, Clinic.sway(0.1), "--csv", csv);
    assertThat(Files.readAllLines(csv).get(2))
        .matches("isolator-displacement,ground–base,0\\.(099|100)\\d*,0\\.2,m,.*");
    assertThat(
            Run.of(
                    "spectrum",
                    folder.resolve("record.csv"),
                    "--unit",
                    "m/s2",
                    "--periods",
                    "1,2",
                    "--damping",
                    "2,5",
                    "--csv",
                    csv,
                    "--plot",
                    png)
                .exitCode())
        .isZero();
    assertThat(Files.readAllLines(csv)).hasSize(2 + 7 * 2 * 2);
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1360);
  }

  @ParameterizedTest
  @ValueSource(classes = {Language.class, Report.class})
  void bothLanguagesHaveEverySentenceWithTheSameParts(Class<?> owner) throws IOException {
    assertThat(partsByKey(owner, "ru")).isEqualTo(partsByKey(owner, "en"));
  }

  private static Map<String, Set<String>> partsByKey(Class<?> owner, String language)
      throws IOException {
    Properties sentences = new Properties();
    try (InputStream in = owner.getResourceAsStream("sentences_" + language + ".properties")) {
      sentences.load(new InputStreamReader(in, UTF_8));
    }
    return sentences.stringPropertyNames().stream()
        .collect(
            Collectors.toMap(
                key -> key,
                key ->
                    Pattern.compile("\\{\\d}")
                        .matcher(sentences.getProperty(key))
                        .results()
                        .map(found -> found.group())
                        .collect(Collectors.toSet())));
  }

  private void assess(String yaml, Recording recording, Object... options) throws IOException {
    Path record = folder.resolve("record.csv");
    try (Writer out = Files.newBufferedWriter(record)) {
      CsvRecord.write(recording, out);
    }
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of(
                        "assess",
                        "--building",
                        Files.writeString(folder.resolve("b.yaml"), yaml),
                        record),
                    Stream.of(options))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  private static String page(PDDocument document, int number) throws IOException {
    PDFTextStripper text = new PDFTextStripper();
    text.setStartPage(number);
    text.setEndPage(number);
    return text.getText(document).replaceAll("[\\s\\h]+", " ");
  }
}
