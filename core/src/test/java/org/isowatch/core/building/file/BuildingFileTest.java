package org.isowatch.core.building.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.building.Tolerances;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildingFileTest {
  private static final String EFFECTIVE = "effective_period: 3 s\n    effective_damping: 0 %";

  @Test
  void quantitiesBecomeSiAndDefaultsAreFilledIn() {
    Building building = Clinic.BUILDING;
    IsolationLayer layer = building.isolation().get(0);
    assertThat(building.name()).isEqualTo("Поликлиника");
    assertThat(building.massFrom(1)).isEqualTo(800_000);
    assertThat(building.superstructure().driftLimit()).isEqualTo(0.0025);
    assertThat(building.thresholds()).isEqualTo(new Thresholds(0.5, 0.8, 1));
    assertThat(layer.capacity()).isCloseTo(0.3, within(1e-12));
    assertThat(layer.stiffnessTolerance()).isEqualTo(0.15);
    assertThat(building.accelerationLimit(0)).isNull();
    assertThat(building.accelerationLimit(2)).isCloseTo(4.903325, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      200 mm | 200 | 13 | needs a unit, as in '200 m'
      200 mm | 200 m | 13 | between 5 mm and 3000 mm
      200 mm | 200 kN | 13 | not a unit of length
      200 mm | 1,200 mm | 13 | Write 1200 or 1.200
      moat_clearance | moat_clearence | 15 | Did you mean 'moat_clearance'?
      above: base | above: bsae | 12 | no level 'bsae'
      above: base | above: roof | 12 | next level up
      250 mm | 150 mm | 14 | less than the design displacement
      id: clinic | id: My Clinic | 1 | small Latin letters
      soil: II | soil: IV | 4 | cannot be 'IV'
      elevation: 8 m | elevation: -8 m | 9 | bottom to the top
      elevation: 8 m | elevation: 8,5 m | 9 | write decimals with a point
      id: roof | id: base | 9 | two levels called 'base'
      channel: RY | channel: rx | 26 | listed twice
      "azimuth: 270, " | "" | 25 | 'azimuth' is missing
      azimuth: 270 | azimuth: west | 25 | degrees clockwise from north
      "azimuth: 270, unit: m/s2" | "azimuth: 270, sensitivity: 400000" | 25 | counts/(m/s2)
      "azimuth: 270, unit: m/s2" | "azimuth: 270, kind: displacement" | 25 | none touches 'roof'
      0.5 g} | "0.5 g, thresholds: {watch: 90 %}}" | 18 | must rise
      name: Поликлиника | "name: a: b" | 2 | not valid YAML
      name: Поликлиника | id: twice | 2 | given twice
      0.5 g} | "0.5 g, vertical_acceleration: 0.5}" | 18 | needs a unit
      0.5 g} | "0.5 g, vertical_acceleration: 50 g}" | 18 | between 0.01 g and 10 g
      elevation: 8 m | "elevation: 8 m, vertical_acceleration_limit: 3 mm" | 9 | not a unit of acceleration
      elevation: 8 m | "elevation: 8 m, ductility_factor: 2" | 9 | without 'shear_capacity'
      elevation: 8 m | "elevation: 8 m, shear_capacity: 80 kN, ductility_factor: 0.5" | 9 | between 1 and 10
      name: Поликлиника | "sensor_tolerances: {gain: 40 %}" | 2 | between 0 % and 30 %
      name: Поликлиника | "sensor_tolerances: {clock: 5}" | 2 | needs a unit
      name: Поликлиника | "sensor_tolerances: {azimuth: -1}" | 2 | degrees from 0 to 30
      name: Поликлиника | "sensor_tolerances: {azimut: 1}" | 2 | Did you mean 'azimuth'?
      azimuth: 270 | "azimuth: 270, tolerances: {tilt: 2 deg}" | 25 | degrees from 0 to 1.
      azimuth: 270 | "azimuth: 270, tolerances: {tilt: small}" | 25 | 'tilt' cannot be 'small'
      """)
  void mistakeIsToldWithFileLineCauseAndCure(String from, String to, int line, String advice) {
    assertThatThrownBy(() -> Clinic.changed(from, to))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("clinic.yaml:" + line + ": ")
        .hasMessageContaining(advice);
  }

  @Test
  void verticalLimitAppliesAboveTheIsolationUnlessALevelHasItsOwn() {
    String yaml =
        Clinic.YAML
            .replace("0.5 g}", "0.5 g, vertical_acceleration: 6 m/s2}")
            .replace("elevation: 8 m", "elevation: 8 m, vertical_acceleration_limit: 300 gal");
    assertThat(BuildingFile.parse("clinic.yaml", yaml).building().levels())
        .extracting(Level::verticalAccelerationLimit)
        .containsExactly(null, 6.0, 3.0);
    assertThat(Clinic.BUILDING.levels())
        .extracting(Level::verticalAccelerationLimit)
        .containsOnlyNulls();
  }

  @Test
  void ductilityFactorDoesNotMultiplyTheShearLimit() {
    Level roof =
        Clinic.changed(
                "elevation: 8 m", "elevation: 8 m, shear_capacity: 80 kN, ductility_factor: 2")
            .levels()
            .get(2);
    assertThat(roof.shearLimit()).isEqualTo(80_000);
    assertThat(roof.ductilityFactor()).isEqualTo(2);
  }

  @Test
  void eachToleranceIsTheSensorsOwnOrElseTheBuildingsOrElseTheDefault() {
    String yaml =
        Clinic.YAML
            .replace("sensors:", "sensor_tolerances: {gain: 1 %, azimuth: 5°}\nsensors:")
            .replace(
                "channel: GY",
                "channel: GY, tolerances: {azimuth: 10, clock: 20 ms, tilt: 0.1 deg}");
    Building building = BuildingFile.parse("clinic.yaml", yaml).building();
    assertTolerances(Clinic.BUILDING.sensors().get(0), 0.02, 3, 0.005, 0.02);
    assertTolerances(building.sensors().get(0), 0.01, 5, 0.005, 0.02);
    assertTolerances(building.asOf(Clinic.START).sensors().get(1), 0.01, 10, 0.02, 0.1);
  }

  /** The gain as a share, the azimuth in degrees, the clock in seconds and the tilt in degrees. */
  private static void assertTolerances(Sensor sensor, double... expected) {
    Tolerances read = sensor.tolerances();
    assertThat(
            new double[] {
              read.gain(), Math.toDegrees(read.azimuth()), read.clock(), Math.toDegrees(read.tilt())
            })
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void pendulumLawIsFrictionAndGravityOverRadius() {
    BilinearLaw law = lawOf("{count: 8, type: friction-pendulum, radius: 2 m, friction: 0.05}");
    assertThat(law.strength()).isCloseTo(0.05 * 9.80665, within(1e-9));
    assertThat(law.postYieldStiffness()).isCloseTo(9.80665 / 2, within(1e-9));
  }

  @Test
  void rubberAndSlidersAddUp() {
    BilinearLaw law =
        lawOf(
            "{count: 4, type: low-damping-rubber, effective_stiffness: 800 kN/m, effective_damping: 0 %}, {count: 4, type: flat-slider, friction: 10 %, load: 500 kN}");
    assertThat(law.postYieldStiffness()).isCloseTo(4 * 800.0 / 800, within(1e-9));
    assertThat(law.strength()).isCloseTo(4 * 50.0 / 800, within(1e-9));
  }

  @Test
  void pendulumsMayNotMixWithOtherBearings() {
    assertThatThrownBy(
            () ->
                lawOf(
                    "{count: 4, type: friction-pendulum, radius: 2 m, friction: 0.05}, {count: 4, type: flat-slider, friction: 0.1}"))
        .hasMessageContaining("4.11");
  }

  @Test
  void everyBearingNeedsItsPositionIfOneHas() {
    assertThatThrownBy(
            () -> lawOf("{count: 2, type: flat-slider, friction: 0.1, positions: [[1 m, 2 m]]}"))
        .hasMessageContaining("1 positions for 2 bearings");
  }

  @Test
  void russianUnitsAndDecimalCommasAreRead() {
    assertThat(Clinic.changed("200 mm", "20,0 см").isolation().get(0).designDisplacement())
        .isEqualTo(0.2);
    assertThat(Clinic.changed("mass: 400 t", "mass: 1 400 т").massFrom(2)).isEqualTo(1_400_000);
  }

  @Test
  void channelNamesThatLookLikeNumbersOrBooleansStayText() {
    assertThat(Clinic.changed("channel: GX", "channel: 00").sensors().get(0).channel())
        .isEqualTo("00");
    assertThat(Clinic.changed("channel: GX", "channel: NO").sensors().get(0).channel())
        .isEqualTo("NO");
  }

  @Test
  void replacedInstrumentAppliesInItsOwnTime() {
    Building building =
        Clinic.changed(
            "GX, level: ground, azimuth: 90, unit: m/s2}",
            "GX, level: ground, azimuth: 90, unit: g, until: 2025-01-01}\n  - {channel: GX, level: ground, azimuth: 90, sensitivity: 500 counts/(cm/s2), from: 2025-01-01}");
    assertThat(building.asOf(Instant.parse("2024-12-31T23:59:59Z")).sensors().get(0).scale())
        .isEqualTo(9.80665);
    assertThat(building.asOf(Instant.parse("2025-01-01T00:00:00Z")).sensors().get(0).scale())
        .isCloseTo(2e-5, within(1e-15));
  }

  @Test
  void ownSpectrumTableIsInterpolated() {
    Building building =
        Clinic.changed(
            "{ag: 0.3 g, soil: II}",
            "{spectrum: [[0 s, 4 m/s2], {period: 2 s, acceleration: 2 m/s2}]}");
    assertThat(building.designSpectrum().acceleration(0.5)).isEqualTo(3.5);
  }

  @Property(tries = 500, seed = "1")
  void mutatedFileIsReadOrRefusedClearly(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(Clinic.YAML);
    int at = random.nextInt(text.length());
    String marks = ":,{}[]-#&*!'\"\t\n0a ";
    text.replace(
        at, at + random.nextInt(6), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
    try {
      assertThat(BuildingFile.parse("f.yaml", text.toString()).building().levels())
          .hasSizeGreaterThan(1);
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageStartingWith("f.yaml:");
    }
  }

  private static BilinearLaw lawOf(String groups) {
    return Clinic.changed(EFFECTIVE, "bearings: [" + groups + "]").isolation().get(0).law();
  }
}
