package org.isowatch.core.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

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
        .isCloseTo(1 + 12 * 1.2 * 12 / (24.0 * 24 + 12 * 12), within(1e-9));
  }

  private static LayerReview review(String yaml) {
    Building building = BuildingFile.parse("f.yaml", yaml).building();
    return LayerReview.of(building, building.isolation().get(0));
  }
}
