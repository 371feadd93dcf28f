package org.isowatch.app.demo;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isowatch.app.history.HistoryImport;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.building.Building;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;

/** Two simulated years of a building whose rubber hardens, with a few small earthquakes in them. */
final class DemoHistory {
  private static final int DAYS = 730;

  /** Of the bearings' stiffness, each year. */
  private static final double HARDENING = 0.05;

  private static final double[] FREQUENCIES = {1.05, 1.24, 4.6};

  /** How much of each mode's stiffness is the bearings'. */
  private static final double[] BEARING_SHARES = {1, 0.9, 0.15};

  private static final int[] EARTHQUAKE_DAYS = {40, 210, 395, 560, 700};

  private DemoHistory() {}

  static void addTo(HistoryImport imports, Building building, Instant now) {
    Instant start = now.minus(Duration.ofDays(DAYS)).truncatedTo(ChronoUnit.HOURS);
    imports.add(building.id(), hours(start), true);
    for (int day : EARTHQUAKE_DAYS) {
      double stiffness = stiffnessOn(day);
      GroundMotion ground =
          ArtificialAccelerogram.fittedTo(requireNonNull(building.designSpectrum()), day)
              .times(0.45)
              .after(8);
      Simulator simulator =
          new Simulator(
              building,
              ground,
              new Imperfections(stiffness, stiffness, 0.03, Imperfections.USUAL.noiseDensity()),
              50,
              day);
      imports.add(building, simulator.record(55).startingAt(start.plus(Duration.ofDays(day))));
    }
  }

  private static List<Measurement> hours(Instant start) {
    Random random = new Random(DAYS);
    List<Measurement> all = new ArrayList<>();
    double spell = 0;
    for (int hour = 0; hour < 24 * DAYS; hour += 2) {
      Instant time = start.plus(Duration.ofHours(hour));
      spell += -spell / 48 + 0.3 * random.nextGaussian();
      double temperature =
          13
              - 9 * Math.cos(2 * Math.PI * (time.atZone(ZoneOffset.UTC).getDayOfYear() - 25) / 365)
              + spell;
      double stiffness = stiffnessOn(hour / 24.0) * (1 - 0.008 * (temperature - 13));
      all.add(new Measurement(Measurement.Kind.TEMPERATURE, "bearings", time, temperature));
      all.add(
          new Measurement(
              Measurement.Kind.ACCELERATION,
              "roof",
              time,
              0.004 * Math.exp(0.5 * random.nextGaussian())));
      for (int mode = 0; mode < FREQUENCIES.length; mode++) {
        all.add(
            new Measurement(
                Measurement.Kind.FREQUENCY,
                "f" + (mode + 1),
                time,
                FREQUENCIES[mode]
                    * Math.pow(stiffness, BEARING_SHARES[mode] / 2)
                    * (1 + 0.004 * random.nextGaussian())));
        all.add(
            new Measurement(
                Measurement.Kind.DAMPING,
                "f" + (mode + 1),
                time,
                0.03 * Math.exp(0.15 * random.nextGaussian())));
      }
    }
    return all;
  }

  private static double stiffnessOn(double day) {
    return 1 + HARDENING * day / 365;
  }
}
