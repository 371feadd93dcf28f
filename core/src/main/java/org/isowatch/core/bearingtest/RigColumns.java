package org.isowatch.core.bearingtest;

import org.jspecify.annotations.Nullable;

/**
 * What the user says of a table whose headings do not say it. A column is given by its heading, or
 * by its number from 1.
 */
public record RigColumns(
    @Nullable String displacement,
    @Nullable String displacementUnit,
    @Nullable String force,
    @Nullable String forceUnit) {

  public static final RigColumns BY_HEADINGS = new RigColumns(null, null, null, null);
}
