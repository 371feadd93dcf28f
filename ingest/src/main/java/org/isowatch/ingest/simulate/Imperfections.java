package org.isowatch.ingest.simulate;

import org.isowatch.core.unit.Unit;

/**
 * How a simulated building and its sensors differ from the building file.
 *
 * @param stiffnessFactor true over specified post-yield stiffness of the bearings
 * @param strengthFactor true over specified strength, or friction
 * @param eccentricity from the centre of stiffness to that of mass, as a share of the plan's size
 * @param noiseDensity of the accelerometers, (m/s²)/√Hz
 */
public record Imperfections(
    double stiffnessFactor, double strengthFactor, double eccentricity, double noiseDensity) {

  /** Bearings as specified, 3 % eccentricity, and the 25 µg/√Hz of a good MEMS sensor. */
  public static final Imperfections USUAL = new Imperfections(1, 1, 0.03, 25e-6 * Unit.GRAVITY);
}
