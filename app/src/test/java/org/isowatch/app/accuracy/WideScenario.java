package org.isowatch.app.accuracy;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Tolerances;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Installation;
import org.isowatch.ingest.simulate.Nonlinearities;
import org.isowatch.ingest.simulate.Simulator;
import org.isowatch.ingest.simulate.Truth;

/**
 * One simulated earthquake with all the simulator's physics, drawn at random from a seed. The
 * sensors are sound, and as far off as the default tolerances say.
 *
 * @param yaml the building file, whose fixed-base period is wrong or missing
 */
record WideScenario(long seed, String yaml, Recording recording, Answers answers) {
  private static final double[] RATES = {50, 100, 100, 200};
  private static final double SMALLEST = 0.01;
  private static final double LARGEST = 0.5;

  /** The simulation's own account. Drifts are ratios; those of spans run from the bottom. */
  record Answers(
      WideBuilding design,
      double centre,
      double corner,
      double[] spanDrifts,
      double worstStoreyDrift,
      int weakLevel,
      double ductility,
      double floorAcceleration,
      double leastLoadShare,
      double stiffnessDeparture,
      double settlement) {}

  Building building() {
    return BuildingFile.parse("sweep.yaml", yaml).building();
  }

  static WideScenario of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    WideBuilding design = WideBuilding.draw(seed, random);
    Building building =
        BuildingFile.parse("sweep.yaml", design.yaml(design.fixedBasePeriod())).building();
    double off = random.nextInt(4) == 0 ? 0.35 : 0.05;
    Imperfections imperfections =
        new Imperfections(
            Math.exp(off * spread(random)),
            Math.exp(off * spread(random)),
            0.05 * spread(random),
            Imperfections.USUAL.noiseDensity() * Math.exp(spread(random)));
    Nonlinearities physics = physics(design, random);
    double target = SMALLEST * Math.pow(LARGEST / SMALLEST, Math.sqrt(random.nextDouble()));
    GroundMotion ground =
        Scenario.scaledTo(
            target,
            withVertical(Scenario.ground(building, random), random),
            building,
            imperfections);
    if (random.nextInt(3) == 0) {
      physics = physics.with(weakStorey(building, ground, imperfections, random));
    }
    double settlement = random.nextInt(20) == 0 ? 0.001 + 0.005 * random.nextDouble() : 0;
    double towards = Math.PI * spread(random);
    Tolerances usual = Tolerances.USUAL;
    double sigma = 1 / Tolerances.COVERAGE_FACTOR;
    Installation installation =
        new Installation(
            sigma * usual.gain(),
            sigma * usual.azimuth(),
            sigma * usual.clock(),
            sigma * usual.tilt(),
            new Point(settlement * Math.cos(towards), settlement * Math.sin(towards)),
            21 + 6 * spread(random));
    Simulator simulator =
        new Simulator(
            building,
            ground.after(12),
            imperfections,
            physics,
            installation,
            RATES[random.nextInt(RATES.length)],
            seed);
    Recording recording = simulator.record(62);
    double stated =
        random.nextInt(4) == 0
            ? Double.NaN
            : design.fixedBasePeriod() * Math.exp(0.2 * spread(random));
    return new WideScenario(
        seed,
        design.yaml(stated),
        recording,
        answers(design, building, imperfections, physics, simulator.truth(), settlement));
  }

  /**
   * Half of the buildings that can see their rocking stand on bearings soft enough for it to
   * matter.
   */
  private static Nonlinearities physics(WideBuilding design, Random random) {
    boolean rocks = design.layout().seesRocking() && random.nextBoolean();
    return new Nonlinearities(
        null,
        rocks ? 4 + 1.5 * spread(random) : 14 + 4 * spread(random),
        0.75 + 0.25 * spread(random),
        0.3 * random.nextDouble(),
        random.nextInt(3) == 0 ? 0.3 + 0.08 * spread(random) : Double.POSITIVE_INFINITY,
        0.06 * random.nextDouble());
  }

  /** The second horizontal component, backwards and twice as fast, so that it is unlike either. */
  private static GroundMotion withVertical(GroundMotion motion, Random random) {
    double share = 0.2 + 0.3 * random.nextDouble();
    double[] y = motion.y();
    double[] z = new double[y.length];
    for (int index = 0; 2 * index < y.length; index++) {
      z[index + y.length / 10] = share * y[y.length - 1 - 2 * index];
    }
    return motion.withVertical(z);
  }

  /** It yields at 0.4 to 1.4 times the drift that it would have reached, but not under 0.1 %. */
  private static Nonlinearities.WeakStorey weakStorey(
      Building building, GroundMotion ground, Imperfections imperfections, Random random) {
    int level = 2 + random.nextInt((building.levels().size() - 1) / 2);
    Simulator elastic = new Simulator(building, ground, imperfections, 20, 0);
    elastic.record(25);
    return new Nonlinearities.WeakStorey(
        level,
        Math.max(0.001, elastic.truth().peakDrift(level - 1, level) * (0.9 + 0.5 * spread(random))),
        0.09 + 0.06 * spread(random));
  }

  private static Answers answers(
      WideBuilding design,
      Building building,
      Imperfections imperfections,
      Nonlinearities physics,
      Truth truth,
      double settlement) {
    int[] levels =
        building.sensors().stream()
            .filter(Sensor::isHorizontalAccelerometer)
            .mapToInt(sensor -> building.indexOf(sensor.level()))
            .filter(level -> level > 0)
            .distinct()
            .sorted()
            .toArray();
    Nonlinearities.WeakStorey weak = physics.weakStorey();
    return new Answers(
        design,
        truth.peakDisplacement(0),
        truth.peakCornerDisplacement(0),
        IntStream.range(1, levels.length)
            .mapToDouble(index -> truth.peakDrift(levels[index - 1], levels[index]))
            .toArray(),
        IntStream.range(2, building.levels().size())
            .mapToDouble(level -> truth.peakDrift(level - 1, level))
            .max()
            .orElseThrow(),
        weak == null ? 0 : weak.level(),
        weak == null ? 0 : truth.peakDrift(weak.level() - 1, weak.level()) / weak.yieldDrift(),
        IntStream.of(levels).mapToDouble(truth::peakAcceleration).max().orElseThrow(),
        truth.leastLoadShare(),
        stiffnessDeparture(
            design, building.isolation().get(0).law(), imperfections, physics, truth),
        settlement);
  }

  /**
   * The furthest that the secant stiffness at the peak was from the file's, with the lead cold or
   * hot.
   */
  private static double stiffnessDeparture(
      WideBuilding design,
      BilinearLaw law,
      Imperfections imperfections,
      Nonlinearities physics,
      Truth truth) {
    double peak = truth.peakDisplacement(0);
    boolean rubber = design.bearings().name().endsWith("RUBBER");
    double hardening =
        rubber
            ? 1
                + 2
                    * Math.pow(
                        Math.max(0, truth.peakCornerDisplacement(0) / physics.hardeningOnset() - 1),
                        2)
            : 1;
    double hot =
        design.bearings() == Scenario.Bearings.LEAD_RUBBER
            ? Math.exp(-physics.heating() * truth.travel())
            : 1;
    return DoubleStream.of(1, hot)
        .map(
            kept ->
                new BilinearLaw(
                        law.strength() * imperfections.strengthFactor() * kept,
                        law.postYieldStiffness() * imperfections.stiffnessFactor() * hardening,
                        law.yieldDisplacement())
                    .effectiveStiffness(peak))
        .map(stiffness -> Math.abs(stiffness / law.effectiveStiffness(peak) - 1))
        .max()
        .orElseThrow();
  }

  private static double spread(Random random) {
    return 2 * random.nextDouble() - 1;
  }
}
