package org.isowatch.core.building;

import org.jetbrains.annotations.ApiStatus;

/** Which of a device's properties are meant (7.5). */
@ApiStatus.Internal
public enum Bound {
  /** The softest, which give the largest displacements (7.5.3). */
  LOWER,
  NOMINAL,
  /** The stiffest, which give the largest forces (7.5.2). */
  UPPER
}
