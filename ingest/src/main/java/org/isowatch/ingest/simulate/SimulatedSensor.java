package org.isowatch.ingest.simulate;

import java.util.Objects;
import java.util.Random;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A sensor on the model, with its own offset, errors of gain and direction, noise and range. */
final class SimulatedSensor {
  private static final double LARGEST_OFFSET = 0.02 * Unit.GRAVITY;
  private static final double GAIN_ERROR = 0.005;
  private static final double DISPLACEMENT_NOISE = 1e-4;
  private static final double TEMPERATURE = 15;
  private static final double TEMPERATURE_NOISE = 0.05;

  /** Stored units finer than this, in SI, are a digitiser's counts, which are whole. */
  private static final double COARSEST_COUNT = 5e-4;

  /** A tilt comes over about so many seconds. */
  private static final double TILTING = 2;

  private final Sensor sensor;
  private final int level;
  private final Point direction;
  private final Random random;
  private final double noise;
  private final double offset;
  private final double gain;
  private final double tilt;
  private final double tiltTime;
  private double sum;
  private int count;

  /** Without an installation, it points true and its gain is within 0.5 %. */
  SimulatedSensor(
      Building building,
      Sensor sensor,
      double noise,
      @Nullable Installation installation,
      Random random) {
    this.sensor = sensor;
    this.level = building.indexOf(sensor.level());
    this.random = random;
    this.noise = noise;
    this.offset = LARGEST_OFFSET * (2 * random.nextDouble() - 1);
    this.gain =
        1
            + (installation == null
                ? GAIN_ERROR * (2 * random.nextDouble() - 1)
                : installation.gain() * random.nextGaussian());
    double turn =
        installation == null ? 0 : Math.toDegrees(installation.azimuth() * random.nextGaussian());
    this.direction =
        sensor.azimuth() == null
            ? Point.CENTRE
            : building.plan().direction(sensor.azimuth() + turn);
    this.tilt =
        installation == null
            ? 0
            : installation.tilt() * random.nextGaussian()
                + installation.settlement().dot(direction);
    this.tiltTime = installation == null ? 0 : installation.tiltTime();
  }

  /** Feels the model at a time, s. A sample is the mean of what was felt since the last. */
  void feel(LumpedMassModel model, double time) {
    sum +=
        switch (sensor.kind()) {
          case ACCELERATION ->
              sensor.azimuth() == null
                  ? model.verticalAcceleration(level, sensor.position())
                  : horizontal(model, time);
          case DISPLACEMENT -> along(model.displacement(level, level - 1));
          case TEMPERATURE -> 0;
        };
    count++;
  }

  /** A sensor that leans feels gravity. */
  private double horizontal(LumpedMassModel model, double time) {
    double tilted = Math.max(0, Math.min(1, (time - tiltTime) / TILTING + 0.5));
    return model.acceleration(level, sensor.position(), direction)
        - Unit.GRAVITY * (model.lean(level, direction) + tilted * tilt);
  }

  /** The next sample, in the unit in which the building file says it is stored. */
  double read() {
    double felt = count == 0 ? 0 : gain * sum / count;
    sum = 0;
    count = 0;
    double value =
        switch (sensor.kind()) {
          case ACCELERATION -> felt + offset + noise * random.nextGaussian();
          case DISPLACEMENT -> felt + DISPLACEMENT_NOISE * random.nextGaussian();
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
