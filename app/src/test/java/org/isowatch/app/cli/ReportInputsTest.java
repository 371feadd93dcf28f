package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.app.service.ServiceConfig;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Language;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.dashboard.report.Checksum;
import org.isowatch.dashboard.report.Provenance;
import org.isowatch.dashboard.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a checking engineer needs in order to sign: the inputs, and which of them are assumed. */
class ReportInputsTest {
  private static final Assessment SWAY = Assessor.assess(Clinic.BUILDING, Clinic.sway(0.1));
  private static final Assessment NOTHING = Assessment.impossible(Messages.ended(0, 1), "none.");

  @TempDir Path folder;

  @Test
  void commandNamesItsFilesAndItsIssuerAndSpeaksRussian()
      throws IOException, NoSuchAlgorithmException {
    Path building = Files.writeString(folder.resolve("b.yaml"), Clinic.YAML.replace("\n", "\r\n"));
    Path record = folder.resolve("record.csv");
    try (Writer out = Files.newBufferedWriter(record)) {
      CsvRecord.write(Clinic.sway(0.1), out);
    }
    Path html = folder.resolve("report.html");
    Run run =
        Run.of(
            "assess",
            "--building",
            building,
            record,
            "--report",
            html,
            "--lang",
            "ru",
            "--organisation",
            "Отдел <мониторинга>");

    assertThat(textOf(Files.readAllBytes(html)))
        .contains(
            "b.yaml " + sha256(building),
            "record.csv " + sha256(record),
            "Организация: Отдел &lt;мониторинга&gt;",
            "Проверил Подпись Дата");
    assertThat(run.out()).contains("Заключение: В ДОПУСТИМЫХ ПРЕДЕЛАХ", "100 мм");
    assertThat(run.out().replaceAll("ground|base|roof|PG[AV]|MSK|isowatch", ""))
        .doesNotContainPattern("[A-Za-z]{2}");
  }

  /** The checksum of "abc" is the example of FIPS 180. */
  @Test
  void folderIsListedFileByFileWithoutHiddenOnes() throws IOException {
    Path records = Files.createDirectory(folder.resolve("records"));
    Files.writeString(records.resolve("a.txt"), "abc");
    Files.writeString(records.resolve(".hidden"), "x");
    assertThat(Checksum.ofAll(records))
        .containsExactly(
            new Checksum(
                Path.of("records", "a.txt").toString(),
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));
  }

  @Test
  void organisationComesFromTheServicesFileAndMustFit() throws IOException {
    Path file = Files.writeString(folder.resolve("service.yaml"), "organisation: Отдел 3");
    assertThat(ServiceConfig.read(file).organisation()).isEqualTo("Отдел 3");
    Files.writeString(file, "organisation: " + "x".repeat(151));
    assertThatThrownBy(() -> ServiceConfig.read(file))
        .hasMessageContainingAll("service.yaml", "1 to 150 characters");
    assertThat(Run.of("assess", "--building", file, file, "--organisation", " ").err())
        .contains("--organisation must be a name");
  }

  @Test
  void assumptionsAreNotPrintedAsDesignData() {
    assertThat(report(Clinic.BUILDING, SWAY))
        .contains(
            "Effective period 3 s Designer",
            "Shape of the loop bilinear, yielding at 10 mm Assumed",
            "Total design displacement ground–base 250 mm Designer",
            "Displacement capacity ground–base 300 mm Assumed",
            "Storey drift all storeys 0.25 % Code",
            "Residual offset ground–base – Not given",
            "base 0 m 400 t 800 t superstructure",
            "5 BE base Horizontal acceleration 12 m; 0 m 180°",
            "The design gives no F0 or k2",
            "frequencies before and after the event are not known");
  }

  /** The second stage begins at (0.06 − 0.02)·0.5 m, and each of 8 carries 800 t·g/8. */
  @Test
  void pendulumStagesAndDampersReadAsInTheFile() {
    Building building =
        withDevices(
            """
            bearings:
              - count: 8
                type: friction-pendulum
                stages:
                  - {friction: 0.02, radius: 0.5 m}
                  - {friction: 0.06, radius: 4 m}
                  - {displacement: 300 mm, radius: 1.5 m}
                bounds: {friction: [0.8, 1.4]}
            dampers:
              - {count: 4, type: viscous, force: 200 kN, velocity: 0.25 m/s, exponent: 0.5}
              - {count: 2, type: hysteretic, characteristic_strength: 40 kN, post_yield_stiffness: 30 kN/m, yield_displacement: 12 mm}
            """);
    assertThat(report(building, NOTHING))
        .contains(
            "friction pendulums, 8 in all",
            "Coefficient of friction 0.02 Designer",
            "Stage 1 radius 0.5 m, from 0 mm",
            "Stage 2 radius 4 m, from 20 mm",
            "Stage 3 radius 1.5 m, from 300 mm",
            "980.67 kN: an equal share of the weight Assumed",
            "× 0.8 to × 1.4 Designer",
            "Force at 1 m/s 400 kN",
            "F0 40 kN Designer Stiffness k2 30 kN/m Designer Yield displacement dy 12 mm",
            "Lower bound");
    assertThat(textOf(Report.of(building, SWAY, Language.RUSSIAN).html()))
        .contains("Стадия 2 радиус 4 м, начиная с 20 мм");
  }

  @Test
  void rubberAndSlidersReadAsInTheFile() {
    Building building =
        withDevices(
            """
            bearings:
              - {count: 4, type: high-damping-rubber, effective_stiffness: 709 kN/m, effective_damping: 15 %, diameter: 600 mm, rubber_thickness: 160 mm, least_overlap: 30 %}
              - {count: 2, type: flat-slider, friction: 0.05, load: 700 kN}
            """);
    assertThat(report(building, NOTHING))
        .contains(
            "Effective stiffness 709 kN/m Designer Effective damping 15 % Designer Shape of the loop",
            "Diameter of the rubber 600 mm",
            "4 in all 200 % Assumed",
            "4 in all 30 % Designer",
            "Vertical load 700 kN Designer");
  }

  @Test
  void figuresAndTablesAreNumberedInOrder() {
    String html = new String(Report.of(Clinic.BUILDING, SWAY, Language.ENGLISH).html(), UTF_8);
    assertNumbered(html, "Table", "<table class=\"data\">");
    assertNumbered(html, "Figure", "<div class=\"pictures\">");
    assertThat(html.replaceAll("<div class=\"pictures\">.*?</div>", "")).doesNotContain("<img");
  }

  /** A frequency 10 % lower is a stiffness 19 % lower. */
  @Test
  void eventShowsItsFrequenciesBeforeAndAfter() {
    Report report =
        Report.ofEvent(
            Clinic.BUILDING,
            NOTHING,
            Language.ENGLISH,
            new Provenance(null, Clinic.START, null, List.of(), Set.of()),
            new Report.Revision("e", 1, 1),
            List.of(new Report.Frequency("x1", 2, 1.8, -3)));
    assertThat(textOf(report.html()))
        .contains(
            "x1 2 1.8 -10 % -19 %",
            "changed by -3 °C", "Issued on 2026-03-01", "Record – not known");
  }

  @Test
  void afterAnImpactTheLawIsNotJudgedAndOneFigureHasOneUncertainty() {
    ObjectNode document = Json.read(Json.write(SWAY), ObjectNode.class);
    document
        .withObject("/isolation/0")
        .put("impact", true)
        .putPOJO("impacts", List.of(new Impact(26.5, "-x", 270, 19.6133)))
        .put("stiffness_ratio", 1.77)
        .put("peak_displacement_uncertainty_m", 0.0302)
        .putPOJO("error_budget", new ErrorBudget(0, 0, 0, 0, 0.0302, 0));
    assertThat(report(Clinic.BUILDING, Json.read(Json.write(document), Assessment.class)))
        .contains("± 31 mm", "0 30.2 0 31", "Each level has its own scale", "are then rough")
        .contains("1 26.5 s west (−x) 2 g", "Sides that struck: west (−x).")
        .doesNotContain("177 %");
  }

  @Test
  void eachCheckSaysWhoSetItsLimitAndCitesOnlyAClauseThatSetsIt() {
    assertThat(report(Clinic.BUILDING, SWAY))
        .containsPattern("Isolator displacement [^D]* 200 mm [^D]*Designer, SN 3.34")
        .containsPattern("Displacement capacity [^A]* 300 mm [^A]*Assumed")
        .containsPattern("Floor acceleration roof [^D]*Designer [^,]")
        .doesNotContain("8.7.3", "7.5.4", "would be milder");
  }

  /** Only the capacity, 1.2 × 250 mm, makes 330 mm urgent. */
  @Test
  void verdictThatRestsOnAnAssumedLimitSaysSoBeforeWhatToDo() {
    Assessment urgent = Assessor.assess(Clinic.BUILDING, Clinic.sway(0.33));
    assertThat(report(Clinic.BUILDING, urgent))
        .containsSubsequence(
            "Inspect urgently",
            "would be milder without it: a displacement capacity of 300 mm",
            "What to do next",
            "of 300 mm (assumed)");
  }

  /** All move by 100 mm, which is 125 % of 80 mm of rubber, and 50 % of 200 mm. */
  @Test
  void routeStartsAtTheBearingsNearestALimit() {
    String group =
        """
        - {count: 2, type: low-damping-rubber, effective_stiffness: 877 kN/m, effective_damping: 0 %%,
           diameter: 900 mm, rubber_thickness: %s, names: %s, positions: %s}
        """;
    Building building =
        withDevices(
            "bearings:\n"
                + group.formatted("200 mm", "[K1, K2]", "[[-12 m, -6 m], [12 m, 6 m]]")
                + group.formatted("80 mm", "[K3, K4]", "[[-12 m, 6 m], [12 m, -6 m]]"));
    assertThat(report(building, Assessor.assess(building, Clinic.sway(0.1))))
        .containsPattern("1 K[34] \\S+ \\S+ (99.[89]|100) mm 125 %")
        .containsPattern("4 K[12] \\S+ \\S+ (99.[89]|100) mm (49.[89]|50|50.[12]) %")
        .containsPattern("came nearest a limit: K[34], [^;]*; K[34], [^;]*; K[12]")
        .contains("Shear strain of the rubber, in per cent of its limit: 200 % (assumed)")
        .doesNotContain("may not match the drawings");
    assertThat(report(Clinic.BUILDING, SWAY)).contains("may not match the drawings");
  }

  @Test
  void oneDirectionNamesNoCorner() {
    Building building =
        BuildingFile.parse("b.yaml", Clinic.YAML.replaceAll(".*channel: (GY|BW|BE|RY).*\n", ""))
            .building();
    Assessment assessment =
        Assessor.assess(building, Clinic.edit(Clinic.sway(0.1), "GY|BW|BE|RY", trace -> List.of()));
    assertThat(report(building, assessment))
        .contains("singles out no corner")
        .doesNotContain("-east", "-west", "Bearings of layer");
  }

  private static void assertNumbered(String html, String kind, String start) {
    List<Integer> numbers =
        Pattern.compile("<b>" + kind + " (\\d+)\\.</b>")
            .matcher(html)
            .results()
            .map(found -> Integer.valueOf(found.group(1)))
            .toList();
    int count = (int) Pattern.compile(start).matcher(html).results().count();
    assertThat(numbers)
        .hasSizeGreaterThan(5)
        .isEqualTo(IntStream.rangeClosed(1, count).boxed().toList());
  }

  private static Building withDevices(String devices) {
    return Clinic.changed(
        "    effective_period: 3 s\n    effective_damping: 0 %\n", devices.indent(4));
  }

  private static String report(Building building, Assessment assessment) {
    return textOf(Report.of(building, assessment, Language.ENGLISH).html());
  }

  private static String textOf(byte[] html) {
    return new String(html, UTF_8).replaceAll("<[^>]*>", " ").replaceAll("[\\s\\h]+", " ");
  }

  private static String sha256(Path file) throws IOException, NoSuchAlgorithmException {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
  }
}
