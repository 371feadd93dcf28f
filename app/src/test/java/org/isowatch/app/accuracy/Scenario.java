package org.isowatch.app.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;
import org.isowatch.ingest.simulate.Truth;

/**
 * One simulated earthquake at one simulated building, drawn at random from a seed: the bearing
 * type, the amplitude, the rate, the sensors, and how wrong the building file is about the
 * bearings.
 */
record Scenario(
    long seed,
    Bearings bearings,
    Layout layout,
    Building building,
    Imperfections imperfections,
    Recording recording,
    Truth truth) {
  private static final double[] RATES = {50, 100, 200, 500};
  private static final double SMALLEST = 0.01;
  private static final double LARGEST = 0.6;

  /** Each carries 600 t a level; the design displacement is 350 mm and the capacity 480 mm. */
  enum Bearings {
    LOW_DAMPING_RUBBER(
        "{count: 20, type: low-damping-rubber, effective_stiffness: %.0f kN/m, effective_damping: 4 %%}"),
    HIGH_DAMPING_RUBBER(
        "{count: 20, type: high-damping-rubber, effective_stiffness: %.0f kN/m, effective_damping: 15 %%}"),
    LEAD_RUBBER(
        "{count: 20, type: lead-rubber, post_yield_stiffness: %.0f kN/m, characteristic_strength: %.0f kN, yield_displacement: 15 mm}"),
    FRICTION_PENDULUM("{count: 20, type: friction-pendulum, radius: 2.8 m, friction: 0.06}"),
    FLAT_SLIDER("{count: 20, type: flat-slider, friction: 0.08}");

    final String yaml;

    Bearings(String yaml) {
      this.yaml = yaml;
    }
  }

  /** Beside two sensors on the foundation. */
  enum Layout {
    /** Twist at the slab, and two directions at mid-height and on the roof. */
    FULL,
    /** Two directions on the slab and on the roof. */
    SLAB_AND_ROOF,
    /** Two directions at one corner of the slab, and nothing else. */
    ONE_CORNER,
    /** The full layout, and two displacement sensors. */
    WITH_GAUGES
  }

  static Scenario of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Bearings bearings = Bearings.values()[(int) (seed % Bearings.values().length)];
    Layout layout =
        Layout.values()[(int) (seed / Bearings.values().length % Layout.values().length)];
    Building building = building(bearings, layout, 3 + random.nextInt(6), random);
    Imperfections imperfections =
        new Imperfections(
            Math.exp(0.35 * spread(random)),
            Math.exp(0.35 * spread(random)),
            0.05 * spread(random),
            Imperfections.USUAL.noiseDensity() * Math.exp(spread(random)));
    double target = SMALLEST * Math.pow(LARGEST / SMALLEST, Math.sqrt(random.nextDouble()));
    GroundMotion ground =
        scaledTo(target, ground(building, random), building, imperfections).after(12);
    Simulator simulator =
        new Simulator(building, ground, imperfections, RATES[random.nextInt(RATES.length)], seed);
    return new Scenario(
        seed,
        bearings,
        layout,
        building,
        imperfections,
        tilted(simulator.record(57), random),
        simulator.truth());
  }

  static Building building(Bearings bearings, Layout layout, int storeys, Random random) {
    double mass = 600.0 * (storeys + 1);
    double stiffness = mass / 20 * Math.pow(2 * Math.PI / (2.8 + 0.6 * spread(random)), 2);
    StringBuilder yaml = new StringBuilder("id: sweep\nplan: {x: 36 m, y: 18 m, x_azimuth: 90}\n");
    yaml.append("sensor_tolerances: {gain: 0.5 %, azimuth: 0, clock: 0 ms, tilt: 0.01}\n");
    yaml.append(
        "site: {ag: 0.4 g, soil: %s}\n"
            .formatted(List.of("IB", "II", "III").get(random.nextInt(3))));
    yaml.append(
        "superstructure: {partitions: detached, fixed_base_period: %d ms}\n"
            .formatted(100 * storeys));
    yaml.append("levels:\n  - {id: ground, elevation: -1 m}\n");
    IntStream.rangeClosed(0, storeys)
        .forEach(
            level ->
                yaml.append(
                    "  - {id: f%d, elevation: %d m, mass: 600 t}\n".formatted(level, 3 * level)));
    yaml.append(
        "isolation:\n  - {below: ground, above: f0, design_displacement: 350 mm, total_design_displacement: 400 mm, bearings: [");
    yaml.append(String.format(Locale.ROOT, bearings.yaml, stiffness, 0.5 * mass / 20))
        .append("]}\nsensors:\n");
    List<String> places =
        new ArrayList<>(
            List.of("ground", layout == Layout.ONE_CORNER ? "f0, x: 17 m, y: 8 m" : "f0"));
    if (layout != Layout.ONE_CORNER) {
      places.add("f" + storeys);
    }
    if (layout == Layout.FULL || layout == Layout.WITH_GAUGES) {
      places.set(1, "f0, x: 17 m, y: 8 m");
      places.addAll(List.of("f0, x: -17 m, y: -8 m", "f" + (storeys + 1) / 2));
    }
    for (int place = 0; place < places.size(); place++) {
      for (int azimuth : new int[] {0, 90}) {
        yaml.append(
            "  - {channel: A%d.%d, level: %s, azimuth: %d, unit: m/s2}\n"
                .formatted(place, azimuth, places.get(place), azimuth));
      }
    }
    if (layout == Layout.WITH_GAUGES) {
      yaml.append("  - {channel: D0, level: f0, kind: displacement, azimuth: 0, unit: m}\n");
      yaml.append("  - {channel: D90, level: f0, kind: displacement, azimuth: 90, unit: m}\n");
    }
    return BuildingFile.parse("sweep.yaml", yaml.toString()).building();
  }

  /** An artificial accelerogram, to which one in three adds a near-fault pulse of 2 to 6 s. */
  static GroundMotion ground(Building building, Random random) {
    GroundMotion motion =
        ArtificialAccelerogram.fittedTo(building.designSpectrum(), random.nextLong());
    if (random.nextInt(3) == 0) {
      double period = 4 + 2 * spread(random);
      DoubleUnaryOperator velocity =
          time ->
              Math.abs(time) < period
                  ? 0.5
                      * (1 + Math.cos(Math.PI * time / period))
                      * Math.sin(2 * Math.PI * time / period)
                  : 0;
      for (int index = 0; index < motion.x().length; index++) {
        double time = index / motion.rate() - 9;
        motion.x()[index] +=
            1.2
                * (velocity.applyAsDouble(time + 1e-4) - velocity.applyAsDouble(time - 1e-4))
                / 2e-4;
      }
    }
    return motion;
  }

  static GroundMotion scaledTo(
      double target, GroundMotion ground, Building building, Imperfections imperfections) {
    double scale = Math.sqrt(target / 0.35);
    for (int attempt = 0; attempt < 2; attempt++) {
      Simulator trial = new Simulator(building, ground.times(scale), imperfections, 20, 0);
      trial.record(25);
      scale *=
          Math.pow(
              target / trial.truth().peakDisplacement(0),
              building.isolation().get(0).bearings().get(0).type().slides() ? 0.4 : 0.7);
    }
    return ground.times(scale);
  }

  /** Every accelerometer tilts for good, by up to 0.01°, at one moment of the strong shaking. */
  private static Recording tilted(Recording recording, Random random) {
    double moment = 21 + 6 * spread(random);
    return Clinic.edit(
        recording,
        "A.*",
        trace -> {
          double step = 9.81 * Math.toRadians(0.01) * spread(random);
          return Clinic.mapped(trace, (time, value) -> value + (time > moment ? step : 0));
        });
  }

  private static double spread(Random random) {
    return 2 * random.nextDouble() - 1;
  }

  /** True over specified secant stiffness, at the true peak. */
  double trueStiffnessRatio() {
    BilinearLaw law = building.isolation().get(0).law();
    double peak = truth.peakDisplacement(0);
    return new BilinearLaw(
                law.strength() * imperfections.strengthFactor(),
                law.postYieldStiffness() * imperfections.stiffnessFactor(),
                law.yieldDisplacement())
            .effectiveStiffness(peak)
        / law.effectiveStiffness(peak);
  }
}
