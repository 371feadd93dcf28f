package org.isowatch.app.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.isowatch.analytics.assessment.RecordedGround;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.ModelComparison;
import org.isowatch.core.assessment.ModelComparison.Absence;
import org.isowatch.core.assessment.ModelComparison.Agreement;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;

class ModelledAssessorTest {
  private static final Recording SWAY = Clinic.sway(0.1);

  private static ModelComparison model(Building building, Recording recording) {
    return ModelledAssessor.assess(building, recording, share -> {}).model();
  }

  @Test
  void modelReproducesASwayThatIsKnownInClosedForm() {
    ModelComparison model = model(Clinic.BUILDING, SWAY);
    // On a fixed base the stiff clinic follows the ground, whose acceleration is -k·d - d''. At the
    // peak of sin⁴(πt/12)·cos(πt), d'' is -(π² + 4·(π/12)²)·d.
    double ground = 0.1 * (Math.PI * Math.PI * (1 + 4.0 / 144) - Clinic.STIFFNESS);

    assertThat(model.absent()).isNull();
    assertThat(model.displacement().model()).isCloseTo(0.1, withinPercentage(3));
    assertThat(model.topAcceleration().model())
        .isCloseTo(0.1 * Clinic.STIFFNESS, withinPercentage(3));
    assertThat(model.baseShear().measured())
        .isCloseTo(800e3 * 0.1 * Clinic.STIFFNESS, withinPercentage(3));
    assertThat(model.baseShear().ratio()).isCloseTo(1, withinPercentage(3));
    assertThat(model.fixedBaseShear()).isCloseTo(800e3 * ground, withinPercentage(3));
    assertThat(model.agreement()).isEqualTo(Agreement.CLOSE);
  }

  @Test
  void buildingMonitoredAlongOneAxisIsModelledAlongIt() {
    Building building =
        BuildingFile.parse("x.yaml", Clinic.YAML.replaceAll(".*channel: (GY|BW|BE|RY).*\n", ""))
            .building();

    ModelComparison model = model(building, Clinic.edit(SWAY, "GY|BW|BE|RY", trace -> List.of()));

    assertThat(model.oneDirection()).isTrue();
    assertThat(model.displacement().ratio()).isCloseTo(1, withinPercentage(3));
    assertThat(model.baseShear().ratio()).isCloseTo(1, withinPercentage(3));
  }

  @Test
  void modelOfOtherBearingsIsCalledPoor() {
    Building stiffer = Clinic.changed("effective_period: 3 s", "effective_period: 2 s");

    assertThat(model(stiffer, SWAY).agreement()).isEqualTo(Agreement.POOR);
  }

  @Test
  void modelChangesNothingElseAndEarlierDocumentsOpenWithoutIt() {
    String written = Json.write(ModelledAssessor.assess(Clinic.BUILDING, SWAY, share -> {}));
    Assessment earlier =
        Json.read(
            Json.read(written, ObjectNode.class).without("model").toString(), Assessment.class);

    assertThat(earlier.model()).isNull();
    assertThat(Json.write(earlier)).isEqualTo(Json.write(Assessor.assess(Clinic.BUILDING, SWAY)));
    assertThat(Json.write(Json.read(written, Assessment.class))).isEqualTo(written);
  }

  @Test
  void absenceHasItsReason() {
    Building oneDirection =
        Clinic.changed("  - {channel: GY, level: ground, azimuth: 0, unit: m/s2}\n", "");

    assertThat(model(Clinic.BUILDING, Clinic.sway(0.02)).absent()).isEqualTo(Absence.WEAK_SHAKING);
    assertThat(
            model(Clinic.BUILDING, Clinic.edit(SWAY, "GX", trace -> Clinic.without(trace, 25, 27)))
                .absent())
        .isEqualTo(Absence.GROUND_INCOMPLETE);
    assertThat(model(oneDirection, Clinic.edit(SWAY, "GY", trace -> List.of())).absent())
        .isEqualTo(Absence.GROUND_NOT_MONITORED);
    assertThat(
            model(
                    Clinic.changed("mass: 400 t}\n  - {id: roof", "mass: 10 kg}\n  - {id: roof"),
                    SWAY)
                .absent())
        .isEqualTo(Absence.NOT_COMPUTED);
  }

  @Test
  void peakWithLostDataIsNotComparedWithTheModel() {
    ModelComparison model =
        model(Clinic.BUILDING, Clinic.edit(SWAY, "R.", trace -> Clinic.without(trace, 25, 27)));

    assertThat(model.topAcceleration().model()).isPositive();
    assertThat(model.topAcceleration().measured()).isNaN();
    assertThat(model.shearReduction()).isNaN();
  }

  @Test
  void longMotionIsCutToItsStrongestThreeMinutes() {
    double[] x = new double[9000];
    Arrays.setAll(x, index -> index >= 6000 && index < 7800 ? 1 : 0.2);

    StrongPart part = StrongPart.of(new RecordedGround(x, x, 10, null));

    assertThat(List.of(part.from(), part.to())).containsExactly(600.0, 780.0);
  }
}
