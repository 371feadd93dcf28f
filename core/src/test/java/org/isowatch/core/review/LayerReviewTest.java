package org.isowatch.core.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;

class LayerReviewTest {
  private static final String EFFECTIVE = "effective_period: 3 s\n    effective_damping: 0 %";

  @Test
  void designDisplacementThatDisagreesWithTheCodeIsWarnedOf() {
    // 0.3 g on soil II gives 402 mm at 3 s and 5 %.
    String at5 = Clinic.YAML.replace("damping: 0 %", "damping: 5 %");
    assertThat(review(at5).warnings())
        .singleElement()
        .asString()
        .contains("is 200 mm", "would pass this limit");
    assertThat(review(at5.replace("200 mm", "400 mm").replace("250 mm", "450 mm")).warnings())
        .isEmpty();
  }

  @Test
  void twistFactorFollowsFromTheBearingsPlaces() {
    String bearings =
        "bearings: [{count: 4, type: friction-pendulum, radius: 2 m, friction: 0.05, positions: [[12 m, 6 m], [12 m, -6 m], [-6 m, 6 m], [-6 m, -6 m]]}]";
    LayerReview review = review(Clinic.YAML.replace(EFFECTIVE, bearings));
    // The centre of stiffness is 3 m off; e = 3 + 1.2 m, y = 9 m and r² = 81 + 36 m².
    assertThat(review.twistFactor()).isCloseTo(1 + 4.2 * 9 / 117, within(1e-9));
    assertThat(review.conditions())
        .filteredOn(condition -> condition.clause().equals("8.4.2"))
        .extracting(Condition::value, Condition::met)
        .containsExactly(tuple("17.5 %", false));
  }

  @Test
  void flatSliderLacksTheRestoringForceThatTheLinearMethodNeeds() {
    LayerReview review =
        review(
            Clinic.YAML.replace(
                EFFECTIVE, "bearings: [{count: 4, type: flat-slider, friction: 0.1}]"));
    assertThat(review.conditions())
        .filteredOn(condition -> !condition.met())
        .extracting(Condition::clause)
        .containsExactly("8.3.6 а", "8.3.6 б", "8.3.6 г");
  }

  @Test
  void earlierCodeGivesItsOwnDisplacementAndTwist() {
    LayerReview review =
        review(
            Clinic.YAML
                .replace(
                    "{ag: 0.3 g, soil: II}",
                    "{snip_2006: {intensity: 9, shear_wave_velocity: 400 m/s}}")
                .replace("damping: 0 %", "damping: 15 %"));
    assertThat(review.analysis()).isNull();
    assertThat(review.displacement2006())
        .isCloseTo(9.80665 * 0.56 * 3 / (4 * Math.PI * Math.PI * 1.35), within(1e-9));
    assertThat(review.twistFactor2006())
        .isCloseTo(1.1 * (1 + 12 * 1.2 * 12 / (24.0 * 24 + 12 * 12)), within(1e-9));
  }

  @Test
  void moatMustLeaveRoomForTwistWhenTheTotalIsNotGiven() {
    // e = 1.2 m, y = 12 m and r² = 60 m², so 400 mm becomes 496 mm.
    String yaml =
        Clinic.YAML
            .replace("    total_design_displacement: 250 mm\n", "")
            .replace("200 mm", "400 mm")
            .replace("500 mm", "410 mm")
            .replace("damping: 0 %", "damping: 5 %");
    assertThat(review(yaml).warnings())
        .satisfiesExactly(
            total -> assertThat(total).contains("not given", "496 mm"),
            moat -> assertThat(moat).contains("410 mm", "496 mm"));
  }

  @Test
  void displacementTakesTheSoftestBoundAndShearTheStiffest() {
    LayerReview review =
        review(
            Clinic.YAML.replace(EFFECTIVE, EFFECTIVE + "\n    bounds: {stiffness: [64 %, 144 %]}"));
    // With no damping η is √2, and Se = 2.5·ag·η·TC/T. The periods are 3.75 and 2.5 s.
    double perPeriod = 2.5 * 0.3 * Math.sqrt(2) * 0.72;
    assertThat(review.analysis().displacement())
        .isCloseTo(9.80665 * perPeriod * 3.75 / (4 * Math.PI * Math.PI), within(1e-9));
    assertThat(review.shearShare()).isCloseTo(perPeriod / 2.5, within(1e-9));
  }

  @Test
  void displacementByTheSimpleCorrectionHasNoJumpAtAQuarterOfCritical() {
    String yaml = Clinic.YAML.replace("200 mm", "230 mm");
    LayerReview under = review(yaml.replace("damping: 0 %", "damping: 24.9 %"));
    LayerReview over = review(yaml.replace("damping: 0 %", "damping: 25.1 %"));
    // 402 mm at 5 %, times √(10/30).
    assertThat(under.simpleAnalysis().displacement()).isCloseTo(0.232, within(0.001));
    assertThat(over.simpleAnalysis().displacement()).isCloseTo(0.232, within(0.001));
    assertThat(under.warnings()).isEmpty();
    assertThat(over.warnings()).isEmpty();
  }

  @Test
  void tallSuperstructureNeedsTheFactorForHeight() {
    String storeys =
        IntStream.rangeClosed(1, 5)
            .mapToObj(level -> "  - {id: f%d, elevation: %d m}\n".formatted(level, level))
            .collect(Collectors.joining());
    String tall = Clinic.YAML.replace("  - {id: roof", storeys + "  - {id: roof");
    assertThat(review(tall).warnings())
        .anyMatch(warning -> warning.contains("6 storeys") && warning.contains("7.1.6"));
    assertThat(review(tall.replace("soil: II", "soil: II, spectrum_factor: 1.1")).warnings())
        .noneMatch(warning -> warning.contains("7.1.6"));
  }

  @Test
  void doubtfulCoefficientOfTheEarlierCodeIsNoted() {
    assertThat(
            review(
                    Clinic.YAML.replace(
                        "{ag: 0.3 g, soil: II}",
                        "{snip_2006: {intensity: 9, shear_wave_velocity: 1600 m/s}}"))
                .warnings())
        .anyMatch(warning -> warning.contains("misprint"));
  }

  @Test
  void rubberThatCannotReachTheTotalDisplacementIsWarnedOf() {
    String rubber =
        "bearings: [{count: 8, type: high-damping-rubber, effective_stiffness: 440 kN/m, effective_damping: 15 %, diameter: 300 mm, rubber_thickness: 100 mm}]";
    assertThat(review(Clinic.YAML.replace(EFFECTIVE, rubber)).warnings())
        .anyMatch(
            warning ->
                warning.contains("shear strain")
                    && warning.contains("250 %, past our assumed limit of 200 %"))
        .anyMatch(warning -> warning.contains("overlap"));
  }

  private static LayerReview review(String yaml) {
    Building building = BuildingFile.parse("f.yaml", yaml).building();
    return LayerReview.of(building, building.isolation().get(0));
  }
}
