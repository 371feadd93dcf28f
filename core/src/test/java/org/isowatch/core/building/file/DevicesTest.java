package org.isowatch.core.building.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.isowatch.core.building.Bound;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clinic's layer carries 800 t. */
class DevicesTest {
  private static final double G = Unit.GRAVITY;
  private static final String TRIPLE = "bearings: [{count: 4, " + Clinic.TRIPLE_PENDULUM;
  private static final String RUBBER =
      "bearings: [{count: 8, type: lead-rubber, characteristic_strength: 40 kN, post_yield_stiffness: 300 kN/m, yield_displacement: 10 mm";

  private static IsolationLayer layer(String keys) {
    return Clinic.isolatedBy(keys).isolation().get(0);
  }

  /** Sliders in series: each moves by its radius times the force beyond its friction. */
  @ParameterizedTest
  @CsvSource({"0.04", "0.07", "0.12"})
  void triplePendulumFollowsItsSurfaces(double force) {
    double[][] surfaces = {{0.02, 0.6}, {0.06, 1.8}, {0.08, 1.8}};
    double displacement = 0;
    double area = 0;
    for (double[] surface : surfaces) {
      double slide = surface[1] * Math.max(0, force - surface[0]);
      displacement += slide;
      area += 4 * surface[0] * G * slide;
    }
    ForceLaw law = layer(TRIPLE + "}]").forceLaw();

    assertThat(law.effectiveStiffness(displacement) * displacement)
        .isCloseTo(force * G, within(1e-9));
    // The bearing deforms by 1 mm before it slips, which the series leaves out.
    assertThat(law.loopArea(displacement)).isCloseTo(area - 4 * 0.02 * G * 0.001, within(1e-9));
  }

  @Test
  void pendulumStiffensAtItsRim() {
    assertThat(layer(TRIPLE + "}]").forceLaw().effectiveStiffness(0.46) * 0.46 / G)
        .isCloseTo(0.08 + (0.4 - 0.072) / 4.2 + 0.06 / 0.6, within(1e-9));
  }

  @Test
  void boundOnFrictionMovesEveryStage() {
    ForceLaw upper =
        layer(TRIPLE + ", bounds: {friction: [80 %, 150 %]}}]").at(Bound.UPPER).forceLaw();
    double displacement = 0.6 * (0.15 - 0.03) + 1.8 * (0.15 - 0.09) + 1.8 * (0.15 - 0.12);

    assertThat(upper.effectiveStiffness(displacement) * displacement)
        .isCloseTo(0.15 * G, within(1e-9));
  }

  @Test
  void boundsScaleStrengthAndStiffnessApart() {
    IsolationLayer layer =
        layer(RUBBER + ", bounds: {strength: [0.8, 1.4], stiffness: [90 %, 120 %]}}]");

    assertThat(layer.at(Bound.LOWER).law().effectiveStiffness(0.2))
        .isCloseTo(0.8 * 2 + 0.9 * 3, within(1e-9));
    assertThat(layer.at(Bound.UPPER).law().effectiveStiffness(0.2))
        .isCloseTo(1.4 * 2 + 1.2 * 3, within(1e-9));
    assertThat(layer.at(Bound.NOMINAL).law()).isEqualTo(layer.law());
  }

  /** W = λ·c·ω^α·d^(1+α), where λ is π for α = 1 and 3.496 for α = 0.5 (FEMA 274). */
  @ParameterizedTest
  @CsvSource({"1, 3.14159", "0.5, 3.496"})
  void viscousDampersAddEnergyAndNoStiffness(double exponent, double lambda) {
    ForceLaw law =
        layer(
                RUBBER
                    + "}]; dampers: [{count: 4, type: viscous, force: 200 kN, velocity: 0.5 m/s, exponent: "
                    + exponent
                    + "}]")
            .forceLaw();
    double force = 2 * 200.0 / 800 * Math.pow(Math.sqrt(5) * 0.2 / 0.5, exponent);

    assertThat(law.effectiveStiffness(0.2)).isCloseTo(5, within(1e-9));
    assertThat(law.loopArea(0.2) - 4 * 0.4 * 0.19)
        .isCloseTo(lambda * force * 0.2, withinPercentage(0.02));
  }

  @Test
  void hystereticDampersYieldAtTheirOwnDisplacement() {
    IsolationLayer layer =
        layer(
            RUBBER
                + "}]; dampers: [{count: 2, type: hysteretic, characteristic_strength: 120 kN, post_yield_stiffness: 80 kN/m, yield_displacement: 30 mm}]");

    assertThat(layer.forceLaw().effectiveStiffness(0.02))
        .isCloseTo(3 + 20 + 0.2 + 10, within(1e-9));
    assertThat(layer.forceLaw().loopArea(0.2))
        .isCloseTo(4 * (0.4 * 0.19 + 0.3 * 0.17), within(1e-9));
    assertThat(layer.law().effectiveStiffness(0.2)).isCloseTo(3.2 + 0.7 / 0.2, within(1e-9));
    assertThat(layer.law().loopArea(0.2)).isCloseTo(4 * (0.4 * 0.19 + 0.3 * 0.17), within(1e-9));
  }

  @Test
  void rubberGeometryGivesStrainAndOverlap() {
    RubberGeometry rubber =
        layer(RUBBER + ", diameter: 600 mm, rubber_thickness: 120 mm, shear_strain_limit: 250 %}]")
            .bearings()
            .get(0)
            .rubber();

    assertThat(rubber.shearStrain(0.3)).isCloseTo(2.5, within(1e-9));
    // Two circles, each through the other's centre.
    assertThat(rubber.overlap(0.3)).isCloseTo(2.0 / 3 - Math.sqrt(3) / (2 * Math.PI), within(1e-9));
    assertThat(rubber.overlap(0.7)).isZero();
    assertThat(rubber.shearStrainLimit().origin()).isEqualTo(LimitOrigin.DESIGNER);
    assertThat(rubber.leastOverlap().origin()).isEqualTo(LimitOrigin.ASSUMED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      type: friction-pendulum, stages: [{friction: 5 %, radius: 1 m}, {friction: 3 %, radius: 2 m}] | no later than the one before
      type: friction-pendulum, stages: [{friction: 2 %, radius: 2 m}, {friction: 4 %, radius: 1 m}, {friction: 6 %, radius: 1.5 m}] | first grow
      type: friction-pendulum, radius: 2 m, stages: [{friction: 5 %, radius: 1 m}] | 'radius' does not apply beside 'stages'
      type: friction-pendulum, stages: [] | 'stages' is empty
      type: flat-slider, friction: 0.1, bounds: {stiffness: [0.9, 1.1]} | unknown key 'stiffness'
      type: flat-slider, friction: 0.1, bounds: {friction: [1.2, 0.8]} | must lie between
      type: flat-slider, friction: 0.1, diameter: 500 mm | 'diameter' does not apply
      type: flat-slider, friction: 0.1, names: [A1, A2] | 2 names for 0 positions
      type: flat-slider, friction: 0.1, names: [A1, A1], positions: [[1 m, 0 m], [2 m, 0 m]] | two bearings are named 'A1'
      """)
  void mistakeNamesItsLineAndCause(String group, String cause) {
    assertThatThrownBy(() -> layer("bearings: [{count: 2, " + group + "}]"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("clinic.yaml", "16", cause);
  }
}
