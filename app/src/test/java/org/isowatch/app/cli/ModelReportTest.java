package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.ModelComparison;
import org.isowatch.core.assessment.ModelComparison.Absence;
import org.isowatch.core.assessment.ModelComparison.Pair;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.report.Report;
import org.junit.jupiter.api.Test;

/** The base shear on a fixed base, in the report and in the terminal alike. */
class ModelReportTest {
  private static final Assessment SWAY = Assessor.assess(Clinic.BUILDING, Clinic.sway(0.1));

  private static Assessment with(Pair displacement, Pair shear, double fixedBaseShear) {
    return SWAY.withModel(
        new ModelComparison(
            null,
            17,
            42,
            displacement,
            "roof",
            new Pair(1, 1),
            shear,
            fixedBaseShear,
            0.3,
            true,
            false));
  }

  /** The report's text, and the terminal's. */
  private static List<String> shown(Assessment assessment, Language language) {
    StringWriter terminal = new StringWriter();
    AssessmentText.print(Clinic.BUILDING, assessment, language, new PrintWriter(terminal));
    String html = new String(Report.of(Clinic.BUILDING, assessment, language).html(), UTF_8);
    return List.of(
        html.replaceAll("<[^>]*>", " ").replaceAll("[\\s\\h]+", " "),
        terminal.toString().replaceAll("\\s+", " "));
  }

  @Test
  void fixedBaseShearIsLabelledAndComesWithTheModelsAgreement() {
    Assessment close = with(new Pair(0.11, 0.1), new Pair(380e3, 400e3), 1800e3);

    assertThat(shown(close, Language.ENGLISH))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "forecast, not a measurement",
                        "about 1800 kN. That is 4.5 times the measured 400 kN",
                        "reproduced this event well",
                        "Isolator displacement 110 mm 100 mm 110 %",
                        "assumed to be 0.3 s",
                        "5.2.6"));
    assertThat(shown(close, Language.RUSSIAN).get(0))
        .contains("около 1800 кН", "равно 4,5")
        .containsPattern("Таблица \\d+\\W+Модель существующего здания");
  }

  @Test
  void poorOrUncheckedModelIsNotCalledGood() {
    Pair unmeasured = new Pair(0.1, Double.NaN);

    assertThat(shown(with(new Pair(0.07, 0.1), unmeasured, 1800e3), Language.ENGLISH))
        .allSatisfy(text -> assertThat(text).contains("event poorly", "not measured reliably"));
    assertThat(shown(with(unmeasured, Pair.UNKNOWN, Double.NaN), Language.ENGLISH))
        .allSatisfy(
            text -> assertThat(text).contains("Too little was measured", "lacks the masses"));
  }

  @Test
  void absenceIsExplained() {
    assertThat(shown(SWAY, Language.ENGLISH))
        .allSatisfy(text -> assertThat(text).contains("not run with this assessment"));
    assertThat(
            shown(
                SWAY.withModel(ModelComparison.absentBecause(Absence.GROUND_INCOMPLETE)),
                Language.RUSSIAN))
        .allSatisfy(
            text -> assertThat(text).contains("грунта неполна").doesNotContain("По модели"));
  }
}
