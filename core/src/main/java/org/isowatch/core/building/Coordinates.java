package org.isowatch.core.building;

/** Where a building stands, in degrees north and east (WGS 84). */
public record Coordinates(double latitude, double longitude) {}
