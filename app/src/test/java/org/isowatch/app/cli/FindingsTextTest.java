package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How the report and the terminal tell of uplift, yielding, vertical motion and tilt. */
class FindingsTextTest {
  private static final String SOUND =
      Json.write(Assessor.assess(Clinic.BUILDING, Clinic.sway(0.1)));

  private final ObjectNode document = Json.read(SOUND, ObjectNode.class);
  private final ObjectNode layer = document.withObject("/isolation/0");

  @Test
  void damageIsInTheTablesAndTheChecklist() {
    damage();
    assertThat(report(Language.ENGLISH))
        .contains(
            "120 % lifts off at 100 % Load that a bearing lost",
            "Load lost by a bearing ground–base 120 %",
            "Uplift YES",
            "Least loaded bearing -20 % -200 kN east (x 12 m, y 0 m)",
            "Most loaded bearing 210 % 2100 kN west (x -12 m, y 0 m)",
            "overturning moment reached 45 MN·m",
            "base–roof 0.6 % ± 0.05 % 1.1 % YES 2.5",
            "Drift base–roof, % 0.03 0.04 0 0 0 0 0.05",
            "left tilted by 0.2° towards azimuth 135°",
            "☐ A bearing of layer ground–base lifted off",
            "Least loaded bearing: east",
            "☐ The storeys between base and roof yielded",
            "☐ The building tilted by 0.2°",
            "on level roof, which reached 0.5 g vertically");
    assertThat(report(Language.RUSSIAN))
        .contains("Отрыв опор ДА", "base–roof 0,6 % ± 0,05 % 1,1 % ДА 2,5", "☐ Крен 0,2°");
    assertThat(terminal())
        .contains(
            "Uplift yes",
            "Overturning moment 45 MN·m",
            "base–roof 0.6 % ± 0.05 % 1.1 % yes 2.5",
            "Lasting tilt: 0.2° towards azimuth 135°, from level base up");
  }

  @Test
  void assessmentStoredWithoutTheFindingsShowsThemAsUnknown() {
    document.remove("tilt");
    document.withObject("/live").remove("withdrawn");
    layer.remove(List.of("uplift", "axial_loads", "error_budget"));
    document.withObject("/drifts/0").retain("from", "to").put("peak_ratio", 0.001);
    document
        .get("levels")
        .forEach(
            level ->
                ((ObjectNode) level)
                    .remove(List.of("vertical", "peak_vertical_acceleration_m_s2")));

    assertThat(report(Language.ENGLISH))
        .contains(
            "Uplift not judged",
            "axial loads of the bearings are unknown",
            "base–roof 0.1 % – – not judged –",
            "Displacement ground–base, mm – – – – – – –",
            "holds no vertical figures",
            "does not rule one out",
            "☐ Uplift in layer ground–base could not be judged",
            "☐ Yielding could not be judged in the storeys base–roof");
    assertThat(terminal())
        .contains(
            "Uplift unknown",
            "base–roof 0.1 % unknown unknown unknown unknown",
            "Lasting tilt: not established");
  }

  @Test
  void loadsAndDriftFromARecordWithGapsAreMarked() {
    damage();
    document
        .putArray("checks")
        .addPOJO(new Check(CheckKind.UPLIFT, "ground–base", 1.2, 1, Severity.ALARM, true))
        .addPOJO(
            new Check(CheckKind.STOREY_DRIFT, "base–roof", 0.006, 0.0025, Severity.ALARM, true));
    assertThat(report(Language.ENGLISH))
        .contains("Data was lost, so the true loads", "base–roof ≥ 0.6 % ± 0.05 % ≥ 1.1 %");
    assertThat(terminal()).contains("base–roof ≥ 0.6 % ± 0.05 % ≥ 1.1 %");
  }

  @Test
  void levelWithOnlyAVerticalSensorHasNoHorizontalPeak() {
    double[] pair = {1, 2};
    LevelResult.Component vertical = new LevelResult.Component("z", pair, pair, 0.1, pair);
    document
        .withArray("levels")
        .setPOJO(
            2, new LevelResult("roof", 8, Double.NaN, Double.NaN, List.of(), 4.903325, vertical));
    assertThat(report(Language.ENGLISH)).contains("roof 8 m – –", "Level Peak roof 0.5 g");
    assertThat(terminal()).contains("roof unknown 0.5 g");
  }

  @Test
  void loadsWithoutAVerticalSensorAboveTheLayerSayWhatIsMissing() {
    layer.withObject("/axial_loads").put("includes_vertical", false);

    assertThat(report(Language.ENGLISH))
        .contains("No vertical sensor stands above this layer, so the building")
        .doesNotContain("only overturning");
    assertThat(report(Language.RUSSIAN)).contains("Выше этого слоя нет вертикального датчика");
  }

  /** The second sway passes the design displacement, so that its verdict has other reasons. */
  @ParameterizedTest
  @CsvSource({
    "0.05, none, 1, finds no fault in the data, не нашла в данных ошибки",
    "0.21, none, 1, finds no fault in the data, не нашла в данных ошибки",
    "0.05, RX, -1, then found faulty, признан неисправным",
    "0.21, RX, -1, then found faulty, признан неисправным",
    "0.05, RX|RY, 3, it rested on did not fit the force, 'получено, не согласуется с действовавшей силой'"
  })
  void withdrawnWarningIsToldWithItsTrueReason(
      double sway, String channels, double gain, String english, String russian) {
    Check warning =
        new Check(CheckKind.STOREY_DRIFT, "base–roof", 0.003, 0.0025, Severity.ALARM, false);
    document.setAll(
        Json.read(
            Json.write(
                Assessor.assessReported(
                    Clinic.BUILDING,
                    Clinic.edit(
                        Clinic.sway(sway), channels, trace -> List.of(trace.scaled(gain, null))),
                    new LiveSummary(List.of(), Severity.NONE, List.of(), List.of(warning)))),
            ObjectNode.class));

    assertThat(report(Language.ENGLISH)).contains(english);
    assertThat(report(Language.RUSSIAN)).contains(russian);
    assertThat(report(Language.ENGLISH).contains("found faulty")).isEqualTo(gain < 0);
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfCheckHasItsSentences(CheckKind kind) {
    Check check = new Check(kind, "ground–base", 0.9, 1, Severity.WARNING, false);
    document.putArray("checks").addPOJO(check);
    assertThat(report(Language.ENGLISH)).contains("90 % ▲").doesNotContain("." + kind);
  }

  private void damage() {
    document.putPOJO("tilt", new Tilt("base", Math.toRadians(0.2), 135));
    document
        .putArray("checks")
        .addPOJO(new Check(CheckKind.UPLIFT, "ground–base", 1.2, 1, Severity.ALARM, false))
        .addPOJO(
            new Check(
                CheckKind.VERTICAL_ACCELERATION, "roof", 4.903325, 5, Severity.WARNING, false));
    ErrorBudget budget = new ErrorBudget(3e-4, 4e-4, 0, 0, 0, 0);
    document
        .putArray("drifts")
        .addPOJO(new DriftResult("base", "roof", 0.006, 5e-4, budget, 0.011, false, 2.5));
    List<AxialLoads.Bearing> bearings =
        List.of(
            new AxialLoads.Bearing(new Point(-12, 0), 0.1, 2.1, 1e5, 2.1e6),
            new AxialLoads.Bearing(new Point(12, 0), -0.2, 1.8, -2e5, 1.8e6));
    layer.put("uplift", true).putPOJO("axial_loads", new AxialLoads(45e6, true, bearings));
  }

  private Assessment assessment() {
    return Json.read(Json.write(document), Assessment.class);
  }

  private String report(Language language) {
    String html = new String(Report.of(Clinic.BUILDING, assessment(), language).html(), UTF_8);
    return html.substring(html.indexOf("<body>"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("[\\s\\h]+", " ");
  }

  private String terminal() {
    StringWriter text = new StringWriter();
    AssessmentText.print(Clinic.BUILDING, assessment(), Language.ENGLISH, new PrintWriter(text));
    return text.toString().replaceAll("\\s+", " ");
  }
}
