package org.isowatch.ingest.simulate;

import org.isowatch.core.building.Point;
import org.jetbrains.annotations.ApiStatus;

/**
 * How far a simulated station is from perfect. The first four are standard deviations, from which
 * each sensor draws its own error.
 *
 * @param gain as a share
 * @param azimuth rad
 * @param clock s; the sensors of one level share a clock
 * @param tilt rad, by which a sensor turns for good in the shaking
 * @param settlement rad towards x and y, by which the whole building comes to lean
 * @param tiltTime when both tilts come, s; each takes a few seconds around it
 */
@ApiStatus.Internal
public record Installation(
    double gain, double azimuth, double clock, double tilt, Point settlement, double tiltTime) {}
