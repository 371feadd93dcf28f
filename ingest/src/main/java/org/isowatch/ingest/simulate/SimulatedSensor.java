package org.isowatch.ingest.simulate;

import java.util.Objects;
import java.util.Random;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.unit.Unit;

/** A sensor on the model, with its own offset, gain error, noise and range. */
final class SimulatedSensor {
  private static final double LARGEST_OFFSET = 0.02 * Unit.GRAVITY;
  private static final double GAIN_ERROR = 0.005;
  private static final double DISPLACEMENT_NOISE = 1e-4;
  private static final double TEMPERATURE = 15;
  private static final double TEMPERATURE_NOISE = 0.05;

  /** Stored units finer than this, in SI, are a digitiser's counts, which are whole. */
  private static final double COARSEST_COUNT = 5e-4;

  private final Sensor sensor;
  private final int level;
  private final Point direction;
  private final Random random;
  private final double noise;
  private final double offset;
  private final double gain;

  SimulatedSensor(Building building, Sensor sensor, double noise, Random random) {
    this.sensor = sensor;
    this.level = building.indexOf(sensor.level());
    this.direction =
        sensor.azimuth() == null ? Point.CENTRE : building.plan().direction(sensor.azimuth());
    this.random = random;
    this.noise = noise;
    this.offset = LARGEST_OFFSET * (2 * random.nextDouble() - 1);
    this.gain = 1 + GAIN_ERROR * (2 * random.nextDouble() - 1);
  }

  /** The next sample, in the unit in which the building file says it is stored. */
  double read(LumpedMassModel model) {
    double value =
        switch (sensor.kind()) {
          case ACCELERATION ->
              gain * along(model.acceleration(level)) + offset + noise * random.nextGaussian();
          case DISPLACEMENT ->
              gain * along(model.displacement(level, level - 1))
                  + DISPLACEMENT_NOISE * random.nextGaussian();
          case TEMPERATURE -> TEMPERATURE + TEMPERATURE_NOISE * random.nextGaussian();
        };
    double range = Objects.requireNonNullElse(sensor.fullScale(), Double.POSITIVE_INFINITY);
    double stored = Math.max(-range, Math.min(range, value)) / sensor.scale();
    return Math.abs(sensor.scale()) < COARSEST_COUNT
        ? Math.rint(stored)
        : Math.rint(stored * 1e6) / 1e6;
  }

  private double along(double[] motion) {
    return direction.x() * Slab.alongX(motion, sensor.position())
        + direction.y() * Slab.alongY(motion, sensor.position());
  }
}
